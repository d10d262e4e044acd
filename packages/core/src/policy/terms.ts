import type { InterestModel } from '../interest/model.ts';
import type { FractionalAge } from '../mortality/fractional-age.ts';
import type { LifeInput } from '../mortality/life.ts';
import type { Mortality } from '../mortality/table.ts';

export const PLANS = ['TERM', 'WHOLE_LIFE', 'ENDOWMENT', 'PURE_ENDOWMENT', 'LIFE_ANNUITY'] as const;
export type Plan = (typeof PLANS)[number];

export const STATUSES = ['JOINT', 'LAST_SURVIVOR'] as const;
export type Status = (typeof STATUSES)[number];

export const FREQUENCIES = ['ANNUAL', 'SEMIANNUAL', 'QUARTERLY', 'MONTHLY', 'CONTINUOUS'] as const;
export type Frequency = (typeof FREQUENCIES)[number];

export const BENEFIT_TIMINGS = ['END_OF_YEAR', 'END_OF_MONTH', 'MID_YEAR', 'IMMEDIATE'] as const;
export type BenefitTiming = (typeof BENEFIT_TIMINGS)[number];

export const ANNUITY_APPROXIMATIONS = ['EXACT', 'WOOLHOUSE'] as const;
export type AnnuityApproximation = (typeof ANNUITY_APPROXIMATIONS)[number];

export const PAYMENTS_A_YEAR: Readonly<Record<Frequency, number>> = {
  ANNUAL: 1,
  SEMIANNUAL: 2,
  QUARTERLY: 4,
  MONTHLY: 12,
  CONTINUOUS: Infinity,
};

export interface SurvivalBenefit {
  readonly duration: number;
  readonly amount: number;
}

/** The assumptions under which a policy is valued. Null means the default. */
export interface BasisInput {
  /** Needed unless every life has its own. */
  readonly mortality?: Mortality | null;
  /** Multiplies the rates of every life, on top of its own factor. */
  readonly mortalityFactor?: number | null;
  /** Effective yearly rate: 0.05 is 5%. Give this or `interestModel`. */
  readonly interest?: number | null;
  /** Rates of the first policy years; `interest` holds after them. */
  readonly interestByYear?: readonly number[] | null;
  /** In place of `interest` and `interestByYear`. */
  readonly interestModel?: InterestModel | null;
  readonly fractionalAge?: FractionalAge | null;
  readonly annuityApproximation?: AnnuityApproximation | null;
  /** With BALDUCCI: stretch the one-year formula over the whole remaining term. */
  readonly extrapolate?: boolean | null;
}

/** What a policy promises, whatever the basis. Null means the default. */
export interface Contract {
  /** The caller's own name for this policy. It changes no figure. */
  readonly reference?: string | null;
  readonly plan: Plan;
  readonly sumInsured: number;
  /** One to four. */
  readonly lives: readonly LifeInput[];
  readonly status?: Status | null;
  /** Years from issue. Left out for WHOLE_LIFE, and for a LIFE_ANNUITY that runs for life. */
  readonly term?: number | null;
  /** Years. Default: the term; for a LIFE_ANNUITY, the deferment, or 1. */
  readonly premiumTerm?: number | null;
  readonly premiumFrequency?: Frequency | null;
  /** How often a LIFE_ANNUITY pays. Its sum insured stays a year's payments. */
  readonly annuityFrequency?: Frequency | null;
  readonly benefitTiming?: BenefitTiming | null;
  /** Years without death benefit or annuity payment. */
  readonly deferment?: number | null;
  /** Amounts by policy year, in place of the sum insured; the last holds for the remaining years. */
  readonly deathBenefits?: readonly number[] | null;
  readonly survivalBenefits?: readonly SurvivalBenefit[] | null;
  /** Two joint lives: a yearly amount for life to the sole survivor, from the end of the term. */
  readonly survivorAnnuity?: number | null;
  /** A year's premiums, as charged. It changes no net premium. */
  readonly grossPremium?: number | null;
}

export interface PolicyInput extends Contract {
  readonly basis: BasisInput;
}

/** A basis that has been checked, with its defaults filled in. */
export interface Basis {
  readonly mortality: Mortality | null;
  readonly mortalityFactor: number;
  /** The year from duration `t` earns `interestByYear[t] ?? interest`. Under a model, these are the model's rates. */
  readonly interest: number;
  readonly interestByYear: readonly number[];
  readonly interestModel: InterestModel | null;
  readonly fractionalAge: FractionalAge;
  readonly annuityApproximation: AnnuityApproximation;
  readonly extrapolate: boolean;
}

/** A policy's input that has been checked, with its defaults filled in. */
export interface Terms {
  readonly reference: string | null;
  readonly plan: Plan;
  readonly sumInsured: number;
  readonly lives: readonly LifeInput[];
  readonly status: Status;
  /** As stated; null is for life. */
  readonly term: number | null;
  /** As stated; null is for as long as the policy runs. */
  readonly premiumTerm: number | null;
  readonly premiumFrequency: Frequency;
  readonly annuityFrequency: Frequency;
  readonly benefitTiming: BenefitTiming;
  readonly deferment: number;
  readonly deathBenefits: readonly number[] | null;
  readonly survivalBenefits: readonly SurvivalBenefit[];
  /** 0 where there is none. */
  readonly survivorAnnuity: number;
  /** Null where none was given. */
  readonly grossPremium: number | null;
  readonly basis: Basis;
}
