import type { ByYear } from './by-year.ts';
import { continuousFlow, discountOver, installments, monthlyInterest, type Payments } from './payments.ts';
import type { Survival } from './survival.ts';
import { type BenefitTiming, type Frequency, PAYMENTS_A_YEAR, type Terms } from './terms.ts';

/** The payments of whole years, by year. All the years at the later interest rate share one place. */
type WholeYears = Payments[];

/** Those of each model's rates, which many policies share. They go when the model does. */
const sharedYears = new WeakMap<readonly number[], Partial<Record<Frequency | BenefitTiming, WholeYears>>>();

function wholeYearsOf({ basis }: Terms, kind: Frequency | BenefitTiming): WholeYears {
  if (!basis.interestModel) return new Array(basis.interestByYear.length + 1);
  const kinds = sharedYears.get(basis.interestByYear) ?? {};
  sharedYears.set(basis.interestByYear, kinds);
  kinds[kind] ??= new Array(basis.interestByYear.length + 1);
  return kinds[kind];
}

/**
 * What an amount of 1 is worth in the policy year from duration `t`: on survival, as premiums, and on death.
 * Each value is taken at `t + s`, for the rest of that year, given that the status holds at `t + s`.
 * This is the only place where frequency, timing and the annuity approximation matter.
 */
export class UnitValues {
  private readonly survival: Survival;
  private readonly interest: ByYear;
  private readonly terms: Terms;
  private readonly frequency: Frequency;
  private readonly perYear: number;
  private usualPremiums: WholeYears | undefined = undefined;
  private usualInterest: WholeYears | undefined = undefined;

  /** With an annuity's `frequency`, `premiums` values its installments. */
  constructor(terms: Terms, survival: Survival, interest: ByYear, frequency: Frequency) {
    this.interest = interest;
    this.survival = survival;
    this.terms = terms;
    this.frequency = frequency;
    this.perYear = PAYMENTS_A_YEAR[frequency];
  }

  discount(t: number, s: number): number {
    const v = 1 / (1 + this.interest.at(t));
    return s === 0 ? v : discountOver(v, 1 - s);
  }

  /** `premiums` at each of the first `count` anniversaries. */
  premiumsOfWholeYears(count: number): number[] {
    const premiums = new Array<number>(count);
    for (let t = 0; t < count; t++) premiums[t] = this.spreadPremiums(t, 0);
    return premiums;
  }

  /** 1 at the end of the year, if the status holds then. */
  carry(t: number, s: number): number {
    const value = this.discount(t, s) * this.survival.survives(t);
    return s === 0 ? value : value / this.survival.survivesTo(t, s);
  }

  /** Premiums of 1 a year. */
  premiums(t: number, s: number): number {
    return this.perYear === 1 && s === 0 ? 1 : this.spreadPremiums(t, s);
  }

  /** 1 when the status fails. */
  death(t: number, s: number): number {
    const fails = s === 0 ? this.survival.fails(t) : 1 - this.survival.survives(t) / this.survival.survivesTo(t, s);
    const atYearEnd = this.discount(t, s) * fails;
    return this.terms.benefitTiming === 'END_OF_YEAR' ? atYearEnd : this.paidEarlier(atYearEnd, t, s);
  }

  private spreadPremiums(t: number, s: number): number {
    if (s === 0 && this.terms.basis.annuityApproximation === 'WOOLHOUSE') {
      // 1 − (f−1)/(2f)·(1 − v·p)
      return 1 - ((1 - 1 / this.perYear) / 2) * (1 - this.carry(t, 0));
    }
    if (!this.isUsual(t, s, this.perYear === Infinity)) return this.survival.expected(this.premiumPayments(t, s), t, s);
    const place = Math.min(t, this.interest.early.length);
    this.usualPremiums ??= wholeYearsOf(this.terms, this.frequency);
    this.usualPremiums[place] ??= this.premiumPayments(t, s);
    return this.survival.expected(this.usualPremiums[place], t, s);
  }

  private premiumPayments(t: number, s: number): Payments {
    const v = this.discount(t, 0);
    return this.perYear === Infinity
      ? continuousFlow(1, v, s, this.survival.steepness(t))
      : installments(this.perYear, v, s);
  }

  /** A benefit paid before the year's end is worth its year-end value and the interest that it earns until then. */
  private paidEarlier(atYearEnd: number, t: number, s: number): number {
    const v = this.discount(t, 0);
    if (this.terms.benefitTiming === 'MID_YEAR') return atYearEnd / Math.sqrt(v);
    const continuous = this.terms.benefitTiming === 'IMMEDIATE';
    const isUsual = this.isUsual(t, s, continuous);
    const place = Math.min(t, this.interest.early.length);
    this.usualInterest ??= wholeYearsOf(this.terms, this.terms.benefitTiming);
    let payments = isUsual ? this.usualInterest[place] : undefined;
    if (!payments) {
      payments = continuous ? continuousFlow(-Math.log(v), v, s, this.survival.steepness(t)) : monthlyInterest(v, s);
      if (isUsual) this.usualInterest[place] = payments;
    }
    const { times, weights } = payments;
    const holds = this.survival.survivesTo(t, s);
    let value = atYearEnd;
    for (let k = 0; k < times.length; k++) value += weights[k] * (1 - this.survival.survivesTo(t, times[k]) / holds);
    return value;
  }

  /** Whether the payments depend on nothing but the year's interest. */
  private isUsual(t: number, s: number, continuous: boolean): boolean {
    return s === 0 && !(continuous && this.survival.steepness(t) > 1);
  }
}
