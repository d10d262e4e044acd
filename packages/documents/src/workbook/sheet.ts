// A sheet is a stack of blocks. Adding one gives each of its cells an address.
import type { Quantity, Text } from '@cadangan/core';
import type { Cell, Format, Line } from '../model/cell.ts';
import type { Table } from '../model/table.ts';
import type { Language } from '../request.ts';

export type Style =
  'title' | 'heading' | 'text' | 'remark' | 'warning' | 'header' | 'index' | 'input' | 'pasted' | 'stale';

export type Content =
  | { readonly text: string | number }
  | { readonly symbol: string }
  | { readonly cell: Cell; readonly format: Format; readonly largest: number }
  /** A formula that gives text, and is empty as the workbook is written. */
  | { readonly alarm: () => string };

export type Entry = Content & { readonly style?: Style; readonly span?: number };

export interface Address {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column: number;
}

/** Cells under one label, for the list of pasted values. */
export interface Group {
  readonly label: string;
  readonly cells: readonly Cell[];
}

export interface Chart {
  readonly title: string;
  readonly row: number;
  readonly table: Table;
  /** The address of the table's first heading. */
  readonly corner: Address;
}

/** The columns that a line's label takes, and those that a line of text does. */
const [LABEL_SPAN, TEXT_SPAN] = [4, 6];

export class Sheet {
  readonly name: string;
  readonly rows: (Entry | null)[][] = [];
  readonly groups: Group[] = [];
  /** The decimals of money. */
  readonly decimals: number;
  /** Those that stay in view. */
  frozenRows = 0;
  chart: Chart | undefined;
  private readonly language: Language;
  private readonly addresses: Map<Quantity, Address>;

  constructor(name: string, language: Language, decimals: number, addresses: Map<Quantity, Address>) {
    this.name = name;
    this.language = language;
    this.decimals = decimals;
    this.addresses = addresses;
  }

  /** Returns the address of the row's first cell. */
  add(...entries: (Entry | null)[]): Address {
    const cells = entries.flatMap((entry) => [entry, ...new Array<null>((entry?.span ?? 1) - 1).fill(null)]);
    const row = this.rows.push(cells) - 1;
    for (const [column, entry] of cells.entries()) {
      if (entry && 'cell' in entry) this.addresses.set(entry.cell, { sheet: this, row, column });
    }
    return { sheet: this, row, column: 0 };
  }

  text(text: Text, style: Style = 'text'): void {
    if (style === 'heading' && this.rows.length > 2) this.add();
    this.add({ text: text[this.language], style, span: TEXT_SPAN });
  }

  alarm(formula: () => string): Address {
    return this.add({ alarm: formula, style: 'warning', span: TEXT_SPAN });
  }

  fact(label: Text, words: Text): void {
    this.add(
      { text: label[this.language], style: 'text', span: 3 },
      { text: words[this.language], style: 'text', span: 3 },
    );
  }

  lines(heading: Text, lines: readonly Line[]): void {
    if (lines.length > 0) this.text(heading, 'heading');
    for (const { label, symbol, format, cell } of lines) {
      const text = label[this.language];
      this.add({ text, style: 'text', span: LABEL_SPAN }, { symbol }, { cell, format, largest: Math.abs(cell.value) });
      this.groups.push({ label: text, cells: [cell] });
    }
  }

  /** Returns the address of its first heading. An empty table is left out. */
  table({ title, indexes, columns, rows }: Table): Address | undefined {
    if (columns.length === 0) return undefined;
    this.text(title, 'heading');
    const headings = [...indexes, ...columns];
    const corner = this.add(...headings.map(({ label }): Entry => ({ text: label[this.language], style: 'header' })));
    if (columns.some(({ symbol }) => symbol))
      this.add(...headings.map(({ symbol }): Entry => ({ symbol, style: 'header' })));
    const sizes = columns.map(({ cells }) => cells.reduce((most, { value }) => Math.max(most, Math.abs(value)), 0));
    for (const row of rows) {
      this.add(
        ...indexes.map(({ at }): Entry => ({ text: at(row), style: 'index' })),
        ...columns.map(({ cells, format }, k) => (cells[row] ? { cell: cells[row], format, largest: sizes[k] } : null)),
      );
    }
    for (const { label, cells } of columns) {
      this.groups.push({ label: label[this.language] || title[this.language], cells: Object.values(cells) });
    }
    return corner;
  }
}

function columnName(column: number): string {
  return (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

/** A cell or a range, as the sheet `from` writes it. With no such sheet it is absolute, as a name or a chart needs. */
export function referenceTo(first: Address, last: Address = first, from?: Sheet): string {
  const $ = from ? '' : '$';
  const [start, end] = [first, last].map(({ row, column }) => `${$}${columnName(column)}${$}${row + 1}`);
  const sheet = first.sheet === from ? '' : `'${first.sheet.name.replaceAll("'", "''")}'!`;
  return sheet + (start === end ? start : `${start}:${end}`);
}
