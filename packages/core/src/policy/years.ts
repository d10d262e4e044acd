import type { Life } from '../mortality/life.ts';
import { survivalOf } from './survival.ts';
import { SurvivorAnnuity } from './survivor-annuity.ts';
import { deathBenefitIn, hasLevelBenefits, survivalBenefitAt, type Terms } from './terms.ts';
import { UnitValues } from './unit-values.ts';

/** The yearly premium of the policy year that starts at duration `t`. */
export type PremiumRule = (t: number) => number;

/**
 * A policy reduced to a few numbers per policy year, each valued at the year's start given that the status
 * holds then. Every present value is one backward recursion over them.
 */
export class Years {
  readonly count: number;
  readonly units: UnitValues;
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
  /** The value of each year's premiums, at 1 a year, for the premium term; null where that is always 1. */
  private readonly unitPremiums: number[] | null;

  constructor(terms: Terms, lives: readonly Life[], count: number) {
    const units = new UnitValues(terms, survivalOf(terms, lives, count));
    const premiumYears = Math.min(count, terms.premiumTerm ?? count);
    const { carry, death: benefits } = units.ofWholeYears(count);
    const unitPremiums = units.premiumsOfWholeYears(premiumYears);
    this.count = count;
    this.terms = terms;
    this.units = units;
    this.survivorAnnuity = terms.survivorAnnuity > 0 ? new SurvivorAnnuity(terms, lives) : null;
    this.maturity = survivalBenefitAt(terms, count);
    this.carry = carry;
    this.benefits = benefits;
    this.unitPremiums = unitPremiums;

    // Most policies pay one amount on death and nothing else before maturity, which need not be asked each year.
    const isLevel = hasLevelBenefits(terms);
    const level = isLevel ? deathBenefitIn(terms, 0) : 1;
    if (!isLevel) this.applyBenefits();
    let singlePremium = this.maturity;
    let annuity = 0;
    for (let t = count - 1; t >= 0; t--) {
      benefits[t] *= level;
      singlePremium = benefits[t] + carry[t] * singlePremium;
      if (t < premiumYears) annuity = (unitPremiums ? unitPremiums[t] : 1) + carry[t] * annuity;
    }
    this.singlePremium = singlePremium;
    this.premiumAnnuity = annuity;
  }

  /** Turns each year's value of 1 on death into the value of that year's benefits. */
  private applyBenefits(): void {
    const { terms, benefits, survivorAnnuity } = this;
    for (let t = 0; t < benefits.length; t++) {
      const onFailure = deathBenefitIn(terms, t) * benefits[t] + (survivorAnnuity?.cost(t, 0) ?? 0);
      benefits[t] = survivalBenefitAt(terms, t) + onFailure;
    }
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

  /** At every duration from 0 to `count`, the value of `share` times the benefits to come, less the premiums. */
  presentValues(share: number, premium: PremiumRule): number[] {
    const { count, benefits, carry, unitPremiums } = this;
    const values = new Array<number>(count + 1);
    let value = share * this.maturity;
    values[count] = value;
    for (let t = count - 1; t >= 0; t--) {
      const rate = premium(t);
      value = share * benefits[t] - (unitPremiums && rate !== 0 ? rate * this.unitPremium(t) : rate) + carry[t] * value;
      values[t] = value;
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
