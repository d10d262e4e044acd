// Tables that stack calendar years, the two sexes or other classes in one set of columns.

import { type Issue, refuse, type Sex } from '@cadangan/core';
import type { Cell } from '../cells/cell.ts';
import { codeKey, codeTally, decoderOf, SEX_WORDS, type UnknownCode, word } from '../cells/codes.ts';
import { isNumber } from '../cells/numbers.ts';
import type { CodeChoice, RowChoice } from '../content.ts';
import { ask, listed, question, quoted, verbatim } from '../messages.ts';
import type { Column } from '../sheets/header.ts';
import { rowChoiceOf, valuesIn } from '../sheets/row-filter.ts';
import { isBlank, type Row, textOf } from '../sheets/sheet.ts';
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

export function dataRows({ columns, body }: TableLayout): Row[] {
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

const isBothSexes = (label: string): boolean => /^(total|both( sexes)?|unisex|all|semua|gabungan)$/i.test(label);

export const isSexLabel = (label: string): boolean => sexWord(label) !== undefined || isBothSexes(label);

export const SEX_LABELS = [...SEX_WORDS, word('total', 'gabungan')];

/** The rows of each sex, where a column or a heading names it. Labels that do not tell the sex go to `askCodes`. */
export function rowsBySex(
  layout: TableLayout,
  codes: readonly CodeChoice[],
  askCodes: (unknown: UnknownCode[]) => never,
): Map<Sex, Row[]> | undefined {
  const column = layout.columns.find(({ key }) => key === 'sex');
  if (!column) return rowsUnderHeadings(layout);
  const decode = decoderOf(codes);
  const labeled = dataRows(layout).map((row) => {
    const code = textOf(row.cells[column.index]);
    const label = textOf(decode?.(code) ?? code);
    return { row, code, label, word: sexWord(label) };
  });
  const words = new Set(labeled.map(({ word }) => word));
  const labels = new Set(labeled.map(({ code }) => codeKey(code)).filter(Boolean));
  if (words.size === 1 && words.has(undefined) && labels.size <= 1) return;
  const meanings = {
    MALE: 'MALE',
    FEMALE: 'FEMALE',
    L: 'MALE',
    W: 'FEMALE',
    P: words.has('L') === words.has('W') ? undefined : words.has('L') ? 'FEMALE' : 'MALE',
  } as const;
  // Once H (hombre) is male, M (mujer) cannot be taken for male too.
  const coded = new Set(labeled.flatMap(({ code, label, word }) => (word && code !== label ? [meanings[word]] : [])));
  const unknown = codeTally('sex', column.name, SEX_LABELS);
  const bySex = new Map<Sex, Row[]>();
  for (const { row, code, label, word } of labeled) {
    if (isBothSexes(label)) continue;
    const sex = word && meanings[word];
    if (!sex || (code === label && code.length === 1 && coded.has(sex))) unknown.add(code, row.number);
    else if (bySex.has(sex)) bySex.get(sex)?.push(row);
    else bySex.set(sex, [row]);
  }
  return unknown.list().length > 0 ? askCodes(unknown.list()) : bySex;
}

/** The layout with each label that is written once, at the top of its rows, put in every one of them. */
export function filledDown(layout: TableLayout, columns: readonly Column[]): TableLayout {
  if (columns.length === 0) return layout;
  const data = new Set(dataRows(layout));
  const labels: Cell[] = columns.map(() => '');
  const body = layout.body.map((row) => {
    const cells = [...row.cells];
    for (const [at, { index }] of columns.entries()) {
      if (!isBlank(cells[index])) labels[at] = cells[index];
      else if (data.has(row) && index < cells.length) cells[index] = labels[at];
    }
    return { ...row, cells };
  });
  return { ...layout, body };
}

/** Where ages repeat, a question for each of `columns` whose values tell the repeats apart. */
export function stackQuestions(
  layout: TableLayout,
  rows: readonly Row[],
  ages: Column,
  columns: readonly Column[],
  given: readonly RowChoice[],
): Issue[] {
  const ageOf = ({ cells }: Row): number | undefined => readAge(cells[ages.index])?.age;
  const aged = rows.filter((row) => ageOf(row) !== undefined);
  const ageCount = new Set(aged.map(ageOf)).size;
  if (ageCount === aged.length) return [];
  const { body } = filledDown({ ...layout, body: aged }, columns);
  return columns.flatMap((column) => {
    const values = valuesIn(body, column);
    const pairs = new Set(body.map((row) => `${ageOf(row)} ${codeKey(row.cells[column.index] ?? '')}`));
    const areLabels = values.length * 2 <= body.length || !values.some(isNumber);
    if (!areLabels || pairs.size === ageCount) return [];
    const names = listed(values.map(quoted));
    const message = advice((spell) => ({
      en: `Ages are repeated, since the column ${quoted(column.name)} stacks several tables: ${names}. Choose one with ${spell.option('only')}.`,
      id: `Usia muncul berulang, karena kolom ${quoted(column.name)} menumpuk beberapa tabel: ${names}. Pilih salah satu dengan opsi ${spell.name('only')}.`,
    }));
    return [
      question(
        'only',
        message,
        values.map((value) => rowChoiceOf(given, column, value)),
      ),
    ];
  });
}
