// An unused column is asked about as soon as one of its cells would change a reserve.
import type { Issue } from '@cadangan/core';
import type { Cell } from '../cells/cell.ts';
import { readAmount } from '../cells/numbers.ts';
import { question } from '../messages.ts';
import { choiceOf, namesOf } from '../sheets/header.ts';
import type { Row } from '../sheets/sheet.ts';
import { advice } from '../spelling.ts';
import { cellAt, isNothing } from './cell.ts';
import { type Field, resembles, STAND_INS } from './fields.ts';
import { type HeaderColumn, holds } from './header-row.ts';
import type { Layout } from './layout.ts';
import { frequencyIn, frequencyNamed, policyStatusNamed, statusNamed } from './vocabulary.ts';

interface Values {
  read(cell: Cell): unknown;
  /** The value of a row that states none. */
  readonly usual: unknown;
  /** The words by which a column is suspected, whatever its header. */
  readonly word?: (cell: Cell) => unknown;
}

/** A larger number under "Jumlah" is money. */
const LARGEST_COUNT = 100_000;

function countIn(cell: Cell): number | undefined {
  const count = readAmount(cell, 'POINT') ?? readAmount(cell, 'COMMA');
  return count !== undefined && count < LARGEST_COUNT ? count : undefined;
}

/** The optional fields. One without `Values` is suspected only if it has no column, and then at any filled cell. */
const OPTIONAL: readonly (readonly [Field, Values?])[] = [
  ['premiumTerm'],
  ['age2'],
  ['birthDate2'],
  ['sex2'],
  ['premiumFrequency', { read: frequencyIn, usual: 'ANNUAL', word: frequencyNamed }],
  ['status', { read: statusNamed, usual: 'JOINT', word: statusNamed }],
  ['policyStatus', { read: policyStatusNamed, usual: 'ACTIVE', word: policyStatusNamed }],
  ['count', { read: countIn, usual: 1 }],
];

interface Suspect {
  readonly field: Field;
  readonly column: HeaderColumn;
  differs(cell: Cell, cells: readonly Cell[]): boolean;
}

function suspectsFor(field: Field, values: Values | undefined, layout: Layout): Suspect[] {
  const { fields, unread, settled, sample } = layout;
  const used = fields[field] ?? fields[STAND_INS[field] ?? field];
  const hasOneLife = !fields.age2 && !fields.birthDate2;
  if (settled.has(field) || (used && !values) || (hasOneLife && (field === 'status' || field === 'sex2'))) return [];
  return unread.flatMap((column) => {
    const isNamed = column.match?.field === field || resembles(column.name, field);
    if (!isNamed && !(values?.word && holds(sample, column, values.word))) return [];
    function differs(cell: Cell, cells: readonly Cell[]): boolean {
      const value = values?.read(cell);
      if (value === undefined) return !values || (field === 'premiumFrequency' && isNamed && !used);
      const stated = cellAt(cells, used);
      return value !== (stated === undefined ? values?.usual : values?.read(stated));
    }
    return [{ field, column, differs }];
  });
}

function questionOf(field: Field, suspected: readonly HeaderColumn[], { fields, answers }: Layout): Issue {
  const used = fields[field];
  const columns = used ? [...suspected, used] : suspected;
  const none = choiceOf(answers.columns, field, { name: '' }, { en: 'None of them', id: 'Tidak satu pun' });
  return question(
    'columns',
    advice((spell) => ({
      en: `${namesOf(columns)} may hold ${field}, which changes the reserve. With ${spell.option('columns')}, give ${field} its header, or an empty header if no column holds it.`,
      id: `${namesOf(columns)} mungkin memuat ${field}, yang memengaruhi cadangan. Dengan opsi ${spell.name('columns')}, isi judul kolom untuk ${field}, atau judul kosong jika tidak ada kolom yang memuatnya.`,
    })),
    [...columns.map((column) => choiceOf(answers.columns, field, column)), none],
  );
}

export interface UnusedWatch {
  add(row: Row): void;
  questions(): Issue[];
}

export function unusedWatch(layout: Layout): UnusedWatch {
  const suspects = OPTIONAL.flatMap(([field, values]) => suspectsFor(field, values, layout));
  const shown = new Set<Suspect>();
  return {
    add({ cells }) {
      for (const suspect of suspects) {
        const cell = cells[suspect.column.index] ?? '';
        if (!shown.has(suspect) && !isNothing(cell) && suspect.differs(cell, cells)) shown.add(suspect);
      }
    },
    questions: () =>
      OPTIONAL.flatMap(([field]) => {
        const columns = suspects.filter((suspect) => suspect.field === field && shown.has(suspect));
        return columns.length > 0
          ? [
              questionOf(
                field,
                columns.map(({ column }) => column),
                layout,
              ),
            ]
          : [];
      }),
  };
}
