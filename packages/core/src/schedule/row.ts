import type { Interim } from '../policy/moment.ts';
import { PAYMENTS_A_YEAR } from '../policy/terms.ts';
import type { Schedule } from './schedule.ts';
import type { StateReserve } from './states.ts';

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

  /** Under a method that projects cash flows, all that the insurer pays. */
  get pvBenefits(): number {
    return this.schedule.values.pvBenefits(this.t, this.s) + 0;
  }

  /** Under a method with reserves of its own, the premiums that those take credit for. */
  get pvPremiums(): number {
    const { schedule, t, s } = this;
    return (schedule.hasOwnReserves ? this.pvBenefits - this.exactReserve : schedule.values.pvPremiums(t, s)) + 0;
  }

  /** The value of the premiums to come, at 1 a year. */
  get premiumAnnuity(): number {
    return this.schedule.values.premiumAnnuity(this.t, this.s) + 0;
  }

  /** The sum insured that the reserve would buy with no more premiums. Null where no benefit is to come. */
  get paidUpSum(): number | null {
    const { pvBenefits } = this;
    if (pvBenefits === 0 || this.schedule.projection) return null;
    return (this.schedule.policy.sumInsured * Math.max(0, this.reserve)) / pvBenefits;
  }

  /** The value at issue of 1 at this duration. */
  get discount(): number {
    return this.schedule.values.discount(this.t, this.s);
  }

  /** The probability, from issue, that the status still holds and the policy has not lapsed. */
  get inForce(): number {
    return this.schedule.values.inForce(this.t, this.s);
  }

  /** The part of the year's premiums that pays for the amount at risk. Null between anniversaries and at maturity. */
  get riskPremium(): number | null {
    const { schedule, t } = this;
    if (this.s > 0 || t === schedule.policy.term || !schedule.followsPremiums) return null;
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

  /** The reserve for each combination of lives alive. A method's own reserve cannot be split among several, so has none. */
  get states(): StateReserve[] {
    const { states, hasOwnReserves } = this.schedule;
    return hasOwnReserves && !states.isSingle ? [] : states.at(this.t, this.s, this.exactReserve + 0);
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

  private get exactReserve(): number {
    return this.schedule.exactReserve(this.t, this.s);
  }

  private get interpolatedReserve(): number {
    const { schedule, t, s } = this;
    const { terms } = schedule.policy;
    const linear = schedule.linearReserve(t, s);
    if (this.interim === 'LINEAR' || terms.premiumFrequency === 'CONTINUOUS') return linear;
    const perYear = PAYMENTS_A_YEAR[terms.premiumFrequency];
    const untilNextPayment = Math.max(0, Math.ceil(s * perYear - 1e-12) / perYear - s);
    return linear + this.valuationPremium * untilNextPayment;
  }
}
