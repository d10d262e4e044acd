// The three forms in which `cadangan reserve` prints its result.
import type { Note, Policy, Schedule, ScheduleRow } from '@cadangan/core';

export interface Column {
  readonly id: string;
  readonly name: string;
  readonly schedule: Schedule;
  readonly rows: readonly ScheduleRow[];
}

export interface Report {
  readonly policy: Policy;
  readonly columns: readonly Column[];
}

function aligned(lines: readonly (readonly string[])[]): string {
  const widths = lines[0].map((_, column) => Math.max(...lines.map((cells) => cells[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return lines.map((cells) => `${cells.map(pad).join('  ').trimEnd()}\n`).join('');
}

export function asTable({ policy, columns }: Report): string {
  // Cents for real sums; more places for a sum of 1 or 1,000. Never three, which in Indonesia reads as thousands.
  const wanted = Math.min(12, 8 - Math.floor(Math.log10(policy.sumInsured)));
  const places = wanted > 3 ? wanted : 2;
  const { format } = new Intl.NumberFormat('en-US', {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
    signDisplay: 'negative',
  });
  const { netPremium, netInstallment } = policy;
  const premiums = aligned([
    ['Net single premium', format(policy.netSinglePremium)],
    ['Premium annuity', policy.premiumAnnuity.toFixed(8)],
    ['Net premium, a year', format(netPremium)],
    ...(netInstallment === null || netInstallment === netPremium ? [] : [['Each installment', format(netInstallment)]]),
  ]);
  const reserves = aligned([
    ['', ...columns.map(({ name }) => name)],
    ['Premium, year 1', ...columns.map(({ schedule }) => format(schedule.firstYearPremium))],
    ['Premium, year 2', ...columns.map(({ schedule }) => format(schedule.renewalPremium))],
    [],
    ...columns[0].rows.map(({ duration }, row) => [
      `Reserve at ${Number(duration.toFixed(4))}`,
      ...columns.map(({ rows }) => format(rows[row].reserve)),
    ]),
  ]);
  return `${premiums}\n${reserves}`;
}

export function asCsv({ columns }: Report): string {
  const lines = columns[0].rows.map(({ duration }, row) => [duration, ...columns.map(({ rows }) => rows[row].reserve)]);
  return [['duration', ...columns.map(({ id }) => id)], ...lines].map((cells) => `${cells.join(',')}\n`).join('');
}

/** In the shape of the API's `Policy`. */
export function asJson({ policy, columns }: Report): string {
  const inEnglish = (notes: readonly Note[]): object[] =>
    notes.map(({ code, message }) => ({ code, message: message.en }));
  const { netSinglePremium, premiumAnnuity, netPremium, netInstallment } = policy;
  const schedules = columns.map(({ id, name, schedule, rows }) => ({
    method: { id, name },
    firstYearPremium: schedule.firstYearPremium,
    renewalPremium: schedule.renewalPremium,
    modificationPeriod: schedule.modificationPeriod,
    rows: rows.map(({ duration, valuationPremium, reserve }) => ({ duration, valuationPremium, reserve })),
    notes: inEnglish(schedule.notes()),
  }));
  return `${JSON.stringify({ netSinglePremium, premiumAnnuity, netPremium, netInstallment, notes: inEnglish(policy.notes()), schedules }, null, 2)}\n`;
}
