import { PAYMENTS_A_YEAR } from '../policy/terms.ts';
import type { Schedule } from './schedule.ts';
import type { StateReserve } from './states.ts';

export const INTERIMS = ['EXACT', 'LINEAR', 'LINEAR_PLUS_UNEARNED'] as const;
export type Interim = (typeof INTERIMS)[number];

/** A schedule at one duration. Each value is computed when it is read. */
export class ScheduleRow {
  private readonly schedule: Schedule;
  /** The duration is `t + s`: whole years and a fraction. */
  private readonly t: number;
  private readonly s: number;
  private readonly interim: Interim;

  /** @internal */
  constructor(schedule: Schedule, t: number, s: number, interim: Interim) {
    this.schedule = schedule;
    this.t = t;
    this.s = s;
    this.interim = interim;
  }

  get duration(): number {
    return this.t + this.s;
  }

  get ages(): number[] {
    return this.schedule.policy.lives.map(({ age }) => age + this.duration);
  }

  get reserve(): number {
    const reserve = this.s === 0 || this.interim === 'EXACT' ? this.exactReserve : this.interpolatedReserve;
    return this.schedule.floorAtZero ? Math.max(0, reserve) : reserve + 0;
  }

  /** The yearly rate in the policy year that starts or runs at this duration. */
  get valuationPremium(): number {
    return this.schedule.valuationPremium(this.t);
  }

  get pvBenefits(): number {
    return this.presentValue(1, () => 0, this.schedule.columns.pvBenefits) + 0;
  }

  get pvPremiums(): number {
    return 0 - this.presentValue(0, this.schedule.premiums.premium, this.schedule.columns.lessPremiums);
  }

  /** The value of the premiums to come, at 1 a year. */
  get premiumAnnuity(): number {
    const { policy, columns } = this.schedule;
    return 0 - this.presentValue(0, (t) => (t < policy.premiumTerm ? 1 : 0), columns.lessAnnuity);
  }

  /** The sum insured that the reserve would buy with no more premiums. Null where no benefit is to come. */
  get paidUpSum(): number | null {
    const { pvBenefits } = this;
    return pvBenefits === 0 ? null : (this.schedule.policy.sumInsured * Math.max(0, this.reserve)) / pvBenefits;
  }

  /** The value at issue of 1 at this duration. */
  get discount(): number {
    const { schedule, t, s } = this;
    return schedule.columns.discount[t] * (1 + schedule.policy.years.interest.at(t)) ** -s;
  }

  /** The probability, from issue, that the status still holds. */
  get inForce(): number {
    const { schedule, t, s } = this;
    const atAnniversary = schedule.columns.inForce[t];
    return s === 0 ? atAnniversary : atAnniversary * schedule.policy.years.survival.survivesTo(t, s);
  }

  /** The part of the year's premiums that pays for the amount at risk. Null between anniversaries and at maturity. */
  get riskPremium(): number | null {
    const { schedule, t } = this;
    if (this.s > 0 || t === schedule.policy.term) return null;
    const years = schedule.policy.years.seenFrom(t);
    const released = years.units.discount(t, 0) * years.survival.fails(t) * schedule.reserveAfter(t);
    return years.failureCost(t, 0) - released + 0;
  }

  /** The rest of the year's premiums. */
  get savingsPremium(): number | null {
    const { riskPremium } = this;
    if (riskPremium === null) return null;
    return this.valuationPremium * this.schedule.policy.years.unitPremium(this.t) - riskPremium + 0;
  }

  /** The reserve for each combination of lives alive. */
  get states(): StateReserve[] {
    const whole = { probability: this.inForce, reserve: this.exactReserve + 0 };
    return this.schedule.states.at(this.t, this.s, whole);
  }

  /** Its figures, for `JSON.stringify`. */
  toJSON(): Record<string, unknown> {
    const { duration, ages, reserve, valuationPremium, pvBenefits, pvPremiums } = this;
    const { premiumAnnuity, paidUpSum, discount, inForce, riskPremium, savingsPremium, states } = this;
    return {
      duration,
      ages,
      reserve,
      valuationPremium,
      pvBenefits,
      pvPremiums,
      premiumAnnuity,
      paidUpSum,
      discount,
      inForce,
      riskPremium,
      savingsPremium,
      states,
    };
  }

  private presentValue(share: number, premium: (t: number) => number, atAnniversaries: readonly number[]): number {
    const { t, s } = this;
    if (s === 0) return atAnniversaries[t];
    return this.schedule.policy.years.presentValueBetween(share, premium, t, s, atAnniversaries[t + 1] ?? 0);
  }

  private get exactReserve(): number {
    return this.presentValue(1, this.schedule.premiums.premium, this.schedule.unfloored);
  }

  private get interpolatedReserve(): number {
    const { schedule, t, s } = this;
    const { terms, years } = schedule.policy;
    const linear = (1 - s) * (schedule.unfloored[t] - years.survivalBenefits.at(t)) + s * schedule.reserveAfter(t);
    if (this.interim === 'LINEAR' || terms.premiumFrequency === 'CONTINUOUS') return linear;
    const perYear = PAYMENTS_A_YEAR[terms.premiumFrequency];
    const untilNextPayment = Math.max(0, Math.ceil(s * perYear - 1e-12) / perYear - s);
    return linear + this.valuationPremium * untilNextPayment;
  }
}
