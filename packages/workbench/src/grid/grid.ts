// A table of results, and its text for the clipboard and for CSV.
import type { DecimalMark } from '../numbers/parse.ts';

export type Cell = number | string | null;

export interface GridColumn {
  readonly title: string;
  /** Decimal places shown. A column without them holds text. Exports keep every digit. */
  readonly decimals?: number;
  /** Its text is sentences, which may wrap. */
  readonly isProse?: boolean;
}

export interface Grid {
  readonly columns: readonly GridColumn[];
  readonly rows: readonly (readonly Cell[])[];
}

/** A spreadsheet keeps 15 digits. */
const DIGITS = 15;

function cellText(cell: Cell, separator: string, mark: DecimalMark): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return String(Number(cell.toPrecision(DIGITS))).replace('.', mark);
  // The apostrophe keeps a spreadsheet from running text as a formula.
  const text = /^\s*[=+\-@]/.test(cell) ? `'${cell}` : cell;
  return text.includes(separator) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function delimited({ columns, rows }: Grid, separator: string, mark: DecimalMark): string {
  return [columns.map(({ title }) => title), ...rows]
    .map((row) => `${row.map((cell) => cellText(cell, separator, mark)).join(separator)}\r\n`)
    .join('');
}

export const gridAsTsv = (grid: Grid, mark: DecimalMark): string => delimited(grid, '\t', mark);

/** Excel expects semicolons where the decimal mark is a comma, and reads UTF-8 only after a byte order mark. */
export const gridAsCsv = (grid: Grid, mark: DecimalMark): string =>
  `\uFEFF${delimited(grid, mark === ',' ? ';' : ',', mark)}`;
