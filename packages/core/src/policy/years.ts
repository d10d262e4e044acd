import type { Life } from '../mortality/life.ts';
import { type Survival, survivalOf } from './survival.ts';
import { SurvivorAnnuity } from './survivor-annuity.ts';
import { deathBenefitIn, hasPlainBenefits, survivalBenefitAt, type Terms } from './terms.ts';
import { UnitValues } from './unit-values.ts';

/** The yearly premium of the policy year that starts at duration `t`. */
export type PremiumRule = (t: number) => number;

/**
 * A policy reduced to a few numbers per policy year, each valued at the year's start given that the status
 * holds then. Every present value is one backward recursion over them.
 */
export class Years {
  readonly count: number;
  readonly survival: Survival;
  readonly survivorAnnuity: SurvivorAnnuity | null;
  /** `v·p`: the value of 1 at the year's end, if the status holds then. */
  readonly carry: number[];
  /** The value of the survival benefit due at the year's start, and of what failure in the year costs. */
  readonly benefits: number[];
  /** What is paid after the last year, if the status holds then. */
  readonly maturity: number;
  /** The value at issue of all benefits. */
  readonly singlePremium: number;
  /** The value at issue of premiums of 1 a year for the premium term. */
  readonly premiumAnnuity: number;
  private readonly terms: Terms;
  private knownUnits: UnitValues | undefined = undefined;
  /** The value of each year's premiums, at 1 a year, for the premium term; null where that is always 1. */
  private readonly unitPremiums: number[] | null;

  constructor(terms: Terms, lives: readonly Life[], count: number) {
    const survival = survivalOf(terms, lives, count);
    const premiumYears = Math.min(count, terms.premiumTerm ?? count);
    this.count = count;
    this.terms = terms;
    this.survival = survival;
    this.survivorAnnuity = terms.survivorAnnuity > 0 ? new SurvivorAnnuity(terms, lives) : null;
    this.maturity = survivalBenefitAt(terms, count);
    const carry = new Array<number>(count);
    const benefits = new Array<number>(count);
    const unitPremiums = terms.premiumFrequency === 'ANNUAL' ? null : this.units.premiumsOfWholeYears(premiumYears);
    this.carry = carry;
    this.benefits = benefits;
    this.unitPremiums = unitPremiums;

    const { qx, px } = survival;
    const { interest, interestByYear } = terms.basis;
    const usualDiscount = 1 / (1 + interest);
    // Most policies pay one amount at the end of the year of death, and nothing else before maturity.
    const isPlain = hasPlainBenefits(terms);
    const deathBenefit = deathBenefitIn(terms, 0);
    if (!isPlain) for (let t = 0; t < count; t++) benefits[t] = survivalBenefitAt(terms, t) + this.failureCost(t, 0);

    let singlePremium = this.maturity;
    let annuity = 0;
    for (let t = count - 1; t >= 0; t--) {
      const v = t < interestByYear.length ? 1 / (1 + interestByYear[t]) : usualDiscount;
      const q = qx[t];
      const vp = v * (px ? px[t] : 1 - q);
      carry[t] = vp;
      if (isPlain) benefits[t] = deathBenefit * (v * q);
      singlePremium = benefits[t] + vp * singlePremium;
      if (t < premiumYears) annuity = (unitPremiums ? unitPremiums[t] : 1) + vp * annuity;
    }
    this.singlePremium = singlePremium;
    this.premiumAnnuity = annuity;
  }

  get units(): UnitValues {
    this.knownUnits ??= new UnitValues(this.terms, this.survival);
    return this.knownUnits;
  }

  /** The value at `t + s` of what failure in the rest of the year costs. */
  failureCost(t: number, s: number): number {
    const cost = deathBenefitIn(this.terms, t) * this.units.death(t, s);
    return this.survivorAnnuity ? cost + this.survivorAnnuity.cost(t, s) : cost;
  }

  /** The value of the year's premiums, at 1 a year. */
  unitPremium(t: number): number {
    const { unitPremiums } = this;
    if (!unitPremiums) return 1;
    return t < unitPremiums.length ? unitPremiums[t] : this.units.premiums(t, 0);
  }

  /** The value at `from` of premiums of 1 a year until duration `to`. */
  annuity(from: number, to: number): number {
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
  presentValues(share: number, premium: PremiumRule, rounding: number): number[] {
    const { count, benefits, carry, unitPremiums } = this;
    const values = new Array<number>(count + 1);
    let value = share * this.maturity;
    values[count] = value;
    for (let t = count - 1; t >= 0; t--) {
      const rate = premium(t);
      const premiums = rate * (unitPremiums && rate !== 0 ? this.unitPremium(t) : 1);
      value = share * benefits[t] - premiums + carry[t] * value;
      values[t] = Math.abs(value) <= rounding ? 0 : value;
    }
    return values;
  }

  /** The same recursion's step from `t + 1`, where the value is `next`, back to `t + s`. */
  presentValueBetween(share: number, premium: PremiumRule, t: number, s: number, next: number): number {
    const benefits = share === 0 ? 0 : share * this.failureCost(t, s);
    const rate = premium(t);
    const premiums = rate === 0 ? 0 : rate * this.units.premiums(t, s);
    return benefits - premiums + this.units.carry(t, s) * next;
  }
}
