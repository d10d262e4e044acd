import type { Formula, Text } from '@cadangan/core';
import { type Cell, type Format, wholeNumbers } from './cell.ts';

export interface Heading {
  readonly label: Text;
  /** LaTeX. */
  readonly symbol: string;
}

/** A column that says which row is which. Nothing refers to it. */
export interface Index extends Heading {
  readonly at: (row: number) => number | string;
}

/** Its cells are made when they are first asked for, so a table holds only what the calculation needs. */
export class Column implements Heading {
  readonly label: Text;
  readonly symbol: string;
  readonly format: Format;
  /** By row, with gaps. */
  readonly cells: Cell[] = [];
  private readonly make: ((row: number) => Cell) | undefined;

  constructor({ label, symbol }: Heading, format: Format, make?: (row: number) => Cell) {
    this.label = label;
    this.symbol = symbol;
    this.format = format;
    this.make = make;
  }

  at(row: number): Cell {
    if (this.make) this.cells[row] ??= this.make(row);
    return this.cells[row];
  }

  /** The rows from `from` to just before `to`. */
  range(from: number, to: number): Formula {
    return { items: wholeNumbers(from, to).map((row) => this.at(row)) };
  }
}

export class Table {
  readonly title: Text;
  readonly indexes: readonly Index[];
  private readonly all = new Map<unknown, Column>();

  constructor(title: Text, indexes: readonly Index[]) {
    this.title = title;
    this.indexes = indexes;
  }

  add(heading: Heading, format: Format, make?: (row: number) => Cell): Column {
    return this.column(heading, heading, format, make);
  }

  /** The column under `key`, added if there is none. */
  column(key: unknown, heading: Heading, format: Format, make?: (row: number) => Cell): Column {
    return kept(this.all, key, () => new Column(heading, format, make));
  }

  /** Those that hold anything. */
  get columns(): Column[] {
    return [...this.all.values()].filter(({ cells }) => cells.length > 0);
  }

  /** Those that hold anything, in order. */
  get rows(): number[] {
    const { columns } = this;
    const length = Math.max(0, ...columns.map(({ cells }) => cells.length));
    return wholeNumbers(0, length).filter((row) => columns.some(({ cells }) => cells[row]));
  }
}

/** What `map` holds under `key`, made and kept if it holds nothing. */
export function kept<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}

export const DURATION: Index = { label: { en: 'Year', id: 'Tahun' }, symbol: 't', at: (t) => t };

export function agesOf(lives: readonly { age: number }[]): Index {
  const label = { en: lives.length > 1 ? 'Ages' : 'Age', id: 'Usia' };
  const at = (t: number) => (lives.length > 1 ? lives.map(({ age }) => age + t).join(':') : lives[0].age + t);
  return { label, symbol: '', at };
}

/** The columns that name a row of a table with `rowsAYear` rows a year. */
export function yearsAndMonths(rowsAYear: number): Index[] {
  if (rowsAYear === 1) return [DURATION];
  return [
    { ...DURATION, at: (row) => Math.floor(row / rowsAYear) },
    { label: { en: 'Month', id: 'Bulan' }, symbol: '', at: (row) => ((row % rowsAYear) * 12) / rowsAYear },
  ];
}
