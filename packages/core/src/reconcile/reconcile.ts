import { refuse } from '../input-error.ts';
import type { Schedule } from '../schedule/schedule.ts';
import type { Note } from '../text.ts';
import { Column, type ReconcileInput } from './column.ts';
import { recognizeSlips, strayFigure } from './slips.ts';
import { findWrongInputs, type InputSearch } from './wrong-inputs.ts';

export interface ReconciliationRow {
  /** In the column's steps. */
  readonly duration: number;
  readonly given: number;
  readonly computed: number;
  /** given − computed */
  readonly difference: number;
  /** At an anniversary, the yearly premium that carries the given reserve of a year earlier to this one. */
  readonly impliedPremium: number | null;
}

export interface Reconciliation {
  readonly matches: boolean;
  readonly firstDifference: number | null;
  readonly rows: readonly ReconciliationRow[];
  readonly notes: readonly Note[];
}

function impliedPremium(
  { policy, followsPremiums }: Schedule,
  year: number,
  given: number,
  earlier: number | null | undefined,
): number | null {
  const opening = year === 1 ? (earlier ?? 0) : earlier;
  if (opening == null || !Number.isInteger(year) || !policy.years.isRecursive || !followsPremiums) return null;
  const { benefits, carry, unitPremium } = policy.year(year - 1);
  return (benefits + carry * given - opening) / unitPremium + 0;
}

function causesOf(schedule: Schedule, column: Column, search?: InputSearch): Note[] {
  if (column.wrong.length === 0) return [];
  const slips = recognizeSlips(schedule, column);
  if (slips.length > 0) return slips;
  const inputs = search ? findWrongInputs(schedule, column, search) : [];
  return inputs.length > 0 ? inputs : strayFigure(schedule, column);
}

/**
 * Holds a user's own column of reserves against a schedule, and names the slip where one explains it.
 * With `search`, it also names a sex, age, interest rate, table or method for which the column is right.
 */
export function reconcile(schedule: Schedule, input: ReconcileInput, search?: InputSearch): Reconciliation {
  const column = new Column(schedule, input);
  const { figures, firstDuration, perYear } = column;
  const notes = causesOf(schedule, column, search);

  // A column can be too long for a reason, as when it starts at issue or its table runs longer.
  const [last, end] = [figures[figures.length - 1].duration, schedule.policy.lastDuration * perYear];
  if (last > end && notes.length === 0) {
    refuse(['reserves'], {
      en: `From duration ${firstDuration}, these reserves run to ${last}, but the schedule ends at ${end}. If the first is the reserve at issue, set firstDuration to 0.`,
      id: `Mulai dari durasi ${firstDuration}, cadangan ini berlanjut sampai ${last}, padahal jadwal berakhir pada ${end}. Jika angka pertama adalah cadangan awal polis, isi firstDuration dengan 0.`,
    });
  }

  const reserves = column.reservesOf(schedule);
  const rows = figures.flatMap(({ duration, given }) => {
    const computed = reserves(duration);
    if (computed === undefined) return [];
    const implied = impliedPremium(
      schedule,
      duration / perYear,
      given,
      input.reserves[duration - firstDuration - perYear],
    );
    return { duration, given, computed, difference: given - computed, impliedPremium: implied };
  });
  const firstDifference = column.wrong.find(({ duration }) => duration <= end)?.duration ?? null;
  return { matches: column.wrong.length === 0, firstDifference, rows, notes };
}
