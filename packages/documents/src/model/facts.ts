// A policy and its basis, in words.

import type { Basis, Interim, Policy, Terms, Text } from '@cadangan/core';
import {
  BASIS_FIELDS,
  BENEFIT_TIMING,
  DISCOUNTING,
  FRACTIONAL_AGE,
  FREQUENCY,
  INTEREST_MODEL_LABELS,
  INTERIM,
  INTERIM_LABEL,
  POLICY_FIELDS,
} from '@cadangan/core/fields';
import { interestLabel, SURVIVOR_ANNUITY, sumInsuredLabel, survivalBenefitLabel } from './inputs.ts';
import { lawOf } from './law.ts';

/** Numbers are those that a workbook has as inputs. Words say what its formulas are built for. */
export type Fact = { readonly label: Text } & (
  | { readonly words: Text }
  | { readonly numbers: readonly number[]; readonly format: 'money' | 'percent' | 'plain' }
);

const both = (text: string): Text => ({ en: text, id: text });
const words = (en: string, id: string, text: Text): Fact[] => [{ label: { en, id }, words: text }];
const years = (count: number): Text => ({ en: `${count} ${count === 1 ? 'year' : 'years'}`, id: `${count} tahun` });
const FOR_LIFE: Text = { en: 'For life', id: 'Seumur hidup' };

const PLANS: Record<Terms['plan'], Text> = {
  TERM: { en: 'Term insurance', id: 'Asuransi jiwa berjangka' },
  WHOLE_LIFE: { en: 'Whole life insurance', id: 'Asuransi jiwa seumur hidup' },
  ENDOWMENT: { en: 'Endowment insurance', id: 'Asuransi jiwa dwiguna' },
  PURE_ENDOWMENT: { en: 'Pure endowment', id: 'Asuransi dwiguna murni' },
  LIFE_ANNUITY: { en: 'Life annuity', id: 'Anuitas hidup' },
};

const STATUSES: Record<Terms['status'], Text> = {
  JOINT: { en: 'Joint life: until the first death', id: 'Joint life: sampai kematian pertama' },
  LAST_SURVIVOR: {
    en: 'Last survivor: until the last death. A reserve is the mean over who is still alive',
    id: 'Last survivor: sampai kematian terakhir. Cadangan adalah rata-rata menurut siapa yang masih hidup',
  },
};

const SEXES = { MALE: { en: 'Male, ', id: 'Laki-laki, ' }, FEMALE: { en: 'Female, ', id: 'Perempuan, ' } };

function livesOf({ terms, lives }: Policy): Fact[] {
  return terms.lives.flatMap(({ age, sex }, index) => {
    const who = sex ? SEXES[sex] : both('');
    const life =
      lives.length > 1
        ? { en: `Life ${index + 1}`, id: `Tertanggung ${index + 1}` }
        : { en: 'Insured', id: 'Tertanggung' };
    const { mortalityFactor } = lives[index];
    const factor = { en: `${life.en}: mortality factor`, id: `${life.id}: faktor mortalitas` };
    return [
      {
        label: life,
        words: { en: `${who.en}${sex ? 'aged' : 'Aged'} ${age}`, id: `${who.id}${sex ? 'usia' : 'Usia'} ${age} tahun` },
      },
      ...(mortalityFactor === 1 ? [] : [{ label: factor, numbers: [mortalityFactor], format: 'percent' } as const]),
    ];
  });
}

function mortalityOf({ terms, lives }: Policy): Fact[] {
  const mortalities = terms.lives.map(({ mortality }) => mortality ?? terms.basis.mortality);
  const isShared = mortalities.every((mortality) => mortality === mortalities[0]);
  return mortalities.slice(0, isShared ? 1 : undefined).flatMap((mortality, index): Fact[] => {
    const whose = isShared ? both('') : { en: `, life ${index + 1}`, id: `, tertanggung ${index + 1}` };
    const law = lawOf(lives[index].rates);
    const { formula } = lives[index].rates;
    const name =
      mortality && 'name' in mortality ? both(String(mortality.name)) : formula ? both(`s(x) = ${formula}`) : law?.name;
    const parameters = Object.entries(law?.parameters ?? {}).map(([symbol, value]): Fact => {
      const label = { en: `Parameter ${symbol}${whose.en}`, id: `Parameter ${symbol}${whose.id}` };
      return { label, numbers: [value], format: 'plain' };
    });
    const given = { en: 'Death rates by age', id: 'Peluang kematian menurut usia' };
    return [...words(`Mortality${whose.en}`, `Mortalitas${whose.id}`, name ?? given), ...parameters];
  });
}

function interestOf({ years: { interest }, term }: Policy): Fact[] {
  const early = interest.level === null ? interest.early.slice(0, term) : [];
  const byYear = { en: 'Interest rate, year by year', id: 'Tingkat bunga, tahun demi tahun' };
  return [
    ...(early.length > 0 ? [{ label: byYear, numbers: early, format: 'percent' } as const] : []),
    ...(early.length < term
      ? [{ label: interestLabel(early.length), numbers: [interest.at(early.length)], format: 'percent' } as const]
      : []),
  ];
}

function modelOf({ interestModel }: Basis): Fact[] {
  if (!interestModel) return [];
  const { label } = BASIS_FIELDS.interestModel;
  const { vasicek, cir } = interestModel;
  const model = vasicek ?? cir;
  if (!model) return [{ label, words: INTEREST_MODEL_LABELS.spotRates }];
  const [name, way] = [
    INTEREST_MODEL_LABELS[vasicek ? 'vasicek' : 'cir'],
    DISCOUNTING.values[model.discounting ?? 'BOND_PRICES'].label,
  ];
  const parameters = `r = ${model.initial}; b = ${model.mean}; a = ${model.speed}; σ = ${model.volatility}`;
  return [
    {
      label,
      words: {
        en: `${name.en} (${parameters}). ${way.en}`,
        id: `${name.id} (${parameters.replaceAll('.', ',')}). ${way.id}`,
      },
    },
  ];
}

const money = (label: Text, ...numbers: number[]): Fact[] => [{ label, numbers, format: 'money' }];
const toldElsewhere = (): Fact[] => [];

/** Every field has an entry, so that a new one cannot be left out of the documents unseen. */
const FACTS: Record<Exclude<keyof Terms, 'basis'> | keyof Basis, (policy: Policy, terms: Terms) => Fact[]> = {
  reference: toldElsewhere,
  plan: (_, { plan }) => words('Plan', 'Jenis asuransi', PLANS[plan]),
  lives: livesOf,
  status: (_, { lives, status }) => (lives.length > 1 ? words('Status', 'Status gabungan', STATUSES[status]) : []),
  sumInsured: (policy) => money(sumInsuredLabel(policy), policy.sumInsured),
  term: (policy, { term }) => words('Term', 'Masa pertanggungan', term === null ? FOR_LIFE : years(policy.term)),
  premiumTerm: (policy, { term, premiumTerm }) =>
    words('Premium term', 'Masa bayar premi', (premiumTerm ?? term) === null ? FOR_LIFE : years(policy.premiumTerm)),
  premiumFrequency: (_, terms) =>
    words('Premiums paid', 'Cara bayar premi', FREQUENCY.values[terms.premiumFrequency].label),
  annuityFrequency: (_, { plan, annuityFrequency }) =>
    plan === 'LIFE_ANNUITY'
      ? words('Annuity paid', 'Anuitas dibayarkan', FREQUENCY.values[annuityFrequency].label)
      : [],
  benefitTiming: ({ years }, { benefitTiming }) =>
    years.deathBenefits.level === 0
      ? []
      : words('Death benefit paid', 'Santunan dibayarkan', BENEFIT_TIMING.values[benefitTiming].label),
  deferment: (_, { deferment }) => (deferment > 0 ? words('Deferment', 'Masa tunda', years(deferment)) : []),
  deathBenefits: (_, { deathBenefits }) =>
    deathBenefits
      ? money({ en: 'Death benefit, year by year', id: 'Santunan kematian, tahun demi tahun' }, ...deathBenefits)
      : [],
  survivalBenefits: (_, { survivalBenefits }) =>
    survivalBenefits.flatMap(({ duration, amount }) => money(survivalBenefitLabel(duration), amount)),
  survivorAnnuity: (_, { survivorAnnuity }) => (survivorAnnuity > 0 ? money(SURVIVOR_ANNUITY, survivorAnnuity) : []),
  grossPremium: (_, { grossPremium }) =>
    grossPremium === null ? [] : money(POLICY_FIELDS.grossPremium.label, grossPremium),
  mortality: mortalityOf,
  mortalityFactor: toldElsewhere,
  interestModel: (_, { basis }) => modelOf(basis),
  interest: interestOf,
  interestByYear: toldElsewhere,
  fractionalAge: (_, { basis }) =>
    words('Deaths within a year', 'Asumsi usia pecahan', FRACTIONAL_AGE.values[basis.fractionalAge].label),
  annuityApproximation: (_, { basis }) =>
    basis.annuityApproximation === 'WOOLHOUSE'
      ? words('Annuity approximation', 'Pendekatan anuitas', both('Woolhouse'))
      : [],
  extrapolate: (_, { basis }) =>
    basis.extrapolate
      ? words('Survival over many years', 'Peluang hidup beberapa tahun', { en: 'Extrapolated', id: 'Diekstrapolasi' })
      : [],
};

export function factsOf(policy: Policy): Fact[] {
  return Object.values(FACTS).flatMap((tell) => tell(policy, policy.terms));
}

export const interimFact = (interim: Interim): Fact => ({ label: INTERIM_LABEL, words: INTERIM.values[interim].label });
