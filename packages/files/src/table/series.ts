// Chooses the columns that hold the rates.
import { type Issue, refuse } from '@cadangan/core';
import type { ColumnChoice } from '../content.ts';
import { refuseIfAny } from '../messages.ts';
import { chosenColumns } from '../sheets/header.ts';
import { type Group, KEY_FIELDS, type Role, roleOf } from './fields.ts';
import { gridAnswer } from './grid.ts';
import type { TableColumn, TableLayout } from './layout.ts';
import { type AgesOf, isSelect, plainest, recognized } from './recognize.ts';

/** A column of values, and the column of their ages. */
export interface Series {
  readonly column: TableColumn;
  readonly ages: TableColumn;
  readonly group: Group;
  readonly measure: 'q' | 'l';
}

function columnsOf({ columns }: TableLayout, given: readonly ColumnChoice[]): Map<string, TableColumn | null> {
  const issues: Issue[] = [];
  const chosen = chosenColumns(columns, given, issues);
  refuseIfAny(issues);
  return chosen;
}

/** The layout with the user's word on which columns hold the age, year and sex. */
export function withChosenKeys(layout: TableLayout, given: readonly ColumnChoice[]): TableLayout {
  const chosen = columnsOf(layout, given);
  const ages = chosen.get('age');
  const columns = layout.columns.map((column): TableColumn => {
    const field = [...chosen].find(([, other]) => other === column)?.[0];
    if (field) return { ...column, key: KEY_FIELDS.find((key) => key === field) };
    // A second table at the side keeps its own ages, under the same header.
    const isTwin = ages && column.parts[0] === ages.parts[0] && Math.abs(column.index - ages.index) > 1;
    const isOverruled = column.key === 'age' ? ages && !isTwin : column.key && chosen.has(column.key);
    return isOverruled ? { ...column, key: undefined } : column;
  });
  return { ...layout, columns };
}

function seriesIn(column: TableColumn, { group, measure, year, isByAttainedAge }: Role, agesOf: AgesOf): Series {
  const own = isSelect(column) ? undefined : column.meaning.offset;
  const offset = year === undefined ? own : isByAttainedAge ? -year : 0;
  return { column: { ...column, meaning: { ...column.meaning, year, offset } }, ages: agesOf(column), group, measure };
}

function refuseGroups(): never {
  return refuse(['columns'], {
    en: 'Choose one column for everyone (qx or lx), or one for each sex (male and female). A select column goes with one of them, once for each year: select1, or maleSelect1 and femaleSelect1.',
    id: 'Pilih satu kolom untuk semua orang (qx atau lx), atau satu untuk setiap jenis kelamin (male dan female). Kolom seleksi menyertai salah satunya, satu kali untuk setiap tahun: select1, atau maleSelect1 dan femaleSelect1.',
  });
}

/** Where one sex was chosen, the other comes along if exactly one column plainly holds it. */
function otherSex(
  [{ column: taken, group, measure }]: readonly Series[],
  layout: TableLayout,
  given: readonly ColumnChoice[],
  agesOf: AgesOf,
): Series[] {
  const other = group === 'MALE' ? 'FEMALE' : 'MALE';
  const isRuledOut = given.some(({ field }) => roleOf(field)?.group === other);
  const sexed = layout.columns.filter(
    ({ key, index, meaning }) => !key && index !== taken.index && meaning.sex === other,
  );
  const plain = plainest(sexed, layout);
  if (isRuledOut || plain.columns.length !== 1 || plain.measure !== measure) return [];
  return [{ column: plain.columns[0], ages: agesOf(plain.columns[0]), group: other, measure }];
}

/** Printed select tables put the ultimate rate of a later age in each row, with that age in a column beside it. */
function withUltimateAges(series: readonly Series[], { columns }: TableLayout): Series[] {
  if (!series.some(({ column }) => isSelect(column))) return [...series];
  const isLast = (index: number): boolean => !series.some(({ column }) => column.index > index && isSelect(column));
  return series.map((item) => {
    const { column, group } = item;
    if (isSelect(column) || column.meaning.offset) return item;
    const isOwnAges = (next: TableColumn | undefined): boolean =>
      next !== undefined &&
      (/^(x ?\+ ?\d+|att(ained|\.)? age)$/i.test(next.parts[0] ?? '') || (next.key === 'age' && isLast(next.index))) &&
      series.some((other) => other.group === group && isSelect(other.column) && other.column.index < next.index);
    return { ...item, ages: [columns[column.index + 1], columns[column.index - 1]].find(isOwnAges) ?? item.ages };
  });
}

export function seriesOf(layout: TableLayout, stated: readonly ColumnChoice[]): Series[] {
  const ageColumns = layout.columns.filter(({ key }) => key === 'age');
  if (ageColumns.length === 0)
    refuse(['columns'], { en: 'A table needs a column of ages.', id: 'Tabel memerlukan kolom usia.' });
  const agesOf = ({ index }: TableColumn): TableColumn =>
    ageColumns.findLast((ages) => ages.index < index) ?? ageColumns[0];
  const hasValues = stated.some(({ field, header }) => roleOf(field) && header.trim() !== '');
  const given = hasValues ? stated : gridAnswer(layout, stated);
  const chosen = [...columnsOf(layout, given)].flatMap(([field, column]) => {
    const role = roleOf(field);
    return role && column ? [seriesIn(column, role, agesOf)] : [];
  });

  let ultimate = chosen.filter(({ column }) => !isSelect(column));
  const groups = ultimate.map(({ group }) => group);
  if (new Set(groups).size < groups.length || (groups.length > 1 && groups.includes('unisex'))) refuseGroups();
  const select = chosen.filter(({ column }) => isSelect(column));
  if (ultimate.length === 0)
    ultimate = recognized(
      layout,
      given,
      agesOf,
      select.map(({ column }) => column.index),
    );
  else if (groups.length === 1 && groups[0] !== 'unisex' && select.length === 0)
    ultimate.push(...otherSex(ultimate, layout, given, agesOf));

  // A select column holds what its ultimate one does, rates or survivors, and for the same lives.
  const isOneGroup = ultimate.every(({ group }) => group === ultimate[0].group);
  const paired = select.map((item) => {
    const own = ultimate.find(({ group }) => group === item.group || (isOneGroup && item.group === 'unisex'));
    return own ? { ...item, group: own.group, measure: own.measure } : refuseGroups();
  });
  if (new Set(paired.map(({ group, column }) => `${group} ${column.meaning.year}`)).size < paired.length)
    refuseGroups();
  return withUltimateAges([...ultimate, ...paired], layout);
}
