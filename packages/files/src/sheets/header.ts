// The names of a sheet's columns, and the user's choices among them.

import { type Choice, type Issue, type Note, note, type Text } from '@cadangan/core';
import { keyOf } from '../cells/words.ts';
import type { ColumnChoice } from '../content.ts';
import { ask, gather, listed, quoted, verbatim } from '../messages.ts';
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
    return { index, parts, name: isUnique ? name : `${name} ${letterOf({ index })}`.trim() };
  });
}

export const letterOf = ({ index }: Pick<Column, 'index'>): string => `[${columnLetters(index)}]`;

export const isLetter = (header: string): boolean => /^\[[a-z]{1,3}\]$/i.test(header.trim());

/** The columns that `header` could mean: by their exact name, else by their letter, else in any case and spacing. */
export function columnsCalled<Item extends Column>(columns: readonly Item[], header: string): Item[] {
  const key = isLetter(header) ? '' : keyOf(header);
  const tests = [
    ({ name }: Column) => name === header.trim(),
    ({ parts }: Column) => parts[0] === header.trim(),
    (column: Column) => letterOf(column) === header.trim().toUpperCase(),
    ({ name, parts }: Column) => key !== '' && [name, ...parts].some((text) => keyOf(text) === key),
  ];
  return tests.map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
}

export const namesOf = (columns: readonly Column[]): string => listed(columns.map(({ name }) => quoted(name)));

/** The answer that gives `column` to `field`, and keeps the other choices. */
export function choiceOf(
  given: readonly ColumnChoice[],
  field: string,
  { name }: Pick<Column, 'name'>,
  label?: Text,
): Choice {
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

/** The column of each chosen field; null where the user said that there is none. A wrong header adds to `issues`. */
export function chosenColumns<Item extends Column>(
  columns: readonly Item[],
  given: readonly ColumnChoice[],
  issues: Issue[],
): Map<string, Item | null> {
  const named = columns.filter(({ parts }) => parts.length > 0);
  function columnOf({ field, header }: ColumnChoice): Item | null {
    if (header.trim() === '') return null;
    const found = columnsCalled(columns, header);
    if (found.length === 1) return found[0];
    return askColumn(
      headerFault(header, found),
      given,
      field,
      [found, named, columns].find(({ length }) => length) ?? [],
    );
  }
  return new Map(given.map((choice) => [choice.field, gather(issues, () => columnOf(choice)) ?? null]));
}

/** Why `header` does not name one column. */
export function headerFault(header: string, found: readonly Column[]): Text {
  return found.length === 0
    ? { en: `No column is headed ${quoted(header)}.`, id: `Tidak ada kolom berjudul ${quoted(header)}.` }
    : { en: `Several columns are headed ${quoted(header)}.`, id: `Ada beberapa kolom berjudul ${quoted(header)}.` };
}

export const unreadColumnsNote = (columns: readonly Column[]): Note =>
  note('COLUMNS_IGNORED', `Columns not used: ${namesOf(columns)}.`, `Kolom yang tidak dipakai: ${namesOf(columns)}.`);
