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
  /** By row: the places shown in it, in place of its columns' own. */
  readonly rowDecimals?: Readonly<Record<number, number>>;
}

/** A spreadsheet keeps 15 digits. */
const DIGITS = 15;

function plainText(cell: Cell, mark: DecimalMark): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return String(Number(cell.toPrecision(DIGITS))).replace('.', mark);
  // The apostrophe keeps a spreadsheet from running text as a formula.
  return /^\s*[=+\-@]/.test(cell) ? `'${cell}` : cell;
}

function cellText(cell: Cell, separator: string, mark: DecimalMark): string {
  const text = plainText(cell, mark);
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

/** Excel reads a number from `x:num`, and LibreOffice from `sdval`, whatever decimal mark they are set to. */
export function gridAsHtml({ columns, rows }: Grid, mark: DecimalMark): string {
  function cellHtml(cell: Cell): string {
    const value = typeof cell === 'number' ? ` x:num="${plainText(cell, '.')}" sdval="${plainText(cell, '.')}"` : '';
    return `<td${value}>${plainText(cell, mark).replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</td>`;
  }
  const body = [columns.map(({ title }) => title), ...rows].map((row) => `<tr>${row.map(cellHtml).join('')}</tr>`);
  return `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><meta charset="utf-8"><table>${body.join('')}</table></html>`;
}
