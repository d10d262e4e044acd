// The fields of a policy, a life and a basis, in the order in which people meet them. Plain data, for any client.
import type { FieldsOf } from '../field.ts';
import type { LifeInput } from '../mortality/life.ts';
import { ANNUITY_APPROXIMATION, BENEFIT_TIMING, FRACTIONAL_AGE, FREQUENCY, PLAN, SEX, STATUS } from './choices.ts';
import type { BasisInput, PolicyInput, SurvivalBenefit } from './terms.ts';

export * from '../field.ts';
export * from '../settings-file.ts';
export * from './choices.ts';
export * from './labels.ts';

export const LIFE_FIELDS = {
  age: {
    kind: 'age',
    required: true,
    label: { en: 'Age at issue', id: 'Usia masuk' },
    description: 'Age at issue, in whole years from 0 to 130.',
  },
  sex: {
    kind: 'choice',
    choices: SEX,
    label: { en: 'Sex', id: 'Jenis kelamin' },
    description: 'Needed if the table has rates for each sex, as tmi-2019 does.',
  },
  mortality: {
    kind: 'custom',
    type: 'MortalityInput',
    label: { en: 'Own mortality', id: 'Mortalitas tersendiri' },
    description: 'This life’s own rates, used in place of the basis’s.',
  },
  mortalityFactor: {
    kind: 'factor',
    defaultValue: 1,
    label: { en: 'Mortality factor', id: 'Faktor mortalitas' },
    description: 'Multiplies each of this life’s rates, up to a rate of 1. For 150% of the table, write 1.5.',
  },
} as const satisfies FieldsOf<LifeInput>;

export const BASIS_FIELDS = {
  mortality: {
    kind: 'custom',
    type: 'MortalityInput',
    label: { en: 'Mortality', id: 'Mortalitas' },
    description: 'The death rates of every life that has none of its own.',
  },
  mortalityFactor: {
    kind: 'factor',
    defaultValue: 1,
    label: { en: 'Mortality factor for all lives', id: 'Faktor mortalitas semua tertanggung' },
    description: 'Multiplies the rates of every life, on top of its own factor. For 80% of the table, write 0.8.',
  },
  interest: {
    kind: 'interest',
    label: { en: 'Yearly interest', id: 'Tingkat bunga tahunan' },
    description: 'The effective yearly rate, above −0.1 and below 1. For 5%, write 0.05. Give this or `interestModel`.',
    flagHelp: '0.05 or 5%',
  },
  interestByYear: {
    kind: 'interest',
    isList: true,
    label: { en: 'Interest in the first years', id: 'Bunga pada tahun-tahun awal' },
    description: 'Rates for policy years 1, 2, … Later years earn `interest`.',
    help: { en: 'Rates for years 1, 2, …', id: 'Tingkat bunga tahun ke-1, ke-2, dan seterusnya.' },
  },
  interestModel: {
    kind: 'custom',
    type: 'InterestModelInput',
    label: { en: 'Interest model', id: 'Model tingkat bunga' },
    description:
      'A spot curve, Vasicek or CIR, which gives each year’s rate in place of `interest` and `interestByYear`.',
  },
  fractionalAge: {
    kind: 'choice',
    choices: FRACTIONAL_AGE,
    defaultValue: 'UDD',
    label: { en: 'Deaths within a year of age', id: 'Asumsi usia pecahan' },
    description: 'How deaths fall within a year of age.',
  },
  annuityApproximation: {
    kind: 'choice',
    choices: ANNUITY_APPROXIMATION,
    defaultValue: 'EXACT',
    label: { en: 'Annuities paid within the year', id: 'Anuitas m kali setahun' },
    description: 'How premiums and annuities that are paid more than once a year are valued.',
  },
  extrapolate: {
    kind: 'switch',
    defaultValue: false,
    label: { en: 'Extrapolate over the whole term', id: 'Ekstrapolasi ke seluruh masa pertanggungan' },
    description:
      'Only for reproducing papers that stretch the one-year Balducci formula over the whole remaining term, which ignores aging. It needs BALDUCCI, JOINT, a term, annual premiums and END_OF_YEAR.',
    help: {
      en: 'This ignores aging. Use it only to reproduce a paper that does so.',
      id: 'Cara ini mengabaikan pertambahan usia. Pakai hanya untuk meniru hasil suatu makalah.',
    },
  },
} as const satisfies FieldsOf<BasisInput>;

export const SURVIVAL_BENEFIT_FIELDS = {
  duration: {
    kind: 'years',
    required: true,
    label: { en: 'At the end of year', id: 'Pada akhir tahun ke' },
    description: 'Years from issue, from 1 to the term.',
  },
  amount: {
    kind: 'amount',
    required: true,
    label: { en: 'Survival benefit', id: 'Manfaat tahapan' },
    description: 'The payment, in money.',
  },
} as const satisfies FieldsOf<SurvivalBenefit>;

export const POLICY_FIELDS = {
  plan: {
    kind: 'choice',
    choices: PLAN,
    required: true,
    label: { en: 'Plan', id: 'Jenis asuransi' },
    description: 'What the policy pays.',
  },
  sumInsured: {
    kind: 'amount',
    required: true,
    label: { en: 'Sum insured', id: 'Uang pertanggungan' },
    description:
      'The benefit (uang pertanggungan); for an annuity, a year’s payment. Every result is in its unit, so 1 gives values per unit.',
  },
  lives: {
    kind: 'custom',
    type: 'LifeInput',
    isList: true,
    required: true,
    flag: '--life',
    label: { en: 'Lives', id: 'Tertanggung' },
    description: 'The people insured: from one to four, assumed independent.',
  },
  status: {
    kind: 'choice',
    choices: STATUS,
    defaultValue: 'JOINT',
    label: { en: 'Status', id: 'Status gabungan' },
    description: 'With several lives, which death ends the policy.',
    flagHelp: 'for several lives',
  },
  term: {
    kind: 'years',
    label: { en: 'Term', id: 'Masa pertanggungan' },
    description: 'The policy’s length in years, 1 to 131. WHOLE_LIFE has none, nor has a LIFE_ANNUITY for life.',
    flagHelp: 'left out for whole life',
  },
  premiumTerm: {
    kind: 'years',
    label: { en: 'Premium term', id: 'Masa bayar premi' },
    description:
      'Years of premiums; 1 with ANNUAL is a single premium. By default the whole term, but for a LIFE_ANNUITY its deferment, or 1.',
    flagHelp: 'by default the term',
  },
  premiumFrequency: {
    kind: 'choice',
    choices: FREQUENCY,
    defaultValue: 'ANNUAL',
    label: { en: 'Premiums paid', id: 'Cara bayar premi' },
    description: 'How often premiums are paid. How often an annuity pays is `annuityFrequency`.',
  },
  annuityFrequency: {
    kind: 'choice',
    choices: FREQUENCY,
    defaultValue: 'ANNUAL',
    label: { en: 'Annuity paid', id: 'Anuitas dibayarkan' },
    description: 'How often a LIFE_ANNUITY pays. Its `sumInsured` stays a whole year’s payments.',
    help: {
      en: 'The sum insured is still a whole year’s payments.',
      id: 'Uang pertanggungan tetap berarti jumlah pembayaran setahun.',
    },
  },
  benefitTiming: {
    kind: 'choice',
    choices: BENEFIT_TIMING,
    defaultValue: 'END_OF_YEAR',
    label: { en: 'Death benefit paid', id: 'Santunan dibayarkan' },
    description: 'When a death benefit is paid.',
  },
  deferment: {
    kind: 'years',
    defaultValue: 0,
    label: { en: 'Deferment', id: 'Masa tunda' },
    description: 'The first years, in which no death benefit or annuity is paid.',
    flagHelp: 'years without death benefit or annuity',
  },
  deathBenefits: {
    kind: 'amount',
    isList: true,
    label: { en: 'Death benefit by year', id: 'Santunan kematian per tahun' },
    description:
      'The death benefit of policy years 1, 2, …, for any plan, replacing the sum insured. The last amount continues to the end.',
    help: {
      en: 'In place of the sum insured; the last amount holds to the end.',
      id: 'Menggantikan uang pertanggungan; nilai terakhir berlaku seterusnya.',
    },
  },
  survivalBenefits: {
    kind: 'custom',
    type: 'SurvivalBenefitInput',
    isList: true,
    flag: '--survival-benefit',
    label: { en: 'Survival benefits', id: 'Manfaat tahapan' },
    description: 'Payments on survival, on top of what the plan pays.',
  },
  survivorAnnuity: {
    kind: 'amount',
    label: { en: 'Survivor annuity', id: 'Anuitas bagi yang ditinggalkan' },
    description:
      'For two JOINT lives: if just one is alive at the end of the term, that life gets this amount then and each year for life.',
    help: {
      en: 'Paid each year to a sole survivor, from the end of the term.',
      id: 'Dibayar tiap tahun sejak akhir masa pertanggungan, jika hanya seorang yang masih hidup.',
    },
  },
  grossPremium: {
    kind: 'amount',
    label: { en: 'Yearly gross premium', id: 'Premi bruto tahunan' },
    description: 'What the policyholder is charged in a year; 0 or more. Only the gross premium method reads it.',
    help: {
      en: 'As charged. Only the gross premium method uses it.',
      id: 'Premi yang ditagihkan. Hanya dipakai oleh metode premi bruto.',
    },
  },
  basis: {
    kind: 'custom',
    type: 'BasisInput',
    required: true,
    label: { en: 'Basis', id: 'Dasar perhitungan' },
    description: 'Mortality and interest.',
  },
  reference: {
    kind: 'custom',
    type: 'String',
    label: { en: 'Reference', id: 'Referensi' },
    description: 'Your own name for this policy, which `Policy` gives back. It changes nothing.',
  },
} as const satisfies FieldsOf<PolicyInput>;
