// The cells of the chosen columns as entries, each column in its own number style.
import { InputError, type Note, type Text } from '@cadangan/core';
import type { Cell } from '../cells/cell.ts';
import {
  type Evidence,
  hasEvidence,
  noEvidence,
  observe,
  refuseAmbiguity,
  styleNotes,
  styleShown,
} from '../cells/convention.ts';
import { decimalConvention, isNumber, readNumber, shifted } from '../cells/numbers.ts';
import { isTotalLabel, keyOf, plain } from '../cells/words.ts';
import type { DecimalSeparator } from '../content.ts';
import { quoted } from '../messages.ts';
import { hasSlid, isBlank, type Row, type Sheet, slidRowFault, textOf } from '../sheets/sheet.ts';
import { readAge, type TableColumn, type TableLayout } from './layout.ts';
import { type Entry, refuseAt, runOfRates, runOfSurvivors } from './rates.ts';
import type { Series } from './series.ts';

const percentSign = (cell: Cell): string | undefined =>
  typeof cell === 'string' ? /[%‰]$/.exec(cell.trim())?.[0] : undefined;
const readValue = (cell: Cell, separator: DecimalSeparator): number | undefined =>
  readNumber(percentSign(cell) ? textOf(cell).slice(0, -1) : cell, separator);
const DECIMALS = decimalConvention(readValue);

/** Statistical programs write a dot or NA where a column has ended. */
const isVoid = (cell: Cell | undefined): boolean => isBlank(cell) || /^(-+|\.+|NA)$/.test(plain(cell ?? ''));

/** Turned tables have no rows of their own to point to. */
export type Placer = (row: Row, column?: TableColumn) => Text;

export const byRow: Placer = ({ number }, column) =>
  column
    ? { en: `Row ${number}, column ${quoted(column.name)}`, id: `Baris ${number}, kolom ${quoted(column.name)}` }
    : { en: `Row ${number}`, id: `Baris ${number}` };

export const byAge: Placer = ({ cells }, column) => {
  const line = column ? `, ${quoted(column.name)}` : '';
  return { en: `Age ${textOf(cells[0])}${line}`, id: `Usia ${textOf(cells[0])}${line}` };
};

export interface Source {
  readonly sheet: Sheet;
  readonly layout: TableLayout;
  readonly placeOf: Placer;
}

/** Refuses the rows that hold values but no age, and gives the numbers of those that are remarks. */
export function remarkRows({ sheet, layout, placeOf }: Source, series: readonly Series[]): number[] {
  const { body, header, columns } = layout;
  const width = Math.max(header.cells.length, columns.length);
  const hasAge = ({ cells }: Row): boolean => series.some(({ ages }) => readAge(cells[ages.index]));
  const lastWithAge = body.findLastIndex(hasAge);
  const headerKey = keyOf(header.cells.join(' '));
  return body.flatMap((row, at) => {
    if (hasAge(row) && hasSlid(sheet, row, width)) refuseAt({ place: placeOf(row) }, slidRowFault(sheet, row, width));
    const stray = series.find(
      ({ ages, column }) => !readAge(row.cells[ages.index]) && isNumber(row.cells[column.index] ?? ''),
    );
    if (!stray) return hasAge(row) ? [] : [row.number];
    const cell = row.cells[stray.ages.index] ?? '';
    const mayBeTotal =
      at > lastWithAge &&
      !/^\W*\d/.test(textOf(cell)) &&
      Number(readNumber(row.cells[stray.column.index], 'POINT') ?? readNumber(row.cells[stray.column.index], 'COMMA')) >
        1;
    const isLabeled = row.cells.some(isTotalLabel) || (at > lastWithAge && textOf(cell).endsWith(':'));
    if (mayBeTotal || isLabeled || keyOf(row.cells.join(' ')) === headerKey) return [row.number];
    return refuseAt(
      { place: placeOf(row, stray.ages) },
      {
        en: `${quoted(cell)} is not an age. Give every age as a whole number; an abridged table, with groups of ages, cannot be used.`,
        id: `${quoted(cell)} bukan usia. Tulis setiap usia sebagai bilangan bulat; tabel ringkas dengan kelompok usia tidak dapat dipakai.`,
      },
    );
  });
}

export function entriesOf(
  { placeOf }: Source,
  { column, ages, measure }: Series,
  rows: readonly Row[],
  separator: DecimalSeparator,
): Entry[] {
  const { powerOfTen = 0, offset = 0 } = column.meaning;
  return rows.flatMap((row): Entry[] => {
    const found = readAge(row.cells[ages.index]);
    if (!found || found.age + offset < 0) return [];
    const cell = row.cells[column.index] ?? '';
    const place = placeOf(row, column);
    function value(): number {
      const written =
        readValue(cell, separator) ??
        refuseAt(
          { place },
          {
            en: `${quoted(cell)} is not a number${isNumber(cell) ? ` with ${DECIMALS.labels[separator].en}` : ''}.`,
            id: `${quoted(cell)} bukan bilangan${isNumber(cell) ? ` dengan ${DECIMALS.labels[separator].id}` : ''}.`,
          },
        );
      const sign = percentSign(cell);
      return shifted(written, sign ? (sign === '%' ? -2 : -3) : measure === 'q' ? powerOfTen : 0);
    }
    return [{ age: found.age + offset, isOpenAge: found.isOpenAge, isBlank: isVoid(cell), place, value }];
  });
}

function evidenceIn({ index, name }: TableColumn, rows: readonly Row[]): Evidence<DecimalSeparator> {
  const evidence = noEvidence<DecimalSeparator>(name);
  for (const { cells, number } of rows) observe(DECIMALS, evidence, cells[index] ?? '', number);
  return evidence;
}

/** Where no cell shows the style: the only one under which the column is a table, or either if they agree. */
function styleThatReads(source: Source, series: Series, rows: readonly Row[]): DecimalSeparator | undefined {
  const [point, comma] = DECIMALS.styles.map((style) => {
    try {
      return (series.measure === 'q' ? runOfRates : runOfSurvivors)(entriesOf(source, series, rows, style), '')?.rates
        .qx;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  });
  const decimals = rows.some(({ cells }) => textOf(cells[series.column.index]).includes(',')) ? 'COMMA' : 'POINT';
  if (!point || !comma) return point ? 'POINT' : comma ? 'COMMA' : decimals;
  const agree = point.length === comma.length && point.every((rate, at) => Math.abs(rate - comma[at]) < 1e-12);
  return agree ? (decimals === 'POINT' ? 'COMMA' : 'POINT') : undefined;
}

/** The decimal separator of each series. */
export function separatorsOf(
  source: Source,
  series: readonly Series[],
): { separators: DecimalSeparator[]; notes: Note[] } {
  const { body, columns } = source.layout;
  const rows = body.filter(({ cells }) => series.some(({ ages }) => readAge(cells[ages.index])));
  const all = columns.map((column) => evidenceIn(column, column.key ? [] : rows));
  const decided = series.map((item) => {
    const evidence = all[item.column.index];
    const { column, either } = evidence;
    if (!hasEvidence(evidence)) return { column, style: 'POINT' as const, isShown: false };
    const style =
      styleShown(DECIMALS, evidence, all) ??
      styleThatReads(source, item, rows) ??
      (either ? refuseAmbiguity(DECIMALS, column, either) : 'POINT');
    return { column, style, isShown: column !== '' && item.column.meaning.year === undefined };
  });
  return {
    separators: decided.map(({ style }) => style),
    notes: styleNotes(
      DECIMALS,
      decided.filter(({ isShown }) => isShown),
    ),
  };
}
