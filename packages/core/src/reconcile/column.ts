// A user's own column of reserves, and how it is held against a schedule.
import { atLeastFault, choiceFault, refuseFault, signedAmountFault, wholeNumberFault } from '../faults.ts';
import { refuse } from '../input-error.ts';
import { Keys } from '../keys.ts';
import { INTERIMS, type Interim } from '../policy/moment.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { ROWS_A_YEAR, STEPS, type Step } from '../schedule/step.ts';

export interface ReconcileInput {
  /** One for each step. Nulls are skipped. */
  readonly reserves: readonly (number | null | undefined)[];
  /** The duration of the first entry, in steps; 1 by default. */
  readonly firstDuration?: number | null;
  /** In money; a millionth of the sum insured by default. */
  readonly tolerance?: number | null;
  /** The time between entries, in which every duration is then counted; a year by default. */
  readonly step?: Step | null;
  readonly interim?: Interim | null;
}

export interface Figure {
  /** In steps. */
  readonly duration: number;
  readonly given: number;
}

/** What a sheet would hold at a duration, in money; undefined where it would have no row. */
export type Expected = (duration: number) => number | undefined;

const KEYS = new Keys<ReconcileInput>({ reserves: 1, firstDuration: 1, tolerance: 1, step: 1, interim: 1 });

export class Column {
  readonly step: Step;
  readonly interim: Interim;
  readonly firstDuration: number;
  readonly tolerance: number;
  readonly figures: Figure[] = [];
  /** The figures that are not those of the schedule. */
  readonly wrong: readonly Figure[];

  constructor(schedule: Schedule, input: ReconcileInput) {
    KEYS.check(input);
    const { lastDuration, sumInsured, years } = schedule.policy;
    this.step = input.step ?? 'YEAR';
    this.interim = input.interim ?? 'EXACT';
    this.firstDuration = input.firstDuration ?? 1;
    this.tolerance = input.tolerance ?? sumInsured / 1e6;
    refuseFault(['step'], choiceFault(this.step, STEPS));
    refuseFault(['interim'], choiceFault(this.interim, INTERIMS));
    if (this.step !== 'YEAR') years.requireInterim(['step']);
    refuseFault(['firstDuration'], wholeNumberFault(this.firstDuration, 0, lastDuration * this.perYear));
    refuseFault(['tolerance'], atLeastFault(this.tolerance, 0));

    for (const [index, given] of input.reserves.entries()) {
      if (given == null) continue;
      refuseFault(['reserves', index], signedAmountFault(given));
      this.figures.push({ duration: this.firstDuration + index, given: given + 0 });
    }
    if (this.figures.length === 0) {
      refuse(['reserves'], { en: 'Give at least one reserve.', id: 'Isi paling sedikit satu cadangan.' });
    }
    const computed = this.reservesOf(schedule);
    this.wrong = this.figures.filter(({ duration, given }) => !isWithin(given, computed(duration), this.tolerance));
  }

  get perYear(): number {
    return ROWS_A_YEAR[this.step];
  }

  /** A schedule's reserves at this column's steps. */
  reservesOf(schedule: Schedule, interim: Interim = this.interim): Expected {
    const last = schedule.policy.lastDuration * this.perYear;
    return (duration) =>
      duration >= 0 && duration <= last ? schedule.at(duration / this.perYear, interim).reserve : undefined;
  }

  /** Whether `expected` gives every figure. `unit` is the money that a figure of 1 stands for, if not 1. */
  isReproducedBy(expected: Expected, unit?: number): boolean {
    const slack = unit ? Math.max(this.tolerance, unit * this.rounding) : this.tolerance;
    const scale = unit ?? 1;
    return (
      this.figures.every(({ duration, given }) => isWithin(given * scale, expected(duration), slack)) &&
      // A wrong 0 fits too many stories to be evidence for any.
      this.wrong.some(({ given }) => Math.abs(given * scale) > slack)
    );
  }

  /** Figures per unit are printed to a few places. Half of the last is forgiven, while it is small beside them. */
  private get rounding(): number {
    let places = 0;
    while (places < 15 && this.figures.some(({ given }) => Number(given.toFixed(places)) !== given)) places++;
    const largest = this.figures.reduce((most, { given }) => Math.max(most, Math.abs(given)), 0);
    return Math.min(0.5 * 10 ** -places, largest / 200);
  }
}

const isWithin = (given: number, expected: number | undefined, slack: number): boolean =>
  expected !== undefined && Math.abs(given - expected) <= slack;
