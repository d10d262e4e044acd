// Ages down the side and 0, 1, 2, ... across the top: select rates, by age at selection or by attained age.
import type { Choice, Text } from '@cadangan/core';
import { plain } from '../cells/words.ts';
import type { ColumnChoice } from '../content.ts';
import { ask } from '../messages.ts';
import { namesOf } from '../sheets/header.ts';
import { advice } from '../spelling.ts';
import { fieldOf, type Group } from './fields.ts';
import type { TableColumn, TableLayout } from './layout.ts';
import { isSelect, mayHoldRates } from './recognize.ts';

interface Grid {
  readonly group: Group;
  readonly select: readonly TableColumn[];
  readonly ultimate: TableColumn;
}

const DURATION =
  /^(?:(?:fe)?male[ _]?)?(?:dur(?:ations?|asi|\.)?|(?:policy )?year|yr|tahun(?: polis)?(?: ke)?|[dt])?[ _=-]{0,3}(\d\d?) ?(?:\+|and over|or more|ke atas)?$/i;

const durationOf = (column: TableColumn | undefined): number =>
  column && !column.key && !isSelect(column) ? Number(DURATION.exec(plain(column.parts[0] ?? ''))?.[1]) : Number.NaN;

function gridsIn(layout: TableLayout): Grid[] {
  const { columns } = layout;
  const grids: Grid[] = [];
  for (let start = 0, end = 1; start < columns.length; start = end++) {
    if (!(durationOf(columns[start]) <= 1)) continue;
    while (durationOf(columns[end]) === durationOf(columns[end - 1]) + 1) end++;
    const run = columns.slice(start, end);
    if (!run.some((column) => mayHoldRates(column, layout))) continue;
    const { sex } = run[0].meaning;
    const isUltimate = (column: TableColumn | undefined): column is TableColumn =>
      column !== undefined &&
      !column.key &&
      !(durationOf(column) >= 0) &&
      column.meaning.measure !== 'OTHER' &&
      mayHoldRates(column, layout);
    const beside = [columns[end], columns[start - 1]].filter(isUltimate).find(({ meaning }) => meaning.sex === sex);
    const isOpen = /\D$/.test(run[run.length - 1].parts[0]);
    const ultimate = beside && !isOpen ? beside : run[run.length - 1];
    const select = run.filter((column) => column !== ultimate);
    const isLone = run.length === 1 && durationOf(run[0]) !== 0;
    if (select.length > 0 && !isLone)
      grids.push({ group: sex === 'MALE' || sex === 'FEMALE' ? sex : 'unisex', select, ultimate });
  }
  return grids;
}

/** Without `isByAttainedAge`, the ultimate rates alone. */
function columnsFor(grids: readonly Grid[], isByAttainedAge?: boolean): ColumnChoice[] {
  return grids.flatMap(({ group, select, ultimate }) => [
    ...(isByAttainedAge === undefined ? [] : select).map(({ name }, year) => ({
      field: fieldOf({ group, measure: 'q', year, isByAttainedAge }),
      header: name,
    })),
    { field: fieldOf({ group, measure: 'q' }), header: ultimate.name },
  ]);
}

const READINGS: readonly (readonly [Text, boolean?])[] = [
  [{ en: 'Select rates, by age at selection', id: 'Angka seleksi, menurut usia masuk' }, false],
  [{ en: 'Select rates, by attained age', id: 'Angka seleksi, menurut usia yang dicapai' }, true],
  [{ en: 'The ultimate rates only', id: 'Angka ultima saja' }],
];

/** Whether the headers are the very names of the fields: `duration0`, `duration1`, and `qx` or a sex. */
const namesFields = ({ select, ultimate }: Grid): boolean =>
  select.every(({ parts }, year) => new RegExp(`duration[ _]?${year}$`, 'i').test(parts[0])) &&
  !(durationOf(ultimate) >= 0) &&
  (ultimate.meaning.measure === 'q' || ultimate.meaning.sex !== undefined);

/** The user's choices, with those that a grid's headers make for it. Any other grid is asked about. */
export function gridAnswer(layout: TableLayout, given: readonly ColumnChoice[]): readonly ColumnChoice[] {
  const grids = gridsIn(layout);
  if (grids.length === 0) return given;
  const groups = new Set(grids.map(({ group }) => group));
  const areOneTable = groups.size === grids.length && (grids.length === 1 || !groups.has('unisex'));
  const answer = (columns: ColumnChoice[]): ColumnChoice[] => [
    ...given.filter(({ field }) => !columns.some((column) => column.field === field)),
    ...columns,
  ];
  const saysSelection = layout.columns.some(
    ({ key, name }) => key === 'age' && /issue|entry|select|masuk|\[/i.test(name),
  );
  if (areOneTable && !saysSelection && grids.every(namesFields)) return answer(columnsFor(grids, true));

  const choices = (areOneTable ? [grids] : grids.map((grid) => [grid])).flatMap((table) =>
    READINGS.map(([{ en, id }, isByAttainedAge]): Choice => {
      const which = areOneTable ? '' : ` (${table[0].ultimate.name})`;
      return { label: { en: en + which, id: id + which }, value: answer(columnsFor(table, isByAttainedAge)) };
    }),
  );
  const select = namesOf(grids.flatMap((grid) => grid.select));
  const ultimate = namesOf(grids.map((grid) => grid.ultimate));
  const message = advice((spell) => ({
    en: `The columns ${select} look like select rates by duration, and the rows may go by age at selection or by attained age. With ${spell.option('columns')}, name the ultimate rates as qx (perhaps ${ultimate}), and the others as select1, select2, … (by age at selection) or duration0, duration1, … (by attained age).`,
    id: `Kolom ${select} tampak seperti angka seleksi menurut durasi, dan barisnya bisa menurut usia masuk atau usia yang dicapai. Dengan opsi ${spell.name('columns')}, sebut angka ultima sebagai qx (mungkin ${ultimate}), dan yang lain sebagai select1, select2, … (menurut usia masuk) atau duration0, duration1, … (menurut usia yang dicapai).`,
  }));
  return ask('columns', message, choices);
}
