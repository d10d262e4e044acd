// The columns of rates that a table's header names, and the questions where it leaves them open.
import { refuse, type Text } from '@cadangan/core';
import { isNumber, readNumber, shifted } from '../cells/numbers.ts';
import type { ColumnChoice } from '../content.ts';
import { ask, quoted } from '../messages.ts';
import { choiceOf, namesOf } from '../sheets/header.ts';
import { isBlank, type Row, textOf } from '../sheets/sheet.ts';
import { advice } from '../spelling.ts';
import { fieldOf, type Group } from './fields.ts';
import { isYear, readAge, type TableColumn, type TableLayout } from './layout.ts';
import { isBareSymbol, namesOtherQuantity } from './meaning.ts';
import type { Series } from './series.ts';

export const isSelect = ({ meaning }: TableColumn): boolean => meaning.year !== undefined;

/** Whether the cells could be death rates: from 0 to 1, and not flags, a constant, or falling from near 1 as px does. */
export function mayHoldRates({ index, meaning }: TableColumn, { body, columns }: TableLayout): boolean {
  const ages = columns.filter(({ key }) => key === 'age');
  const values = body.flatMap(({ cells }) => {
    const text = textOf(cells[index]);
    const bare = text.replace(/[%‰]$/, '');
    const value = readNumber(bare, bare.includes(',') ? 'COMMA' : 'POINT');
    const isData = value !== undefined && ages.some((column) => readAge(cells[column.index]));
    return isData ? [shifted(value, bare !== text ? -2 : (meaning.powerOfTen ?? 0))] : [];
  });
  const within = values.filter((value) => value > 0 && value < 1);
  const isVaried = values.length === 1 || new Set(within).size > 1;
  const rises = within[0] < 0.5 || within[0] < within[within.length - 1];
  return isVaried && rises && values.every((value) => value >= 0 && value <= 1);
}

function askAmong(problem: Text, all: readonly Omit<Series, 'ages'>[], given: readonly ColumnChoice[]): never {
  const ultimate = all.filter(({ column }) => !isSelect(column));
  const options = ultimate.length > 0 ? ultimate : all;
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
    en: `${header.number > 0 ? `The header in row ${header.number}` : 'The file has no header, and so'} names no column of death rates (qx, male, female) or of survivors (lx).`,
    id: `${header.number > 0 ? `Judul kolom pada baris ${header.number}` : 'Berkas ini tanpa judul kolom, sehingga'} tidak menyebut peluang kematian (qx, laki-laki, perempuan) atau jumlah orang hidup (lx).`,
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

/** Survivors, without l(x+1) unless it ends a select table, and without Lx, the years lived, beside lx. */
function survivorsAmong(columns: readonly TableColumn[]): TableColumn[] {
  const all = columns.filter(({ meaning }) => meaning.measure === 'l');
  const counts = all.some(isSelect) ? all : all.filter(({ meaning }) => !meaning.offset);
  const small = counts.filter(({ name }) => !/L[_( ]?x/.test(name));
  return small.length > 0 ? small : counts;
}

/** Of the columns that could be read, those that the header marks as rates, or else as survivors. */
export function plainest(
  columns: readonly TableColumn[],
  layout: TableLayout,
): { columns: TableColumn[]; measure: 'q' | 'l' } {
  const rates = columns.filter(({ meaning }) => meaning.measure === 'q');
  const counts = survivorsAmong(columns);
  const sexed = columns.filter(({ meaning }) => !meaning.measure && meaning.sex);
  const hasPair = new Set(sexed.map(({ meaning }) => meaning.sex)).size > 1;
  const words = sexed.filter(
    ({ meaning, parts }) =>
      !meaning.isLetter || (parts.length > 1 && hasPair) || (rates.length === 0 && (hasPair || counts.length === 0)),
  );
  const covered = new Set(rates.flatMap(({ meaning: { sex, year } }) => (sex && year === undefined ? [sex] : [])));
  const isWanted = (column: TableColumn): boolean =>
    (covered.size < 2 && !covered.has(column.meaning.sex ?? 'P') && (rates.length === 0 || !column.meaning.isLetter)) ||
    mayHoldRates(column, layout);
  const all = [...rates, ...words.filter(isWanted)].sort((a, b) => a.index - b.index);
  return all.length > 0 ? { columns: all, measure: 'q' } : { columns: counts, measure: 'l' };
}

const isOtherYear = ({ meaning, parts }: TableColumn): boolean => meaning.measure === 'OTHER' && parts.some(isYear);

/**
 * Unused columns whose cells look like rates, where they must be asked about: beside survivors, in a table of their
 * own, or beside rates that have no more than a word in their heading to recommend them.
 */
function unnamedRivals(
  series: readonly Series[],
  free: readonly TableColumn[],
  layout: TableLayout,
  agesOf: AgesOf,
): TableColumn[] {
  const isNamed = series.every(
    ({ column, measure }) =>
      measure === 'q' && (column.meaning.sex || isSelect(column) || isBareSymbol(column.parts[0] ?? '')),
  );
  return free.filter(
    (column) =>
      !series.some((item) => item.column === column) &&
      (!isNamed || !series.some(({ ages }) => ages === agesOf(column))) &&
      (column.parts.length > 0 || series[0].measure === 'l') &&
      !namesOtherQuantity(column.parts[0] ?? '') &&
      !isOtherYear(column) &&
      mayHoldRates(column, layout),
  );
}

export type AgesOf = (column: TableColumn) => TableColumn;

/** `taken` are the columns that the user has given to other fields. */
export function recognized(
  layout: TableLayout,
  given: readonly ColumnChoice[],
  agesOf: AgesOf,
  taken: readonly number[],
): Series[] {
  const { body } = layout;
  const isFree = ({ key, index }: TableColumn): boolean =>
    !key && !taken.includes(index) && body.some(({ cells }) => !isBlank(cells[index]));
  const free = layout.columns.filter(isFree);
  const { columns, measure } = plainest(free, layout);
  if (columns.length === 0) askUnknown({ ...layout, columns: free }, given);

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
  const rivals = unnamedRivals(series, free, layout, agesOf)
    .map((column) => {
      const { sex } = column.meaning;
      const group: Group = (sex === 'P' ? meaningOfP : sex) ?? 'unisex';
      return { column, group, measure: 'q' as const };
    })
    // Beside rates for each sex, one more column of the same table is for both together.
    .filter(
      ({ column, group }) =>
        measure === 'l' || group !== 'unisex' || groups.size < 2 || agesOf(column) !== series[0].ages,
    );
  if (isContested || rivals.length > 0) {
    const problem = { en: 'Several columns could be meant.', id: 'Ada beberapa kolom yang mungkin dimaksud.' };
    askAmong(
      problem,
      [...series, ...rivals].sort((a, b) => a.column.index - b.column.index),
      given,
    );
  }
  return series;
}
