// Chooses the columns that hold the rates.

import { type Mortality, refuse, type Text } from '@cadangan/core';
import { isNumber, readNumber } from '../cells/numbers.ts';
import type { ColumnChoice } from '../content.ts';
import { ask, quoted } from '../messages.ts';
import { choiceOf, chosenColumns, namesOf } from '../sheets/header.ts';
import { isBlank, type Row } from '../sheets/sheet.ts';
import { advice } from '../spelling.ts';
import { readAge, type TableColumn, type TableLayout } from './layout.ts';

export type Group = keyof Mortality;

const VALUE_FIELDS = {
  qx: { group: 'unisex', measure: 'q' },
  male: { group: 'MALE', measure: 'q' },
  female: { group: 'FEMALE', measure: 'q' },
  lx: { group: 'unisex', measure: 'l' },
  maleLx: { group: 'MALE', measure: 'l' },
  femaleLx: { group: 'FEMALE', measure: 'l' },
} as const;
type ValueField = keyof typeof VALUE_FIELDS;

export const TABLE_FIELDS = ['age', ...Object.keys(VALUE_FIELDS), 'year', 'sex'];

/** A column of values, and the column of their ages. */
export interface Series {
  readonly column: TableColumn;
  readonly ages: TableColumn;
  readonly group: Group;
  readonly measure: 'q' | 'l';
}

function fieldOf({ group, measure }: Pick<Series, 'group' | 'measure'>): string {
  const fields = Object.keys(VALUE_FIELDS) as ValueField[];
  return fields.find((field) => VALUE_FIELDS[field].group === group && VALUE_FIELDS[field].measure === measure) ?? 'qx';
}

function askAmong(problem: Text, options: readonly Omit<Series, 'ages'>[], given: readonly ColumnChoice[]): never {
  const names = namesOf([...new Set(options.map(({ column }) => column))]);
  const choices = options.map((series) => {
    const label = `${series.column.name} (${fieldOf(series)})`;
    return choiceOf(given, fieldOf(series), series.column, { en: label, id: label });
  });
  // With rival columns for each sex, the nth of one sex goes with the nth of the other.
  const [males, females] = ['MALE', 'FEMALE'].map((group) => options.filter((series) => series.group === group));
  const pairs =
    males.length !== females.length
      ? []
      : males.flatMap((male, at) => {
          const female = females[at];
          if (male.column === female.column) return [];
          const label = `${male.column.name} + ${female.column.name}`;
          const withMale = [...given, { field: fieldOf(male), header: male.column.name }];
          return [choiceOf(withMale, fieldOf(female), female.column, { en: label, id: label })];
        });
  return ask(
    'columns',
    advice((spell) => ({
      en: `${problem.en} Say with ${spell.option('columns')} which to read as qx, male, female or lx: ${names}.`,
      id: `${problem.id} Tentukan dengan opsi ${spell.name('columns')} mana yang dibaca sebagai qx, male, female, atau lx: ${names}.`,
    })),
    [...pairs, ...choices],
  );
}

function askUnknown({ columns, body, header }: TableLayout, given: readonly ColumnChoice[]): never {
  const problem = {
    en: `The header in row ${header.number} names no column of death rates (qx, male, female) or of survivors (lx).`,
    id: `Judul kolom pada baris ${header.number} tidak menyebut peluang kematian (qx, laki-laki, perempuan) atau jumlah orang hidup (lx).`,
  };
  const options = columns.flatMap((column) => {
    const first = body.find(({ cells }) => isNumber(cells[column.index] ?? ''))?.cells[column.index];
    if (column.key || first === undefined) return [];
    const isCount = Math.max(readNumber(first, 'POINT') ?? 0, readNumber(first, 'COMMA') ?? 0) >= 1000;
    return [{ column, group: 'unisex', measure: isCount ? 'l' : 'q' } as const];
  });
  return options.length > 0 ? askAmong(problem, options, given) : refuse([], problem);
}

function agesIn({ ages, column }: Series, body: readonly Row[]): Set<number | undefined> {
  const rows = body.filter(({ cells }) => !isBlank(cells[column.index]));
  return new Set(rows.flatMap(({ cells }) => readAge(cells[ages.index])?.age ?? []));
}

/** A long table is often folded into blocks side by side, each with its own ages. Other twins are rivals. */
function areRivals(twins: readonly Series[], body: readonly Row[]): boolean {
  if (twins.length < 2) return false;
  if (new Set(twins.map(({ ages }) => ages)).size < twins.length) return true;
  const sets = twins.map((series) => agesIn(series, body));
  return new Set(sets.flatMap((set) => [...set])).size < sets.reduce((sum, { size }) => sum + size, 0);
}

/** Of the columns that could be read, those that the header marks most plainly. */
function plainest(columns: readonly TableColumn[]): { columns: TableColumn[]; measure: 'q' | 'l' } {
  const rates = columns.filter(({ meaning }) => meaning.measure === 'q');
  const counts = columns.filter(({ meaning }) => meaning.measure === 'l');
  const sexed = columns.filter(({ meaning }) => !meaning.measure && meaning.sex);
  const hasPair = new Set(sexed.map(({ meaning }) => meaning.sex)).size > 1;
  const words = sexed.filter(
    ({ meaning }) => !meaning.isLetter || (rates.length === 0 && (hasPair || counts.length === 0)),
  );
  const covered = new Set(rates.flatMap(({ meaning: { sex, year } }) => (sex && year === undefined ? [sex] : [])));
  const all = [...rates, ...words.filter(({ meaning: { sex } }) => covered.size < 2 && sex && !covered.has(sex))];
  if (all.length > 0) return { columns: all, measure: 'q' };
  // Beside lx, Lx is the years lived.
  const small = counts.filter(({ name }) => !/L[_( ]?x/.test(name));
  return { columns: small.length > 0 ? small : counts, measure: 'l' };
}

function recognized(
  layout: TableLayout,
  given: readonly ColumnChoice[],
  agesOf: (column: TableColumn) => TableColumn,
): Series[] {
  const { body } = layout;
  const isUsed = ({ key, index }: TableColumn): boolean => !key && body.some(({ cells }) => !isBlank(cells[index]));
  const { columns, measure } = plainest(layout.columns.filter(isUsed));
  if (columns.length === 0) askUnknown(layout, given);

  const partners = new Set(columns.flatMap(({ meaning }) => meaning.partner ?? []));
  const meaningOfP = partners.size !== 1 ? undefined : partners.has('L') ? 'FEMALE' : 'MALE';
  const all = columns.map((column): Series => {
    const { sex } = column.meaning;
    const problem = {
      en: `${quoted(column.name)} is ambiguous: P may be perempuan (female) or pria (male).`,
      id: `${quoted(column.name)} bermakna ganda: P bisa berarti perempuan atau pria.`,
    };
    const either = (['FEMALE', 'MALE'] as const).map((group) => ({ column, group, measure }));
    const group = sex === 'P' ? (meaningOfP ?? askAmong(problem, either, given)) : (sex ?? 'unisex');
    return { column, ages: agesOf(column), group, measure };
  });

  const groups = new Set(all.map(({ group }) => group));
  const series = groups.size === 3 ? all.filter(({ group }) => group !== 'unisex') : all;
  const role = ({ group, column }: Series): string => `${group} ${column.meaning.year}`;
  const isContested =
    (groups.size === 2 && groups.has('unisex')) ||
    [...new Set(series.map(role))].some((name) =>
      areRivals(
        series.filter((item) => role(item) === name),
        body,
      ),
    );
  if (isContested)
    askAmong({ en: 'Several columns could be meant.', id: 'Ada beberapa kolom yang mungkin dimaksud.' }, series, given);
  return series;
}

/** The layout with the user's word on which columns hold the age, year and sex. */
export function withChosenKeys(layout: TableLayout, given: readonly ColumnChoice[]): TableLayout {
  const chosen = chosenColumns(layout.columns, given);
  const columns = layout.columns.map((column): TableColumn => {
    const field = [...chosen].find(([, other]) => other === column)?.[0];
    if (field) return { ...column, key: field === 'age' || field === 'year' || field === 'sex' ? field : undefined };
    return column.key && chosen.has(column.key) ? { ...column, key: undefined } : column;
  });
  return { ...layout, columns };
}

export function seriesOf(layout: TableLayout, given: readonly ColumnChoice[]): Series[] {
  const ageColumns = layout.columns.filter(({ key }) => key === 'age');
  if (ageColumns.length === 0)
    refuse(['columns'], { en: 'A table needs a column of ages.', id: 'Tabel memerlukan kolom usia.' });
  const agesOf = ({ index }: TableColumn): TableColumn =>
    ageColumns.findLast((ages) => ages.index < index) ?? ageColumns[0];
  const choices = [...chosenColumns(layout.columns, given)].filter(([field]) => field in VALUE_FIELDS);
  const chosen = choices.flatMap(([field, found]): Series[] => {
    const column = found && layout.columns[found.index];
    return column ? [{ column, ages: agesOf(column), ...VALUE_FIELDS[field as ValueField] }] : [];
  });
  const groups = chosen.map(({ group }) => group);
  if (new Set(groups).size < groups.length || (groups.length > 1 && groups.includes('unisex'))) {
    refuse(['columns'], {
      en: 'Choose one column for everyone (qx or lx), or one for each sex (male and female).',
      id: 'Pilih satu kolom untuk semua orang (qx atau lx), atau satu untuk setiap jenis kelamin (male dan female).',
    });
  }
  if (chosen.length === 0) return recognized(layout, given, agesOf);
  if (groups.length > 1 || groups[0] === 'unisex') return chosen;

  // One sex was chosen. The other comes along if exactly one column plainly holds it.
  const [{ column: taken, group, measure }] = chosen;
  const other = group === 'MALE' ? 'FEMALE' : 'MALE';
  const isRuledOut = choices.some(([field]) => VALUE_FIELDS[field as ValueField].group === other);
  const plain = plainest(
    layout.columns.filter((column) => !column.key && column !== taken && column.meaning.sex === other),
  );
  if (isRuledOut || plain.columns.length !== 1 || plain.measure !== measure) return chosen;
  return [...chosen, { column: plain.columns[0], ages: agesOf(plain.columns[0]), group: other, measure }];
}
