import type { Path } from '../input-error.ts';
import type { Life } from '../mortality/life.ts';
import type { Note } from '../text.ts';
import { type ByYear, deathBenefitsOf, installmentsOf, interestOf, maturityOf, survivalBenefitsOf } from './by-year.ts';
import { type Survival, survivalOf } from './survival.ts';
import { SurvivorAnnuity } from './survivor-annuity.ts';
import { PAYMENTS_A_YEAR, type Terms } from './terms.ts';
import { UnitValues } from './unit-values.ts';

/** The yearly premium of the policy year that starts at duration `t`. */
export type PremiumRule = (t: number) => number;

/** A benefit that is no amount by year, and values itself: at `t + s`, for the rest of that year. */
interface Rider {
  cost(t: number, s: number): number;
}

const NO_RIDERS: readonly Rider[] = [];

/**
 * A policy reduced to a few numbers per policy year, each valued at the year's start given that the status
 * holds then. Every present value is one backward recursion over them.
 */
export class Years {
  readonly count: number;
  readonly premiumYears: number;
  readonly interest: ByYear;
  readonly deathBenefits: ByYear;
  readonly survivalBenefits: ByYear;
  /** An annuity that pays more than once a year: each year's amount, and the value of 1 that is paid so. */
  readonly installments: { readonly amounts: ByYear; readonly units: UnitValues } | null;
  readonly survival: Survival;
  readonly survivorAnnuity: SurvivorAnnuity | null;
  /** `v·p`: the value of 1 at the year's end, if the status holds then. */
  readonly carry: number[];
  /** The value of what the year pays while the status holds, and of what failure in it costs. */
  readonly benefits: number[];
  /** What is paid after the last year, if the status holds then. */
  readonly maturity: number;
  /** The value at issue of all benefits. */
  readonly singlePremium: number;
  /** The value at issue of premiums of 1 a year for the premium term. */
  readonly premiumAnnuity: number;
  /** The same at duration 1, which every preliminary term method asks for. */
  private readonly renewalAnnuity: number;
  protected readonly terms: Terms;
  private readonly riders: readonly Rider[];
  private knownUnits: UnitValues | undefined = undefined;
  /** The value of each year's premiums, at 1 a year, for the premium term; null where that is always 1. */
  private readonly unitPremiums: number[] | null;

  constructor(terms: Terms, lives: readonly Life[], count: number) {
    const survival = survivalOf(terms, lives, count);
    const interest = interestOf(terms.basis);
    const deathBenefits = deathBenefitsOf(terms);
    const survivalBenefits = survivalBenefitsOf(terms);
    const amounts = installmentsOf(terms);
    const premiumYears = Math.min(count, terms.premiumTerm ?? count);
    this.count = count;
    this.premiumYears = premiumYears;
    this.terms = terms;
    this.interest = interest;
    this.deathBenefits = deathBenefits;
    this.survivalBenefits = survivalBenefits;
    this.installments = amounts && {
      amounts,
      units: new UnitValues(terms, survival, interest, terms.annuityFrequency),
    };
    this.survival = survival;
    this.survivorAnnuity = terms.survivorAnnuity > 0 ? new SurvivorAnnuity(terms, lives, interest) : null;
    this.riders = this.survivorAnnuity ? [this.survivorAnnuity] : NO_RIDERS;
    this.maturity = count === terms.term ? maturityOf(terms) : survivalBenefits.at(count);
    const carry = new Array<number>(count);
    const benefits = new Array<number>(count);
    const unitPremiums = terms.premiumFrequency === 'ANNUAL' ? null : this.units.premiumsOfWholeYears(premiumYears);
    this.carry = carry;
    this.benefits = benefits;
    this.unitPremiums = unitPremiums;

    // From `steady` on, every year pays the same amounts, at its start or its end.
    const changing = Math.max(deathBenefits.early.length, survivalBenefits.early.length);
    const steady = this.paysAtYearEnd && amounts === null ? changing : count;
    for (let t = 0; t < steady && t < count; t++) {
      carry[t] = this.units.carry(t, 0);
      benefits[t] = survivalBenefits.at(t) + this.installmentsFrom(t, 0) + this.failureCost(t, 0);
    }

    const { qx, px } = survival;
    const { early } = interest;
    const laterDiscount = 1 / (1 + interest.later);
    const onSurvival = survivalBenefits.later;
    const onDeath = deathBenefits.later;
    let singlePremium = this.maturity;
    let annuity = 0;
    let renewalAnnuity = 0;
    for (let t = count - 1; t >= 0; t--) {
      const v = t < early.length ? 1 / (1 + early[t]) : laterDiscount;
      const vp = t < steady ? carry[t] : v * (px === null ? 1 - qx[t] : px[t]);
      const cost = t < steady ? benefits[t] : onSurvival + onDeath * (v * qx[t]);
      carry[t] = vp;
      benefits[t] = cost;
      singlePremium = cost + vp * singlePremium;
      renewalAnnuity = annuity;
      if (t < premiumYears) annuity = (unitPremiums === null ? 1 : unitPremiums[t]) + vp * annuity;
    }
    this.singlePremium = singlePremium;
    this.premiumAnnuity = annuity;
    this.renewalAnnuity = renewalAnnuity;
  }

  get units(): UnitValues {
    this.knownUnits ??= new UnitValues(this.terms, this.survival, this.interest, this.terms.premiumFrequency);
    return this.knownUnits;
  }

  /** The unit values in which `premiums` has `perYear` payments: the premiums', or else the annuity's. */
  unitsPaid(perYear: number): UnitValues {
    return this.installments && perYear !== PAYMENTS_A_YEAR[this.terms.premiumFrequency]
      ? this.installments.units
      : this.units;
  }

  /** Whether failure costs the death benefit at the year's end, and no more. */
  get paysAtYearEnd(): boolean {
    return this.terms.benefitTiming === 'END_OF_YEAR' && this.riders.length === 0;
  }

  /** Whether the status can hold at the end of the last year. */
  get canMature(): boolean {
    return this.carry[this.count - 1] > 0;
  }

  /** The years as they look from duration `t`. Here, and for the next four members, see `ExtrapolatedYears`. */
  seenFrom(_t: number): Years {
    return this;
  }

  /** Whether they look the same from every duration. */
  get isRecursive(): boolean {
    return true;
  }

  requireRecursion(): void {}

  requireInterim(_path: Path): void {}

  notes(): Note[] {
    return [];
  }

  /** The value at `t + s` of what failure in the rest of the year costs. */
  failureCost(t: number, s: number): number {
    let cost = this.deathBenefits.at(t) * this.units.death(t, s);
    for (const rider of this.riders) cost += rider.cost(t, s);
    return cost;
  }

  /** The value at `t + s` of an annuity's installments in the rest of the year, with any that is due then. */
  installmentsFrom(t: number, s: number): number {
    const { installments } = this;
    return installments === null ? 0 : installments.amounts.at(t) * installments.units.premiums(t, s);
  }

  /** The value of the year's premiums, at 1 a year. */
  unitPremium(t: number): number {
    const { unitPremiums } = this;
    if (!unitPremiums) return 1;
    return t < unitPremiums.length ? unitPremiums[t] : this.units.premiums(t, 0);
  }

  /** The value at `from` of premiums of 1 a year until duration `to`. */
  annuity(from: number, to: number): number {
    if (to === this.premiumYears && from <= 1) return from === 0 ? this.premiumAnnuity : this.renewalAnnuity;
    let value = 0;
    for (let t = Math.min(to, this.count) - 1; t >= from; t--) value = this.unitPremium(t) + this.carry[t] * value;
    return value;
  }

  /** The value at `from` of all benefits still to come. */
  pvBenefits(from: number): number {
    let value = this.maturity;
    for (let t = this.count - 1; t >= from; t--) value = this.benefits[t] + this.carry[t] * value;
    return value;
  }

  /**
   * At every duration from 0 to `count`, the value of `share` times the benefits to come, less the premiums.
   * A value no further from 0 than `rounding` is given as 0.
   */
  presentValues(share: number, premium: PremiumRule, rounding = 0): number[] {
    const { count, benefits, carry, unitPremiums } = this;
    const values = new Array<number>(count + 1);
    let value = share * this.maturity;
    values[count] = value;
    for (let t = count - 1; t >= 0; t--) {
      const rate = premium(t);
      const premiums = unitPremiums === null || rate === 0 ? rate : rate * this.unitPremium(t);
      value = share * benefits[t] - premiums + carry[t] * value;
      values[t] = Math.abs(value) <= rounding ? 0 : value;
    }
    return values;
  }

  /** The same recursion's step from `t + 1`, where the value is `next`, back to `t + s`. */
  presentValueBetween(share: number, premium: PremiumRule, t: number, s: number, next: number): number {
    const benefits = share === 0 ? 0 : share * (this.installmentsFrom(t, s) + this.failureCost(t, s));
    const rate = premium(t);
    const premiums = rate === 0 ? 0 : rate * this.units.premiums(t, s);
    return benefits - premiums + this.units.carry(t, s) * next;
  }
}
