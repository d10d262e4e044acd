// The option `only`: which rows to read.
import { type Choice, type Issue, type Note, note } from '@cadangan/core';
import type { Cell } from '../cells/cell.ts';
import { codeKey } from '../cells/codes.ts';
import { plain } from '../cells/words.ts';
import type { RowChoice } from '../content.ts';
import { listed, question, quoted, verbatim } from '../messages.ts';
import { advice } from '../spelling.ts';
import { type Column, columnsCalled, headerFault, namesOf } from './header.ts';
import type { Row } from './sheet.ts';

export interface Condition {
  readonly column: Column;
  readonly value: string;
  isMetBy(cell: Cell | undefined): boolean;
}

const READ_ALL = { en: 'Leave this condition out', id: 'Hapus syarat ini' };

function conditionOf(column: Column, value: string): Condition {
  const key = codeKey(value);
  return { column, value, isMetBy: (cell = '') => cell === value || codeKey(cell) === key };
}

export const meetsAll = (conditions: readonly Condition[], { cells }: Row): boolean =>
  conditions.every(({ column, isMetBy }) => isMetBy(cells[column.index]));

/** The answer that reads only the rows with `value` in `column`, among those that `given` leaves. */
export function rowChoiceOf(given: readonly RowChoice[], { name }: Column, value: string): Choice {
  return { label: verbatim(`${name} = ${value}`), value: [...given, { header: name, value }] };
}

/** A header that names no one column adds to `issues`. */
export function conditionsOf(
  columns: readonly Column[],
  given: readonly RowChoice[],
  sample: readonly Row[],
  issues: Issue[],
): Condition[] {
  return given.flatMap(({ header, value }, at) => {
    const found = columnsCalled(columns, header);
    if (found.length === 1) return [conditionOf(found[0], value)];
    const { en, id } = headerFault(header, found);
    const named = found.length > 0 ? found : columns;
    const others = given.toSpliced(at, 1);
    const holding = named.filter((column) => sample.some((row) => meetsAll([conditionOf(column, value)], row)));
    const message = advice((spell) => ({
      en: `${en} Correct it in ${spell.option('only')}. The columns are ${namesOf(named)}.`,
      id: `${id} Perbaiki pada opsi ${spell.name('only')}. Kolom yang ada: ${namesOf(named)}.`,
    }));
    const choices = holding.map((column) => rowChoiceOf(others, column, value));
    issues.push(question('only', message, [...choices, { label: READ_ALL, value: others }]));
    return [];
  });
}

/** The different values in a column, each as it is first written. */
export function valuesIn(rows: readonly Row[], { index }: Column): string[] {
  const values = new Map<string, string>();
  for (const { cells } of rows) {
    const key = codeKey(cells[index] ?? '');
    if (!values.has(key)) values.set(key, plain(cells[index] ?? ''));
  }
  return [...values.values()];
}

const worded = (conditions: readonly Condition[]): string =>
  listed(conditions.map(({ column, value }) => `${quoted(column.name)} = ${quoted(value)}`));

/** For conditions that no row meets. It offers other values for the first that leaves none of `sample`. */
export function noRowsQuestion(conditions: readonly Condition[], sample: readonly Row[]): Issue {
  const meeting = (count: number): Row[] => sample.filter((row) => meetsAll(conditions.slice(0, count), row));
  const at = Math.max(
    0,
    conditions.findIndex((_, count) => meeting(count + 1).length === 0),
  );
  const { column } = conditions[at];
  const kept = conditions.slice(0, at).map(({ column: { name }, value }) => ({ header: name, value }));
  const values = valuesIn(meeting(at), column).filter(Boolean);
  const message = advice((spell) => ({
    en: `No row has ${worded(conditions)}. Correct ${spell.option('only')}; the column ${quoted(column.name)} has ${listed(values.map(quoted)) || 'no values'}.`,
    id: `Tidak ada baris dengan ${worded(conditions)}. Perbaiki opsi ${spell.name('only')}; kolom ${quoted(column.name)} ${values.length > 0 ? `memuat ${listed(values.map(quoted))}` : 'kosong'}.`,
  }));
  const choices = values.map((value) => rowChoiceOf(kept, column, value));
  return question('only', message, [...choices, { label: READ_ALL, value: kept }]);
}

export function filterNotes(conditions: readonly Condition[], leftOut: number): Note[] {
  if (conditions.length === 0) return [];
  return [
    note(
      'ROWS_FILTERED',
      `Only the rows with ${worded(conditions)} were read, which leaves out ${leftOut}.`,
      `Hanya baris dengan ${worded(conditions)} yang dibaca, sehingga ${leftOut} baris dilewati.`,
    ),
  ];
}
