import type { Life } from '../mortality/life.ts';
import { JointSurvival, LastSurvivorSurvival } from './survival.ts';
import { SurvivorAnnuity } from './survivor-annuity.ts';
import { deathBenefitIn, survivalBenefitAt, type Terms } from './terms.ts';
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
  private readonly terms: Terms;
  /** The value of premiums of 1 a year, kept for the years of the premium term. */
  private readonly unitPremiums: number[];

  constructor(terms: Terms, lives: readonly Life[], count: number) {
    const { fractionalAge } = terms.basis;
    const survival =
      terms.status === 'LAST_SURVIVOR' && lives.length > 1
        ? new LastSurvivorSurvival(lives, fractionalAge, count)
        : new JointSurvival(lives, fractionalAge);
    const units = new UnitValues(terms, survival);
    this.count = count;
    this.terms = terms;
    this.units = units;
    this.survivorAnnuity = terms.survivorAnnuity > 0 ? new SurvivorAnnuity(terms, lives) : null;
    this.maturity = survivalBenefitAt(terms, count);
    this.carry = new Array<number>(count);
    this.benefits = new Array<number>(count);
    this.unitPremiums = new Array<number>(Math.min(count, terms.premiumTerm ?? count));
    for (let t = 0; t < count; t++) {
      this.carry[t] = units.carry(t, 0);
      this.benefits[t] = survivalBenefitAt(terms, t) + this.failureCost(t, 0);
    }
    for (let t = 0; t < this.unitPremiums.length; t++) this.unitPremiums[t] = units.premiums(t, 0);
  }

  /** The value at `t + s` of what failure in the rest of the year costs. */
  failureCost(t: number, s: number): number {
    const cost = deathBenefitIn(this.terms, t) * this.units.death(t, s);
    return this.survivorAnnuity ? cost + this.survivorAnnuity.cost(t, s) : cost;
  }

  /** The value of the year's premiums, at 1 a year. */
  unitPremium(t: number): number {
    return t < this.unitPremiums.length ? this.unitPremiums[t] : this.units.premiums(t, 0);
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
    const values = new Array<number>(this.count + 1);
    let value = share * this.maturity;
    values[this.count] = value;
    for (let t = this.count - 1; t >= 0; t--) {
      const rate = premium(t);
      value = share * this.benefits[t] - (rate === 0 ? 0 : rate * this.unitPremium(t)) + this.carry[t] * value;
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
