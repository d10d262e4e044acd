// When a row's policy was issued, and how long it runs.
import { daysInMonth, durationBetween, type IsoDate, type Plan, refuse } from '@cadangan/core';
import type { Cell } from '../cells/cell.ts';
import { hasShortYear } from '../cells/dates.ts';
import { readYears } from '../cells/numbers.ts';
import { type Cells, cellAt, dateIn, EXPECTED, type Reading, refuseCell } from './cell.ts';
import type { FieldColumn } from './layout.ts';
import { periodNamed } from './vocabulary.ts';

/** Insurers' systems give whole life a term that runs to this age, or beyond. */
const AGE_FOR_LIFE = 99;
const MOST_MONTHS = 1800;
const DAY = 86_400_000;

/** The 31st falls on a shorter month's last day. */
function monthsAfter(date: IsoDate, months: number): IsoDate {
  const count = Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1 + months;
  const [year, month] = [Math.floor(count / 12), (count % 12) + 1];
  const day = Math.min(Number(date.slice(8)), daysInMonth(year, month));
  return `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
}

export function issueDateOf(cells: Cells, reading: Reading): IsoDate {
  const { issueDate, duration, asAt } = reading.fields;
  if (issueDate || !duration) return dateIn(cellAt(cells, issueDate), 'issueDate', reading);
  const cell = cellAt(cells, duration);
  const months = Math.round((readYears(cell ?? '') ?? Number.NaN) * (duration.inMonths ? 1 : 12));
  if (!(Math.abs(months) <= MOST_MONTHS)) refuseCell('duration', cell, EXPECTED.duration);
  return monthsAfter(dateIn(cellAt(cells, asAt), 'asAt', reading), -months);
}

/** Null is unstated, which for a term is for life. */
export function yearsOf(
  cells: Cells,
  field: 'term' | 'premiumTerm',
  column: FieldColumn | undefined,
  plan: Plan,
): number | null {
  const cell = cellAt(cells, column);
  if (cell === undefined) return null;
  const years = readYears(cell);
  if (years === 0 && field === 'term' && plan === 'WHOLE_LIFE') return null;
  if (years !== undefined) return column?.inMonths ? years / 12 : years;
  const period = periodNamed(cell);
  if (period === 'FOR_LIFE' && (field === 'term' || plan === 'WHOLE_LIFE')) return null;
  return period === 'SINGLE' && field === 'premiumTerm' ? 1 : refuseCell(field, cell, EXPECTED.years);
}

function yearsToEnd(cell: Cell, issueDate: IsoDate, plan: Plan, age: number, reading: Reading): number | null {
  if (periodNamed(cell) === 'FOR_LIFE' || (plan === 'WHOLE_LIFE' && /[29]999/.test(String(cell)))) return null;
  const written = dateIn(cell, 'endDate', reading);
  const endDate = written <= issueDate && hasShortYear(cell) ? monthsAfter(written, 1200) : written;
  const duration = durationBetween(issueDate, endDate);
  if (plan === 'WHOLE_LIFE' && age + Math.ceil(duration) >= AGE_FOR_LIFE) return Math.ceil(duration);
  const years = Math.round(duration);
  const daysShort = (Date.parse(monthsAfter(issueDate, 12 * years)) - Date.parse(endDate)) / DAY;
  if (years > 0 && (daysShort === 0 || daysShort === 1)) return years;
  return refuse(['endDate'], {
    en: `${endDate} is not a later anniversary of the issue date ${issueDate}, nor the day before one. A term must be whole years.`,
    id: `${endDate} bukan ulang tahun polis yang dimulai pada ${issueDate}, dan bukan sehari sebelumnya. Masa pertanggungan harus dalam tahun bulat.`,
  });
}

/** The years that the row states, as a term or by an end date. `age` is at issue. */
export function termOf(cells: Cells, issueDate: IsoDate, plan: Plan, age: number, reading: Reading): number | null {
  const { term, endDate } = reading.fields;
  const years = yearsOf(cells, 'term', term, plan);
  const end = years === null ? cellAt(cells, endDate) : undefined;
  return end === undefined ? years : yearsToEnd(end, issueDate, plan, age, reading);
}

export const isForLife = (plan: Plan, age: number, term: number): boolean =>
  plan === 'WHOLE_LIFE' && age + term >= AGE_FOR_LIFE;
