import { choiceFault, refuseFault, requireWholeYears } from '../faults.ts';
import { Keys } from '../keys.ts';
import { INTERIMS, type Interim, momentOf } from '../policy/moment.ts';
import type { Policy } from '../policy/policy.ts';
import type { Projection } from '../projection/projection.ts';
import type { Note } from '../text.ts';
import { listedReserves, ownReserve, prospectiveReserves } from './anniversaries.ts';
import { type AnyKind, OWN_RESERVES, type OwnReserves, PROJECTION } from './kinds.ts';
import { negativeReserve, ONLY_ANNIVERSARIES } from './notes.ts';
import { referenceNotes } from './reference-note.ts';
import { ScheduleRow } from './row.ts';
import { levelPremiums, type ValuationPremiums } from './rule.ts';
import { States } from './states.ts';
import { ROWS_A_YEAR, STEPS, type Step } from './step.ts';
import { PremiumValues, type Values } from './values.ts';

export interface ScheduleOptions {
  /** Shows a negative reserve as 0. Nothing else changes. */
  readonly floorAtZero?: boolean | null;
}

const OPTION_KEYS = new Keys<ScheduleOptions>({ floorAtZero: 1 });

/** A policy's reserves under one method. Each is taken just before anything that is due at its duration. */
export class Schedule<Premiums extends ValuationPremiums = ValuationPremiums> {
  readonly policy: Policy;
  /** What the method gave. */
  readonly premiums: Premiums;
  readonly floorAtZero: boolean;
  /** @internal Undefined unless the method gave cash flows. */
  readonly projection: Projection | undefined;
  /** @internal Undefined unless it gave a reserve for any duration. */
  readonly own: OwnReserves | undefined;
  /** @internal Whether it listed reserves that its premiums do not give. Only a line joins those. */
  readonly isListed: boolean = false;
  private knownReserves: readonly number[] | undefined = undefined;
  private knownValues: Values | undefined = undefined;
  private knownStates: States | undefined = undefined;

  /** @internal */
  constructor(policy: Policy, premiums: Premiums, floorAtZero: boolean) {
    this.policy = policy;
    this.premiums = premiums;
    this.floorAtZero = floorAtZero;
    this.projection = (premiums as AnyKind)[PROJECTION];
    this.own = (premiums as AnyKind)[OWN_RESERVES];
    if (this.projection && this.projection.timeline.policy !== policy) {
      throw new TypeError('The cash flows are those of another policy. For its reserves, use withReserves.');
    }
    if (this.projection && this.projection.timeline.flows.premium !== premiums.premium) {
      throw new TypeError('The premium is not that of the cash flows. Give it to withCashFlows.');
    }
    if (this.own) {
      this.knownReserves = this.atAnniversaries();
    } else if (!this.projection) {
      const prospective = prospectiveReserves(policy, premiums.premium);
      const listed = premiums.reserves && listedReserves(policy, premiums.reserves, prospective);
      this.knownReserves = listed ? listed.reserves : prospective;
      this.isListed = listed ? listed.differs : false;
    }
  }

  /** The reserve at durations 0, 1, 2, ... */
  get reserves(): readonly number[] {
    return this.floorAtZero ? this.unfloored.map((reserve) => Math.max(0, reserve)) : this.unfloored;
  }

  get firstYearPremium(): number {
    return this.valuationPremium(0);
  }

  get renewalPremium(): number {
    return this.valuationPremium(1);
  }

  /** The last year whose valuation premium is not the net level one; 0 if there is none. */
  get modificationPeriod(): number {
    const level = levelPremiums(this.policy).premium;
    const rounding = 1e-12 * this.policy.netPremium;
    let year = this.policy.term;
    while (year > 0 && Math.abs(this.valuationPremium(year - 1) - level(year - 1)) <= rounding) year--;
    return year;
  }

  /** The yearly valuation premium of the policy year that starts or runs at duration `t`. */
  valuationPremium(t: number): number {
    const year = Math.floor(t);
    requireWholeYears('t', year, 0);
    return year < this.policy.term ? this.premiums.premium(year) + 0 : 0;
  }

  rows(step: Step = 'YEAR', interim: Interim = 'EXACT'): ScheduleRow[] {
    refuseFault(['step'], choiceFault(step, STEPS));
    refuseFault(['interim'], choiceFault(interim, INTERIMS));
    if (step !== 'YEAR') this.policy.years.requireInterim(['step']);
    const perYear = ROWS_A_YEAR[step];
    const rows: ScheduleRow[] = [];
    for (let index = 0; index <= this.policy.lastDuration * perYear; index++) {
      rows.push(new ScheduleRow(this, Math.floor(index / perYear), (index % perYear) / perYear, interim));
    }
    return rows;
  }

  /** The row at any duration, in years from issue. */
  at(duration: number, interim: Interim = 'EXACT'): ScheduleRow {
    refuseFault(['interim'], choiceFault(interim, INTERIMS));
    const { t, s } = momentOf(this.policy, duration, 'duration');
    if (s > 0) this.policy.years.requireInterim(['duration']);
    return new ScheduleRow(this, t, s, interim);
  }

  notes(): Note[] {
    const notes = [...(this.premiums.notes?.() ?? [])];
    if (notes.some((note) => !(note?.code && note.message?.en && note.message.id))) {
      throw new TypeError("Each of the method's notes must have a code, and a message with both en and id.");
    }
    notes.push(...referenceNotes(this.policy, this.premiums));
    if (this.isListed) notes.push(ONLY_ANNIVERSARIES);
    const rounding = 1e-9 * this.policy.sumInsured;
    const duration = this.unfloored.findIndex((reserve) => reserve < -rounding);
    if (duration >= 0) notes.push(negativeReserve(duration, this.unfloored[duration], this.floorAtZero));
    return notes;
  }

  /** Its figures, for `JSON.stringify`. `premiums` holds those that the method adds. */
  toJSON(): Record<string, unknown> {
    const { policy, premiums, floorAtZero, firstYearPremium, renewalPremium, modificationPeriod, reserves } = this;
    return {
      policy,
      premiums,
      floorAtZero,
      firstYearPremium,
      renewalPremium,
      modificationPeriod,
      reserves,
      notes: this.notes(),
    };
  }

  /** @internal Whether the method needed a gross premium that the policy lacks. */
  get assumesPremium(): boolean {
    return this.premiums.assumesPremium === true;
  }

  /** @internal `CASH_FLOW_COLUMNS` for each year from `duration`, for one policy in force then. Null if the method has none. */
  yearlyCashFlows(duration: number): readonly number[] | null {
    return this.projection ? this.projection.yearsFrom(duration) : null;
  }

  /** @internal At durations 0 to `policy.lastDuration`, never floored. */
  get unfloored(): readonly number[] {
    this.knownReserves ??= this.atAnniversaries();
    return this.knownReserves;
  }

  /** @internal */
  get hasOwnReserves(): boolean {
    return this.own !== undefined || this.isListed;
  }

  /** @internal Whether each reserve leads to the next by the year's valuation premium and the policy's benefits alone. */
  get followsPremiums(): boolean {
    return !this.hasOwnReserves && !this.projection;
  }

  /** @internal Never floored. */
  exactReserve(t: number, s: number): number {
    if (s === 0 && this.knownReserves) return this.knownReserves[t];
    if (this.own) return ownReserve(this.own, t + s);
    return this.isListed ? this.linearReserve(t, s) : this.values.reserve(t, s);
  }

  /** @internal */
  linearReserve(t: number, s: number): number {
    return (1 - s) * (this.unfloored[t] - this.policy.years.survivalBenefits.at(t)) + s * this.reserveAfter(t);
  }

  /** @internal The reserve at `t + 1`. In a year that the status cannot survive, the death benefit stands for it. */
  reserveAfter(t: number): number {
    return t < this.policy.lastDuration ? this.unfloored[t + 1] : this.policy.years.deathBenefits.at(t);
  }

  /** @internal */
  get values(): Values {
    this.knownValues ??= this.projection ?? new PremiumValues(this.policy, this.premiums.premium, this.unfloored);
    return this.knownValues;
  }

  /** @internal */
  get states(): States {
    this.knownStates ??= new States(this.policy, this.values);
    return this.knownStates;
  }

  private atAnniversaries(): number[] {
    return Array.from({ length: this.policy.lastDuration + 1 }, (_, t) => this.exactReserve(t, 0));
  }
}

/** The reserves that follow from a method's valuation premiums; net level where none are given. */
export function scheduleOf(policy: Policy): Schedule;
export function scheduleOf<Premiums extends ValuationPremiums>(
  policy: Policy,
  premiums: Premiums,
  options?: ScheduleOptions,
): Schedule<Premiums>;
export function scheduleOf(
  policy: Policy,
  premiums: ValuationPremiums = levelPremiums(policy),
  options?: ScheduleOptions,
): Schedule {
  if (options) OPTION_KEYS.check(options);
  return new Schedule(policy, premiums, options?.floorAtZero ?? false);
}
