// The three forms in which `cadangan reserve` prints its result.
import type { Note, Policy, Schedule, ScheduleRow } from '@cadangan/core';
import type { OwnField } from '@cadangan/schema';

export interface Column {
  readonly id: string;
  readonly name: string;
  readonly schedule: Schedule;
  readonly rows: readonly ScheduleRow[];
  readonly options: object;
  /** The method's own fields: as the API nests them, and flat with their labels. */
  readonly own: { readonly values: object; readonly fields: readonly OwnField[] };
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

type Format = (amount: number) => string;

/** A Float may be money or a factor, so where all of a `column` are small they get the places that a factor needs. */
function cellsOf(column: readonly unknown[], type: string, money: Format): string[] {
  const largest = Math.max(...column.map((value) => Math.abs(Number(value)) || 0));
  return column.map((value) => {
    if (Array.isArray(value)) return cellsOf(value, type, money).join(' ');
    if (typeof value === 'boolean') return value ? 'yes' : 'no';
    if (typeof value !== 'number' || type !== 'Float') return String(value ?? '');
    return largest > 0 && largest < 10 ? value.toFixed(8) : money(value);
  });
}

/** A line for each label among the methods' single values. */
function ownLines(columns: readonly Column[], money: Format): string[][] {
  const lines = new Map<string, string[]>();
  for (const [index, { own }] of columns.entries()) {
    for (const { name, label, type, value } of own.fields.filter(({ list }) => !list)) {
      const key = `${name} ${label.en}`;
      const cells = lines.get(key) ?? [label.en, ...columns.map(() => '')];
      cells[index + 1] = cellsOf([value], type, money)[0];
      lines.set(key, cells);
    }
  }
  return [...lines.values()];
}

/** A table for each of a method's own lists. */
function ownTables({ name, own }: Column, money: Format): string[] {
  return [...new Set(own.fields.flatMap(({ list }) => list?.en ?? []))].map((title) => {
    const fields = own.fields.filter(({ list }) => list?.en === title);
    const cells = fields.map(({ value, type }) => cellsOf(value as unknown[], type, money));
    const lines = cells[0].map((_, row) => cells.map((column) => column[row]));
    return `${name}: ${title}\n${aligned([fields.map(({ label }) => label.en), ...lines])}`;
  });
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
    ...ownLines(columns, format),
    [],
    ...columns[0].rows.map(({ duration }, row) => [
      `Reserve at ${Number(duration.toFixed(4))}`,
      ...columns.map(({ rows }) => format(rows[row].reserve)),
    ]),
  ]);
  // A list is long, and would push the comparison of several methods off the screen.
  const lists = columns.length === 1 ? ownTables(columns[0], format) : [];
  return [premiums, reserves, ...lists].join('\n');
}

export function asCsv({ columns }: Report): string {
  const lines = columns[0].rows.map(({ duration }, row) => [duration, ...columns.map(({ rows }) => rows[row].reserve)]);
  return [['duration', ...columns.map(({ id }) => id)], ...lines].map((cells) => `${cells.join(',')}\n`).join('');
}

/** In the shape of the API's `Policy`. */
export function asJson({ policy, columns }: Report): string {
  const inEnglish = (notes: readonly Note[]): object[] =>
    notes.map(({ code, message, warning = false }) => ({ code, message: message.en, warning }));
  const { netSinglePremium, premiumAnnuity, netPremium, netInstallment } = policy;
  const schedules = columns.map(({ id, name, schedule, rows, options, own }) => ({
    method: { id, name },
    options,
    firstYearPremium: schedule.firstYearPremium,
    renewalPremium: schedule.renewalPremium,
    modificationPeriod: schedule.modificationPeriod,
    ...own.values,
    rows: rows.map(({ duration, valuationPremium, reserve, discount, premiumAnnuity, paidUpSum }) => ({
      duration,
      valuationPremium,
      reserve,
      discount,
      premiumAnnuity,
      paidUpSum,
    })),
    notes: inEnglish(schedule.notes()),
  }));
  return `${JSON.stringify({ netSinglePremium, premiumAnnuity, netPremium, netInstallment, notes: inEnglish(policy.notes()), schedules }, null, 2)}\n`;
}
