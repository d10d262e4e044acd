import { choiceFault, refuseFault, requireWholeYears } from '../faults.ts';
import { type Path, refuse } from '../input-error.ts';
import { Keys } from '../keys.ts';
import type { Policy } from '../policy/policy.ts';
import { type Frequency, PAYMENTS_A_YEAR } from '../policy/terms.ts';
import { figure, type Note } from '../text.ts';
import { referenceNotes } from './reference-note.ts';
import { INTERIMS, type Interim, ScheduleRow } from './row.ts';
import { levelPremiums, type ValuationPremiums } from './rule.ts';
import { States } from './states.ts';

export const STEPS = ['YEAR', 'HALF_YEAR', 'QUARTER', 'MONTH'] as const;
export type Step = (typeof STEPS)[number];

export const ROWS_A_YEAR: Readonly<Record<Step, number>> = { YEAR: 1, HALF_YEAR: 2, QUARTER: 4, MONTH: 12 };

/** A duration this close to a payment date is that date. */
const SAME_DATE = 1e-9;

const datesAYear = (frequency: Frequency): number => (frequency === 'CONTINUOUS' ? 1 : PAYMENTS_A_YEAR[frequency]);

export interface ScheduleOptions {
  /** Shows a negative reserve as 0. Nothing else changes. */
  readonly floorAtZero?: boolean | null;
}

const OPTION_KEYS = new Keys<ScheduleOptions>({ floorAtZero: 1 });

/** What rows need besides reserves, at every anniversary. */
interface Columns {
  readonly pvBenefits: readonly number[];
  /** Negative, as they enter the reserve. */
  readonly lessPremiums: readonly number[];
  readonly lessAnnuity: readonly number[];
  readonly inForce: readonly number[];
  readonly discount: readonly number[];
}

/** A policy's reserves under one method. Each is taken just before anything that is due at its duration. */
export class Schedule<Premiums extends ValuationPremiums = ValuationPremiums> {
  readonly policy: Policy;
  /** What the method gave. */
  readonly premiums: Premiums;
  readonly floorAtZero: boolean;
  /** @internal At durations 0 to `policy.lastDuration`, never floored. */
  readonly unfloored: readonly number[];
  private knownColumns: Columns | undefined = undefined;
  private knownStates: States | undefined = undefined;

  /** @internal */
  constructor(policy: Policy, premiums: Premiums, floorAtZero: boolean) {
    this.policy = policy;
    this.premiums = premiums;
    this.floorAtZero = floorAtZero;
    this.unfloored = anniversaryReserves(policy, premiums);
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
    const { terms, term, lastDuration } = this.policy;
    const perYear = Math.max(datesAYear(terms.premiumFrequency), datesAYear(terms.annuityFrequency));
    const payment = Math.round(duration * perYear) + 0;
    const isPaymentDate = Math.abs(payment / perYear - duration) <= SAME_DATE;
    const t = Math.floor(isPaymentDate ? payment / perYear : duration);
    const s = isPaymentDate ? (payment % perYear) / perYear : duration - t;
    if (!(t >= 0 && (t < term || (t === lastDuration && s === 0)))) refuseDuration(this.policy, duration);
    if (s > 0) this.policy.years.requireInterim(['duration']);
    return new ScheduleRow(this, t, s, interim);
  }

  notes(): Note[] {
    const notes = [...(this.premiums.notes?.() ?? [])];
    if (notes.some((note) => !(note?.code && note.message?.en && note.message.id))) {
      throw new TypeError("Each of the method's notes must have a code, and a message with both en and id.");
    }
    notes.push(...referenceNotes(this.policy, this.premiums));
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

  /** @internal The reserve at `t + 1`. In a year that the status cannot survive, the death benefit stands for it. */
  reserveAfter(t: number): number {
    return t < this.policy.lastDuration ? this.unfloored[t + 1] : this.policy.years.deathBenefits.at(t);
  }

  /** @internal */
  get columns(): Columns {
    if (this.knownColumns) return this.knownColumns;
    const { policy } = this;
    const inForce = [1];
    const discount = [1];
    for (let t = 0; t < policy.term; t++) {
      inForce.push(inForce[t] * policy.years.survival.survives(t));
      discount.push(discount[t] / (1 + policy.years.interest.at(t)));
    }
    this.knownColumns = {
      pvBenefits: policy.years.presentValues(1, () => 0),
      lessPremiums: policy.years.presentValues(0, this.premiums.premium),
      lessAnnuity: policy.years.presentValues(0, (t) => (t < policy.premiumTerm ? 1 : 0)),
      inForce,
      discount,
    };
    return this.knownColumns;
  }

  /** @internal */
  get states(): States {
    this.knownStates ??= new States(this.policy, this.premiums.premium);
    return this.knownStates;
  }
}

function anniversaryReserves(policy: Policy, { premium, reserves: own }: ValuationPremiums): number[] {
  // A reserve that is 0 by construction should read 0, not 3e-9.
  const rounding = Math.min(1e-13 * policy.netSinglePremium, 1e-9 * policy.sumInsured);
  const reserves = policy.years.presentValues(1, premium, rounding);
  // The recursion carries a premium that is no number, of any year, back to issue.
  if (!(Math.abs(reserves[0]) < Infinity)) rejectPremiums(policy, premium);
  if (policy.lastDuration < policy.term) reserves.pop();
  for (let t = 0; own && t < Math.min(own.length, reserves.length); t++) {
    if (!Number.isFinite(own[t])) throw new RangeError(`The method's reserves[${t}] is ${own[t]}.`);
    reserves[t] = Math.abs(own[t]) <= rounding ? 0 : own[t];
  }
  return reserves;
}

function rejectPremiums({ term }: Policy, premium: (t: number) => number): never {
  for (let t = 0; t < term; t++) {
    if (!Number.isFinite(premium(t))) throw new RangeError(`The method's premium(${t}) is ${premium(t)}.`);
  }
  throw new RangeError("The method's premiums are too large to add up.");
}

function refuseDuration({ term, lastDuration }: Policy, duration: number, path: Path = ['duration']): never {
  const matures = lastDuration === term;
  return refuse(path, {
    en: `Duration ${duration} is outside this policy, which runs from 0 to ${matures ? term : `just before ${term}, when the table ends`}.`,
    id: `Durasi ${duration} berada di luar polis ini, yang berjalan dari 0 sampai ${matures ? term : `sesaat sebelum ${term}, ketika tabel berakhir`}.`,
  });
}

function negativeReserve(duration: number, reserve: number, floored: boolean): Note {
  const amount = figure(reserve);
  return {
    code: 'NEGATIVE_RESERVE',
    warning: true,
    message: {
      en: `The reserve first falls below 0 at duration ${duration}, to ${amount.en}. ${floored ? 'Negative reserves are shown as 0.' : 'To hide that, turn on “Show negative reserves as 0” (floorAtZero).'}`,
      id: `Cadangan pertama kali negatif pada durasi ${duration}, yaitu ${amount.id}. ${floored ? 'Cadangan negatif ditampilkan sebagai 0.' : 'Untuk menyembunyikannya, aktifkan “Tampilkan cadangan negatif sebagai 0” (floorAtZero).'}`,
    },
  };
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
