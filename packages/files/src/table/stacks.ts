// Tables that stack calendar years, or the two sexes, in one set of columns.

import { refuse, type Sex } from '@cadangan/core';
import { ask, listed, quoted, verbatim } from '../messages.ts';
import { type Row, textOf } from '../sheets/sheet.ts';
import { advice } from '../spelling.ts';
import { isYear, readAge, type TableColumn, type TableLayout } from './layout.ts';
import { meaningOf, sexWord } from './meaning.ts';

function askYear(years: readonly number[], wanted: number | null | undefined): never {
  const sorted = years.toSorted((a, b) => b - a);
  const range = sorted.length > 20 ? `${sorted.at(-1)}–${sorted[0]}` : listed(sorted.toReversed());
  const [en, id] = wanted == null ? ['', ''] : [`There is no year ${wanted}. `, `Tidak ada tahun ${wanted}. `];
  return ask(
    'year',
    advice((spell) => ({
      en: `${en}The file holds rates by calendar year: ${range}. Choose one with ${spell.option('year')}.`,
      id: `${id}Berkas ini memuat angka per tahun kalender: ${range}. Pilih salah satu dengan opsi ${spell.name('year')}.`,
    })),
    sorted.map((year) => ({ label: verbatim(String(year)), value: year })),
  );
}

function dataRows({ columns, body }: TableLayout): Row[] {
  const ages = columns.find(({ key }) => key === 'age')?.index ?? 0;
  return body.filter(({ cells }) => readAge(cells[ages]));
}

/** Years that head the columns, one for each. */
function inYearColumn(
  layout: TableLayout,
  wanted: number | null | undefined,
  hasChoice: boolean,
): TableLayout | undefined {
  const yearOf = ({ parts, key }: TableColumn): number => (key ? Number.NaN : Number(parts.find(isYear)));
  const years = [...new Set(layout.columns.map(yearOf).filter(Boolean))];
  if (years.length === 0 || (wanted == null && (hasChoice || years.length === 1))) return;
  if (wanted == null || !years.includes(wanted)) askYear(years, wanted);
  const columns = layout.columns.map((column): TableColumn => {
    if (!yearOf(column)) return column;
    const measure = yearOf(column) === wanted ? (column.meaning.measure ?? 'q') : 'OTHER';
    return { ...column, meaning: { ...column.meaning, measure } };
  });
  return { ...layout, columns };
}

/** The rows or columns of one calendar year. */
export function inYear(layout: TableLayout, wanted: number | null | undefined, hasChoice: boolean): TableLayout {
  const column = layout.columns.find(({ key }) => key === 'year');
  if (!column) {
    const chosen = inYearColumn(layout, wanted, hasChoice);
    if (chosen || wanted == null) return chosen ?? layout;
    refuse(
      ['year'],
      advice((spell) => ({
        en: `The file does not hold several calendar years, so ${wanted} cannot be chosen. Leave out ${spell.option('year')}.`,
        id: `Berkas ini tidak memuat beberapa tahun kalender, sehingga ${wanted} tidak dapat dipilih. Hapus opsi ${spell.name('year')}.`,
      })),
    );
  }
  // A year is often written once, at the top of its rows. Where borders moved, 1914- is before and 1914+ after.
  let label = '';
  const labels = new Map(
    layout.body.map((row) => {
      label = textOf(row.cells[column.index]) || label;
      return [row, label.endsWith('-') ? Number.NaN : Number.parseInt(label, 10)];
    }),
  );
  const rows = dataRows(layout);
  const years = [...new Set(rows.map((row) => labels.get(row) || 0).filter(Boolean))];
  // In a cohort's table, each age has a year of its own.
  if (years.length === 0 || (wanted == null && (years.length === 1 || years.length === rows.length))) return layout;
  if (wanted == null || !years.includes(wanted)) askYear(years, wanted);
  return { ...layout, body: layout.body.filter((row) => labels.get(row) === wanted) };
}

/** One sex's table below the other's, each under a line that names it. */
function rowsUnderHeadings(layout: TableLayout): Map<Sex, Row[]> | undefined {
  const data = new Set(dataRows(layout));
  const bySex = new Map<Sex, Row[]>();
  let current: Row[] | undefined;
  for (const row of [...layout.titles, ...layout.body]) {
    if (data.has(row)) {
      if (!current) return;
      current.push(row);
      continue;
    }
    const { sex } = meaningOf(row.cells.join(' '));
    if (!sex || sex === 'P') continue;
    current = bySex.get(sex) ?? [];
    bySex.set(sex, current);
  }
  return bySex.size === 2 && [...bySex.values()].every((rows) => rows.length > 0) ? bySex : undefined;
}

/** The rows of each sex, where a column or a heading names it. */
export function rowsBySex(layout: TableLayout): Map<Sex, Row[]> | undefined {
  const column = layout.columns.find(({ key }) => key === 'sex');
  if (!column) return rowsUnderHeadings(layout);
  let label = '';
  const labeled = dataRows(layout).map((row) => {
    label = textOf(row.cells[column.index]) || label;
    return { row, label, word: sexWord(label) };
  });
  const words = new Set(labeled.map(({ word }) => word));
  if (words.size === 1 && words.has(undefined)) return;
  const meanings = {
    MALE: 'MALE',
    FEMALE: 'FEMALE',
    L: 'MALE',
    W: 'FEMALE',
    P: words.has('L') === words.has('W') ? undefined : words.has('L') ? 'FEMALE' : 'MALE',
  } as const;
  const bySex = new Map<Sex, Row[]>();
  for (const { row, label: text, word } of labeled) {
    if (/^(total|both( sexes)?|unisex|all|semua|gabungan)$/i.test(text)) continue;
    const sex =
      (word && meanings[word]) ??
      refuse([], {
        en: `Row ${row.number}, column ${quoted(column.name)}: ${quoted(text)} does not tell the sex. Write male or female.`,
        id: `Baris ${row.number}, kolom ${quoted(column.name)}: ${quoted(text)} tidak menunjukkan jenis kelamin dengan jelas. Tulis laki-laki atau perempuan.`,
      });
    if (!bySex.has(sex)) bySex.set(sex, []);
    bySex.get(sex)?.push(row);
  }
  return bySex;
}
