// The names of a sheet's columns, and the user's choices among them.

import { type Choice, type Note, refuse, type Text } from '@cadangan/core';
import { keyOf } from '../cells/words.ts';
import type { ColumnChoice } from '../content.ts';
import { ask, listed, note, quoted, verbatim } from '../messages.ts';
import { advice } from '../spelling.ts';
import { columnLetters, type Row, textOf } from './sheet.ts';

export interface Column {
  readonly index: number;
  /** Unique in its sheet: what messages show, and what the option `columns` takes. */
  readonly name: string;
  /** The texts above the column, the lowest first. A merged cell counts for every column that it spans. */
  readonly parts: readonly string[];
}

const LONGEST_PART = 200;
const MOST_COLUMNS = 1000;

/** The columns under one or more rows of header. `spans` tells whether a text may be a merged cell's. */
export function columnsUnder(rows: readonly Row[], spans: (text: string) => boolean = () => true): Column[] {
  const width = Math.min(MOST_COLUMNS, Math.max(...rows.map(({ cells }) => cells.length)));
  const spanning = rows.map(() => '');
  const stacks = Array.from({ length: width }, (_, index) => {
    const parts: string[] = [];
    for (let level = rows.length - 1; level >= 0; level--) {
      const text = textOf(rows[level].cells[index]).slice(0, LONGEST_PART).replace(/\s+/g, ' ');
      if (text) spanning[level] = spans(text) ? text : '';
      const part = text || (parts.length > 0 ? spanning[level] : '');
      if (part) parts.push(part);
    }
    return parts;
  });
  const names = stacks.map((parts) => parts.toReversed().join(' '));
  return stacks.map((parts, index) => {
    const name = names[index];
    const isUnique = name !== '' && names.indexOf(name) === names.lastIndexOf(name);
    return { index, parts, name: isUnique ? name : `${name} [${columnLetters(index)}]`.trim() };
  });
}

/** The columns that `header` could mean: by their exact name if any has it, else in any case and spacing. */
export function columnsCalled(columns: readonly Column[], header: string): Column[] {
  const key = keyOf(header);
  const tests = [
    ({ name }: Column) => name === header.trim(),
    ({ parts }: Column) => parts[0] === header.trim(),
    ({ name, parts }: Column) => key !== '' && [name, ...parts].some((text) => keyOf(text) === key),
  ];
  return tests.map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
}

export const namesOf = (columns: readonly Column[]): string => listed(columns.map(({ name }) => quoted(name)));

/** The answer that gives `column` to `field`, and keeps the other choices. */
export function choiceOf(given: readonly ColumnChoice[], field: string, { name }: Column, label?: Text): Choice {
  const others = given.filter((choice) => choice.field !== field);
  return { label: label ?? verbatim(name), value: [...others, { field, header: name }] };
}

export function askColumn(
  problem: Text,
  given: readonly ColumnChoice[],
  field: string,
  columns: readonly Column[],
): never {
  return ask(
    'columns',
    advice((spell) => ({
      en: `${problem.en} Say with ${spell.option('columns')} which one holds ${field}: ${namesOf(columns)}.`,
      id: `${problem.id} Tentukan dengan opsi ${spell.name('columns')} kolom mana yang memuat ${field}: ${namesOf(columns)}.`,
    })),
    columns.map((column) => choiceOf(given, field, column)),
  );
}

/** The user's choices, each with its field spelled as in `fields`. */
export function checkChoices(
  given: readonly ColumnChoice[] | null | undefined,
  fields: readonly string[],
): ColumnChoice[] {
  const seen = new Set<string>();
  return (given ?? []).map(({ field: spelled, header }, at) => {
    const field =
      fields.find((known) => keyOf(known) === keyOf(spelled)) ??
      refuse(['columns', at, 'field'], {
        en: `${quoted(spelled)} is not a field of this kind of file. The fields are ${fields.join(', ')}.`,
        id: `${quoted(spelled)} bukan isian untuk berkas jenis ini. Isian yang ada: ${fields.join(', ')}.`,
      });
    if (seen.has(field)) {
      refuse(['columns', at, 'field'], {
        en: `${field} is given twice; choose one column for it.`,
        id: `${field} disebut dua kali; pilih satu kolom saja.`,
      });
    }
    seen.add(field);
    return { field, header };
  });
}

/** The column of each chosen field; null where the user said that there is none. */
export function chosenColumns(columns: readonly Column[], given: readonly ColumnChoice[]): Map<string, Column | null> {
  const named = columns.filter(({ parts }) => parts.length > 0);
  return new Map(
    given.map(({ field, header }) => {
      if (header.trim() === '') return [field, null];
      const found = columnsCalled(columns, header);
      if (found.length === 1) return [field, found[0]];
      const problem =
        found.length === 0
          ? { en: `No column is headed ${quoted(header)}.`, id: `Tidak ada kolom berjudul ${quoted(header)}.` }
          : {
              en: `Several columns are headed ${quoted(header)}.`,
              id: `Ada beberapa kolom berjudul ${quoted(header)}.`,
            };
      return askColumn(problem, given, field, found.length > 0 ? found : named.length > 0 ? named : columns);
    }),
  );
}

export const unreadColumnsNote = (columns: readonly Column[]): Note =>
  note('COLUMNS_IGNORED', `Columns not used: ${namesOf(columns)}.`, `Kolom yang tidak dipakai: ${namesOf(columns)}.`);
