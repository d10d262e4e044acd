// Finds a table's ages where no header names them: by their cells, or by the user's word.
import { MAX_AGE, refuse, refuseFault, wholeNumberFault } from '@cadangan/core';
import { isNumber } from '../cells/numbers.ts';
import { isTotalLabel } from '../cells/words.ts';
import type { ColumnChoice } from '../content.ts';
import { ask, quoted } from '../messages.ts';
import { askColumn, columnsCalled } from '../sheets/header.ts';
import {
  asWritten,
  hasSlid,
  isBlank,
  isNumbering,
  type Row,
  type Sheet,
  slidRowFault,
  textOf,
} from '../sheets/sheet.ts';
import { advice } from '../spelling.ts';
import {
  countsDurations,
  filled,
  findLayout,
  HEADER_SEARCH_ROWS,
  holdsValues,
  isYear,
  layoutAt,
  MOST_HEADER_ROWS,
  readAge,
  type TableLayout,
  withHeader,
} from './layout.ts';
import { refuseAt } from './rates.ts';

const COLUMNS_SEARCHED = 60;

const NO_AGES = {
  en: 'No column of ages was found. A mortality table needs a header such as "age,qx" or "usia;laki-laki;perempuan".',
  id: 'Kolom usia tidak ditemukan. Tabel mortalitas memerlukan judul kolom seperti "usia;qx" atau "usia;laki-laki;perempuan".',
};

const isRule = ({ cells }: Row): boolean => /^[\s\-=_:|+]*$/.test(cells.join(''));

/** The layout of the values that start at `first`. A file without a header gets a blank one, as row 0. */
function layoutAbove(rows: readonly Row[], first: number, ageIndex: number): TableLayout {
  const above = rows.slice(0, first).map(asWritten);
  let at = above.findLastIndex((row) => !isRule(row) && !(isNumbering(row) && !isBlank(row.cells[ageIndex])));
  if (at < 0 || (filled(above[at]).length === 1 && !isBlank(above[at].cells[ageIndex]) && at === 0)) {
    const header = { number: 0, cells: rows[first].cells.map(() => '') };
    return { ...layoutAt([header, ...rows.slice(first)], 0, ageIndex, () => false), titles: above };
  }
  const naming = above.findLastIndex((row, place) => place <= at && !isBlank(row.cells[ageIndex]));
  if (naming >= 0 && at - naming < MOST_HEADER_ROWS && filled(above[naming]).length > 1 && !holdsValues(above[naming]))
    at = naming;
  const name = textOf(above[at].cells[ageIndex]);
  return layoutAt(rows, at, ageIndex, (text) => text !== '' && text === name);
}

interface Candidate {
  readonly index: number;
  readonly layout: TableLayout;
}

/** The columns in which ages follow each other, by at most `step`. */
function candidatesIn(rows: readonly Row[], step: number): Candidate[] {
  const head = rows.slice(0, HEADER_SEARCH_ROWS);
  const width = Math.min(COLUMNS_SEARCHED, Math.max(0, ...head.map(({ cells }) => cells.length)));
  return Array.from({ length: width > 1 ? width : 0 }).flatMap((_, index) => {
    const ages = head.map(({ cells }) => readAge(cells[index])?.age ?? Number.NaN);
    const first = ages.findIndex((age, at) => {
      const isLast = at === rows.length - 1 && at > 0 && Number.isNaN(ages[at - 1]);
      const isHeading = ages[at + 1] !== 2 ? isNumbering(head[at]) : at === 0 && countsDurations(head[at]);
      return !isHeading && Math.abs((isLast ? age : ages[at + 1]) - age) <= step;
    });
    const differ = new Set(ages.slice(first).filter((age) => age >= 0)).size > 1 || first === rows.length - 1;
    return first >= 0 && differ ? [{ index, layout: layoutAbove(rows, first, index) }] : [];
  });
}

const columnOf = ({ index, layout }: Candidate): TableLayout['columns'][number] | undefined => layout.columns[index];

/** The layout of a table whose ages are named, chosen, or stand unnamed in its first column. */
export function layoutWithAges(rows: readonly Row[], given: readonly ColumnChoice[]): TableLayout | undefined {
  const chosen = given.find(({ field }) => field === 'age')?.header;
  const named = findLayout(rows, given) ?? findLayout(withHeader(rows) ?? [], given);
  if (named || chosen?.trim() === '') return named;
  if (chosen !== undefined) {
    const isChosen = ({ index, layout }: Candidate): boolean =>
      columnsCalled(layout.columns, chosen).some((column) => column.index === index);
    return (candidatesIn(rows, 1).find(isChosen) ?? candidatesIn(rows, MAX_AGE).find(isChosen))?.layout;
  }
  const [first, ...others] = candidatesIn(rows, 1);
  if (!first || others.length > 0 || columnOf(first)?.parts.length !== 0) return;
  const isLeftmost = first.layout.body[0]?.cells.slice(0, first.index).every(isBlank);
  return isLeftmost ? first.layout : undefined;
}

const isValue = (cell: Row['cells'][number]): boolean => isNumber(textOf(cell).replace(/[%‰]$/, '')) && !isYear(cell);
const hasValue = (row: Row): boolean =>
  row.cells.some(isValue) && !(row.cells.length > 2 && countsDurations(row)) && !row.cells.some(isTotalLabel);

/** Where a run of rows with values starts. One such row alone is more likely an input, such as the interest rate. */
export const firstValueRow = (rows: readonly Row[]): number =>
  rows.slice(0, HEADER_SEARCH_ROWS).findIndex((row, at) => hasValue(row) && hasValue(rows[at + 1] ?? row));

/** The layout with a column of ages added at its right. An empty row takes an age too, so that no rate can shift. */
export function layoutFrom(firstAge: number, sheet: Sheet, rows: readonly Row[]): TableLayout {
  refuseFault(['firstAge'], wholeNumberFault(firstAge, 0, MAX_AGE));
  const first = firstValueRow(rows);
  if (first < 0)
    refuse([], { en: 'The file has no rows of numbers.', id: 'Berkas ini tidak memuat baris berisi angka.' });
  const last = rows.findLastIndex(hasValue);
  const width = Math.max(rows[first].cells.length, rows[first - 1]?.cells.length ?? 0);
  const header = rows[first - 1] ?? { number: 0, cells: width === 1 ? ['qx'] : Array(width).fill('') };
  const withCell = ({ number, cells }: Row, age: string | number): Row => ({
    number,
    cells: [...Array.from({ length: width }, (_, at) => cells[at] ?? ''), age],
  });
  const body = rows.slice(first).map((row, at) => {
    if (first + at > last) return withCell(row, '');
    const place = { en: `Row ${row.number}`, id: `Baris ${row.number}` };
    if (hasSlid(sheet, row, header.cells.length)) refuseAt({ place }, slidRowFault(sheet, row, header.cells.length));
    return withCell(row, firstAge + row.number - rows[first].number);
  });
  const titles = rows.slice(0, Math.max(0, first - 1)).map(asWritten);
  // The row above may group the columns, as "Male" over "qx" and "lx" does; a title has one cell.
  const groups =
    titles.length > 0 && filled(titles[titles.length - 1]).length > 1 && !holdsValues(titles[titles.length - 1]);
  const top = groups ? titles.splice(-1).map((row) => withCell(row, 'age')) : [];
  const layout = layoutAt([...top, withCell(asWritten(header), groups ? '' : 'age'), ...body], 0, width, () => false);
  return { ...layout, titles };
}

/** Asks for the column of ages, or for the first age if no column could hold them. */
export function askAges(rows: readonly Row[], given: readonly ColumnChoice[]): never {
  const chosen = given.find(({ field }) => field === 'age')?.header.trim();
  const columns = chosen === '' ? [] : candidatesIn(rows, 1).flatMap((candidate) => columnOf(candidate) ?? []);
  const noAges = {
    en: `No column of ages is headed ${quoted(chosen ?? '')}.`,
    id: `Tidak ada kolom usia berjudul ${quoted(chosen ?? '')}.`,
  };
  if (columns.length > 0) askColumn(chosen ? noAges : NO_AGES, given, 'age', columns);
  if (firstValueRow(rows) < 0) refuse([], NO_AGES);
  const message = advice((spell) => ({
    en: `${NO_AGES.en} If it has a row for each age but no column of them, give the age of the first with ${spell.option('firstAge')}. If the cells were parted wrongly, set ${spell.option('delimiter')}.`,
    id: `${NO_AGES.id} Jika ada satu baris per usia tanpa kolom usia, isi usia baris pertama dengan opsi ${spell.name('firstAge')}. Jika selnya salah dipisahkan, isi opsi ${spell.name('delimiter')}.`,
  }));
  return ask('firstAge', message, [{ label: { en: 'It starts at birth', id: 'Dimulai dari usia 0' }, value: 0 }]);
}
