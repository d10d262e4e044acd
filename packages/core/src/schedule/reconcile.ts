import { atLeastFault, refuseFault, signedAmountFault, wholeNumberFault } from '../faults.ts';
import { refuse } from '../input-error.ts';
import { Keys } from '../keys.ts';
import type { Note } from '../text.ts';
import type { Schedule } from './schedule.ts';
import { type Figure, recognizeSlips, SHIFTED_LATE } from './slips.ts';

export interface ReconciliationRow {
  readonly duration: number;
  readonly given: number;
  readonly computed: number;
  /** given − computed */
  readonly difference: number;
  /** The yearly premium that carries the given reserve of a year earlier to this one. */
  readonly impliedPremium: number | null;
}

export interface Reconciliation {
  readonly matches: boolean;
  readonly firstDifference: number | null;
  readonly rows: readonly ReconciliationRow[];
  readonly notes: readonly Note[];
}

export interface ReconcileInput {
  /** One for each year. Nulls are skipped. */
  readonly reserves: readonly (number | null | undefined)[];
  /** The duration of the first entry; 1 by default. */
  readonly firstDuration?: number | null;
  /** In money; a millionth of the sum insured by default. */
  readonly tolerance?: number | null;
}

function impliedPremium(
  { policy }: Schedule,
  duration: number,
  given: number,
  earlier: number | null | undefined,
): number | null {
  const opening = duration === 1 ? (earlier ?? 0) : earlier;
  if (opening == null || !policy.years.isRecursive) return null;
  const { benefits, carry, unitPremium } = policy.year(duration - 1);
  return (benefits + carry * given - opening) / unitPremium + 0;
}

/** Holds a user's own column of reserves against a schedule, and names the slip where one explains it. */
export function reconcile(schedule: Schedule, input: ReconcileInput): Reconciliation {
  new Keys<ReconcileInput>({ reserves: 1, firstDuration: 1, tolerance: 1 }).check(input);
  const { lastDuration, sumInsured } = schedule.policy;
  const firstDuration = input.firstDuration ?? 1;
  const tolerance = input.tolerance ?? sumInsured / 1e6;
  refuseFault(['firstDuration'], wholeNumberFault(firstDuration, 0, lastDuration));
  refuseFault(['tolerance'], atLeastFault(tolerance, 0));

  const figures: Figure[] = [];
  for (const [index, given] of input.reserves.entries()) {
    if (given == null) continue;
    refuseFault(['reserves', index], signedAmountFault(given));
    figures.push({ duration: firstDuration + index, given: given + 0 });
  }
  const last =
    figures.at(-1)?.duration ??
    refuse(['reserves'], { en: 'Give at least one reserve.', id: 'Isi paling sedikit satu cadangan.' });

  // A column that starts at issue but is counted from year 1 is one entry too long, and deserves its diagnosis.
  const notes = last > lastDuration + 1 ? [] : recognizeSlips(schedule, figures, tolerance);
  if (last > lastDuration && !notes.includes(SHIFTED_LATE)) {
    refuse(['reserves'], {
      en: `From duration ${firstDuration}, these reserves run to ${last}, but the schedule ends at ${lastDuration}. If the first is the reserve at issue, set firstDuration to 0.`,
      id: `Mulai dari durasi ${firstDuration}, cadangan ini berlanjut sampai ${last}, padahal jadwal berakhir pada ${lastDuration}. Jika angka pertama adalah cadangan awal polis, isi firstDuration dengan 0.`,
    });
  }

  const { reserves } = schedule;
  const rows = figures
    .filter(({ duration }) => duration <= lastDuration)
    .map(({ duration, given }) => ({
      duration,
      given,
      computed: reserves[duration],
      difference: given - reserves[duration],
      impliedPremium: impliedPremium(schedule, duration, given, input.reserves[duration - firstDuration - 1]),
    }));
  const firstDifference = rows.find(({ difference }) => Math.abs(difference) > tolerance)?.duration ?? null;
  return { matches: firstDifference === null && last <= lastDuration, firstDifference, rows, notes };
}
