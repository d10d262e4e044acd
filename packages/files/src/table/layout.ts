// Finds a mortality table's header and its rows of data.

import type { Cell } from '../cells/cell.ts';
import { isNumber, readYears } from '../cells/numbers.ts';
import { keyOf, plain } from '../cells/words.ts';
import type { ColumnChoice } from '../content.ts';
import { type Column, columnsCalled, columnsUnder, isLetter } from '../sheets/header.ts';
import { asWritten, isBlank, isNumbering, type Row, textOf } from '../sheets/sheet.ts';
import { isAgeHeader, keyNamed, type Meaning, meaningOf, meaningOfStack } from './meaning.ts';

export interface TableColumn extends Column {
  readonly meaning: Meaning;
  readonly key?: 'age' | 'year' | 'sex';
}

export interface TableLayout {
  readonly titles: readonly Row[];
  /** The row that names the ages. */
  readonly header: Row;
  readonly columns: readonly TableColumn[];
  readonly body: readonly Row[];
}

export const HEADER_SEARCH_ROWS = 100;
export const MOST_HEADER_ROWS = 4;
const OLDEST = 200;

export function readAge(cell: Cell | undefined): { age: number; isOpenAge: boolean } | undefined {
  if (cell === undefined) return;
  const text = plain(cell).replace(/^< ?1$/, '0');
  // US life tables name each year of age by its two ends, as 40-41.
  const interval = /^(\d+) ?- ?(\d+)$/.exec(text);
  const closed = interval && Number(interval[2]) === Number(interval[1]) + 1 ? interval[1] : text;
  const bare = closed.replace(/^(?:>=|≥) ?| ?(?:\+|and (?:over|older|above)|ke atas)$/i, '');
  const age = readYears(bare);
  return age !== undefined && Number.isInteger(age) && age >= 0 && age <= OLDEST
    ? { age, isOpenAge: bare !== closed }
    : undefined;
}

export const isYear = (cell: Cell): boolean => /^(1[6-9]|2[0-2])\d\d$/.test(textOf(cell));
export const filled = ({ cells }: Row): Cell[] => cells.filter((cell) => !isBlank(cell));

/** Whether a row is 0, 1, 2, ... or 1, 2, 3, ..., with words before or after them. */
export function countsDurations(row: Row): boolean {
  const numbers = filled(row).filter((cell) => isNumber(cell) || readAge(cell));
  const durations = numbers.map((cell) =>
    /^\d+\+?$/.test(textOf(cell)) ? Number.parseInt(textOf(cell), 10) : Number.NaN,
  );
  return durations.length > 1 && durations[0] <= 1 && durations.every((duration, at) => duration === durations[0] + at);
}

export const holdsValues = (row: Row): boolean => filled(row).some((cell) => isNumber(cell) && !isYear(cell));

/** Whether the row above a header groups its columns, and is not a title or a parameter such as the interest rate. */
function groups(above: Row, header: Row, ageIndex: number): boolean {
  const labels = above.cells.slice(ageIndex + 1).filter((cell) => !isBlank(cell));
  if (labels.length === 0 || holdsValues(above) || textOf(filled(above)[0]).endsWith(':')) return false;
  const meanings = labels.slice(0, 100).map((cell) => meaningOf(textOf(cell)));
  const hasTwins = new Set(filled(header).map(textOf)).size < filled(header).length;
  if (above.number !== header.number - 1) return hasTwins && meanings.every(({ sex }) => sex);
  return (
    hasTwins ||
    isBlank(above.cells[ageIndex]) ||
    meanings.every(({ measure, sex, powerOfTen }) => measure || sex || powerOfTen)
  );
}

/** The layout whose header starts at `at`. The ages are at `ageIndex`, and under any other header that `isAge`. */
export function layoutAt(
  spread: readonly Row[],
  at: number,
  ageIndex: number,
  isAge: (text: string) => boolean,
): TableLayout {
  const rows = spread.slice(0, at + MOST_HEADER_ROWS + 2).map(asWritten);
  const header = rows[at];
  let end = at + 1;
  const continuesHeader = (row: Row): boolean =>
    (!holdsValues(row) || (isBlank(row.cells[ageIndex]) && countsDurations(row))) &&
    !readAge(row.cells[ageIndex]) &&
    !/^[\s\-=_:|+]*$/.test(row.cells.join(''));
  while (end < Math.min(rows.length, at + MOST_HEADER_ROWS) && continuesHeader(rows[end])) end++;
  const start = at > 0 && groups(rows[at - 1], header, ageIndex) ? at - 1 : at;
  const block = rows.slice(start, end);
  const columns = columnsUnder(block, (text) => !isAge(text)).map((column) => {
    const own = rows
      .slice(at, end)
      .map(({ cells }) => textOf(cells[column.index]))
      .filter(Boolean);
    const key = column.index === ageIndex || own.some(isAge) ? 'age' : keyNamed(own[0] ?? '');
    return { ...column, key, meaning: meaningOfStack(column.parts, Math.max(1, own.length)) } as const;
  });
  const isNumbered = end < rows.length && isNumbering(rows[end]) && readAge(rows[end + 1]?.cells[ageIndex])?.age !== 2;
  return { titles: rows.slice(0, start), header, columns, body: spread.slice(isNumbered ? end + 1 : end) };
}

/** The first row that names the ages and has ages below it; failing that, the first that names them at all. */
export function findLayout(spread: readonly Row[], given: readonly ColumnChoice[]): TableLayout | undefined {
  const chosen = given.find(({ field }) => field === 'age')?.header;
  if (chosen !== undefined && (chosen.trim() === '' || isLetter(chosen))) return;
  const rows = spread.slice(0, HEADER_SEARCH_ROWS + MOST_HEADER_ROWS + 2).map(asWritten);
  const isAge = (text: string): boolean =>
    chosen ? text !== '' && keyOf(text) === keyOf(chosen.replace(/ \[[A-Z]+\]$/, '')) : isAgeHeader(text);
  const naming = rows.slice(0, HEADER_SEARCH_ROWS).flatMap((row, at) => {
    const isWide = filled(row).length > 1 || filled(rows[at + 1] ?? row).length > 1;
    return row.cells.slice(0, 1000).flatMap((cell, index) => (isWide && isAge(textOf(cell)) ? [{ at, index }] : []));
  });
  // "Age" with a number beside it is more likely an input of the sheet's own calculation.
  const isInput = ({ at, index }: { at: number; index: number }): boolean => !!readAge(rows[at].cells[index + 1]);
  const leadsAges = ({ at, index }: { at: number; index: number }): boolean =>
    rows.slice(at + 1, at + 2 + MOST_HEADER_ROWS).some(({ cells }) => readAge(cells[index]));
  const leading = naming.filter(leadsAges);
  const found =
    leading.find((place) => !isInput(place)) ?? leading[0] ?? naming.find(({ at }) => !holdsValues(rows[at]));
  return found && layoutAt(spread, found.at, found.index, isAge);
}

/** Whether a layout has a column that could be read for its rates without asking. */
export function hasRates({ columns }: TableLayout, given: readonly ColumnChoice[]): boolean {
  const isRate = ({ key, meaning: { measure, sex } }: TableColumn): boolean =>
    !key && (measure ? measure !== 'OTHER' : sex !== undefined);
  return (
    columns.some(isRate) ||
    given.some(({ field, header }) => field !== 'age' && columnsCalled(columns, header).length > 0)
  );
}

export function areAges(cells: readonly (Cell | undefined)[]): boolean {
  const ages = cells.map((cell) => readAge(cell)?.age ?? Number.NaN);
  return ages.length >= 2 && ages.every((age, at) => age === ages[0] + at);
}

/** The same table with the ages running down, if they run across: one line for each sex or calendar year. */
export function turned(rows: readonly Row[]): Row[] | undefined {
  const at = rows
    .slice(0, HEADER_SEARCH_ROWS)
    .findIndex((row) => filled(row).length > 3 && areAges(filled(row).slice(1)));
  if (at < 0) return;
  const corner = rows[at].cells.findIndex((cell) => !isBlank(cell));
  const label = textOf(rows[at].cells[corner]);
  if (!isAgeHeader(label) && keyNamed(label) !== 'year') return;
  const lines = rows.slice(at, at + 1000).filter((row) => filled(row).length > 1);
  // With numbers down the side as well, this is a grid by age and duration, and durations are what starts at 0 or 1.
  const [across, down] = [filled(rows[at])[1], lines[1]?.cells[corner]].map((cell) => readAge(cell)?.age);
  if (down !== undefined && (down > 1 || (across ?? 0) <= 1)) return;
  return rows[at].cells.slice(corner).map((_, step) => ({
    number: step + 1,
    cells: lines.map(({ cells }, line) => (step + line === 0 ? 'age' : (cells[corner + step] ?? ''))),
  }));
}

/** Two bare columns, of ages and of rates that end higher than they start, need no header. */
export function withHeader(rows: readonly Row[]): Row[] | undefined {
  const isBare = rows.every((row) => row.cells.length === 2 && row.cells.every(isNumber));
  if (!isBare || !areAges(rows.slice(0, 2).map(({ cells }) => cells[0]))) return;
  const [first, last] = [rows[0], rows[rows.length - 1]].map(({ cells }) => Number(textOf(cells[1]).replace(',', '.')));
  return first < last && first < 0.5 ? [{ number: 0, cells: ['age', 'qx'] }, ...rows] : undefined;
}
