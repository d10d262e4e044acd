// The choices that the fields of a policy offer.
import type { Choices } from '../field.ts';
import type { Discounting, ShortRateModel } from '../interest/short-rate.ts';
import type { FractionalAge } from '../mortality/fractional-age.ts';
import type { Sex } from '../mortality/table.ts';
import type { Interim } from './moment.ts';
import type { AnnuityApproximation, BenefitTiming, Frequency, Plan, Status } from './terms.ts';

export const PLAN: Choices<Plan> = {
  name: 'Plan',
  description: 'What a policy pays, and when.',
  values: {
    TERM: {
      label: { en: 'Term insurance', id: 'Berjangka' },
      description: 'The sum insured on death within the term (asuransi berjangka).',
    },
    WHOLE_LIFE: {
      label: { en: 'Whole life', id: 'Seumur hidup' },
      description: 'The sum insured on death, whenever it comes (asuransi seumur hidup). It takes no term.',
    },
    ENDOWMENT: {
      label: { en: 'Endowment', id: 'Dwiguna' },
      description: 'The sum insured on death within the term, or on survival to its end (asuransi dwiguna).',
    },
    PURE_ENDOWMENT: {
      label: { en: 'Pure endowment', id: 'Dwiguna murni' },
      description: 'The sum insured on survival to the end of the term, and nothing on death (dwiguna murni).',
    },
    LIFE_ANNUITY: {
      label: { en: 'Life annuity', id: 'Anuitas jiwa' },
      description: 'The sum insured each year after the deferment, in advance and while alive (anuitas jiwa).',
    },
  },
};

export const STATUS: Choices<Status> = {
  name: 'Status',
  description: 'Which death ends a policy on several lives.',
  values: {
    JOINT: {
      label: { en: 'Joint life: ends at the first death', id: 'Joint life: sampai kematian pertama' },
      description: 'The first: the policy holds while all of its lives are alive.',
    },
    LAST_SURVIVOR: {
      label: { en: 'Last survivor: ends at the last death', id: 'Last survivor: sampai kematian terakhir' },
      description: 'The last: the policy holds while any of its lives is alive.',
    },
  },
};

export const SEX: Choices<Sex> = {
  name: 'Sex',
  description: 'Chooses the rates in a table that has them for each sex.',
  values: {
    MALE: { label: { en: 'Male', id: 'Laki-laki' }, description: 'The male rates (laki-laki).' },
    FEMALE: { label: { en: 'Female', id: 'Perempuan' }, description: 'The female rates (perempuan).' },
  },
};

export const FREQUENCY: Choices<Frequency> = {
  name: 'Frequency',
  description: 'How often premiums or an annuity are paid, always in advance.',
  values: {
    ANNUAL: { label: { en: 'Yearly', id: 'Tahunan' }, description: 'Once a year.' },
    SEMIANNUAL: { label: { en: 'Half-yearly', id: 'Semesteran' }, description: 'Twice a year.' },
    QUARTERLY: { label: { en: 'Quarterly', id: 'Triwulanan' }, description: 'Four times a year.' },
    MONTHLY: { label: { en: 'Monthly', id: 'Bulanan' }, description: 'Twelve times a year.' },
    CONTINUOUS: { label: { en: 'Continuously', id: 'Kontinu' }, description: 'As a steady flow, as in textbooks.' },
  },
};

export const BENEFIT_TIMING: Choices<BenefitTiming> = {
  name: 'BenefitTiming',
  description: 'When a death benefit is paid.',
  values: {
    END_OF_YEAR: {
      label: { en: 'At the end of the year', id: 'Pada akhir tahun kematian' },
      description: 'At the end of the policy year of death.',
    },
    END_OF_MONTH: {
      label: { en: 'At the end of the month', id: 'Pada akhir bulan kematian' },
      description: 'At the end of the policy month of death.',
    },
    MID_YEAR: {
      label: { en: 'In the middle of the year', id: 'Pada pertengahan tahun kematian' },
      description: 'Half a year before the end of the policy year of death.',
    },
    IMMEDIATE: {
      label: { en: 'At the moment of death', id: 'Pada saat kematian' },
      description: 'At the moment of death.',
    },
  },
};

export const FRACTIONAL_AGE: Choices<FractionalAge> = {
  name: 'FractionalAge',
  description:
    'How each life survives a fraction s of a year whose death rate is q. A year with q = 1 always follows UDD.',
  values: {
    UDD: {
      label: { en: 'Uniform (UDD)', id: 'Seragam (UDD)' },
      description: 'Deaths are spread evenly over the year: 1 − s·q.',
    },
    CONSTANT_FORCE: {
      label: { en: 'Constant force', id: 'Laju kematian konstan' },
      description: 'The force of mortality is level within the year: (1 − q)^s.',
    },
    BALDUCCI: {
      label: { en: 'Balducci', id: 'Balducci' },
      description: 'The hyperbolic assumption: (1 − q) / (1 − (1 − s)·q).',
    },
  },
};

export const ANNUITY_APPROXIMATION: Choices<AnnuityApproximation> = {
  name: 'AnnuityApproximation',
  description: 'How premiums that are paid more than once a year are valued.',
  values: {
    EXACT: {
      label: { en: 'Exact', id: 'Eksak' },
      description: 'Payment by payment, under the fractional-age assumption.',
    },
    WOOLHOUSE: {
      label: { en: 'Woolhouse', id: 'Pendekatan Woolhouse' },
      description: 'By Woolhouse’s two terms: a year of f payments is worth 1 − (f − 1)/(2f)·(1 − v·p).',
    },
  },
};

export const SHORT_RATE_MODEL: Choices<ShortRateModel> = {
  name: 'ShortRateModel',
  description: 'A model of an interest rate r that is drawn toward its mean b at the speed a.',
  values: {
    VASICEK: { label: { en: 'Vasicek', id: 'Vasicek' }, description: 'dr = a·(b − r)·dt + σ·dW.' },
    CIR: {
      label: { en: 'Cox–Ingersoll–Ross (CIR)', id: 'Cox–Ingersoll–Ross (CIR)' },
      description: 'Cox–Ingersoll–Ross: dr = a·(b − r)·dt + σ·√r·dW.',
    },
  },
};

export const DISCOUNTING: Choices<Discounting> = {
  name: 'Discounting',
  description: 'How a short-rate model gives each year’s interest.',
  values: {
    BOND_PRICES: {
      label: { en: 'By bond prices', id: 'Dengan harga obligasi' },
      description: 'A payment is discounted by the model’s price of a zero-coupon bond.',
    },
    EXPECTED_RATES: {
      label: { en: 'By expected rates', id: 'Dengan ekspektasi tingkat bunga' },
      description:
        'Each year earns the rate expected at its end, as in some papers. The volatility then has no effect.',
    },
  },
};

export const INTERIM: Choices<Interim> = {
  name: 'Interim',
  description: 'How a reserve between two anniversaries is found.',
  values: {
    EXACT: {
      label: { en: 'Exact', id: 'Eksak' },
      description: 'As at an anniversary: the value of the benefits to come, less that of the premiums to come.',
    },
    LINEAR: {
      label: { en: 'Linear', id: 'Interpolasi linear' },
      description: 'On the straight line between the two anniversaries’ reserves.',
    },
    LINEAR_PLUS_UNEARNED: {
      label: { en: 'Linear plus unearned premium', id: 'Linear + premi belum menjadi pendapatan' },
      description: 'LINEAR, plus the premium already paid for the time up to the next payment.',
    },
  },
};
