// Reads a column pasted from a spreadsheet, whose style need not be that of the page's language.
import { type DecimalMark, numberIn, withoutCurrency } from './parse.ts';

export type Column =
  /** A null is an empty cell. `firstYear` is set when numbers that count up came along: years, ages or months. */
  | { readonly values: (number | null)[]; readonly firstYear?: number; readonly isMonthly?: boolean }
  | { readonly fault: 'notNumber'; readonly line: number; readonly cell: string }
  | { readonly fault: 'ambiguous'; readonly cell: string; readonly readings: Record<DecimalMark, number> }
  | { readonly fault: 'mixedStyles' | 'severalColumns' };

/** Excel's accounting format shows zero as a dash. */
const cellValue = (cell: string, mark: DecimalMark): number | undefined =>
  withoutCurrency(cell) === '-' ? 0 : numberIn(withoutCurrency(cell), mark);

const isNumber = (cell: string): boolean => (cellValue(cell, '.') ?? cellValue(cell, ',')) !== undefined;

/** A word, and not a spreadsheet's error value or a mistyped number. */
export const isHeading = (cell: string): boolean => !isNumber(cell) && /^[^#]*\p{L}/u.test(cell) && !/\d{3}/.test(cell);

/** The style is decided from the whole column. `mark` settles it only where the cells do not. */
export function readColumn(text: string, mark?: DecimalMark): Column {
  const lines = text
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split('\t').map((cell) => cell.trim()));
  const skipped = lines[0].every(isHeading) ? 1 : 0;
  let rows = lines.slice(skipped);
  if (rows.length === 1 && rows[0].length > 2) rows = rows[0].map((cell) => [cell]);

  let firstYear: number | undefined;
  // A year and a month side by side are a count of months.
  const isMonthly = rows.every(
    (row) => row.length === 3 && /^\d+$/.test(row[0]) && /^\d+$/.test(row[1]) && +row[1] < 12,
  );
  if (isMonthly) rows = rows.map(([year, month, cell]) => [String(12 * +year + +month), cell]);
  if (rows.some((row) => row.length > 1)) {
    const start = Number(rows[0][0]);
    const rises = (row: string[], index: number): boolean => index === 0 || +row[0] > +rows[index - 1][0];
    const isYears = rows.every((row, index) => row.length <= 2 && /^\d{1,4}$/.test(row[0]) && rises(row, index));
    if (!isYears) return { fault: 'severalColumns' };
    firstYear = start;
    // A table may show only some years, such as 1, 5 and 10.
    const byYear = new Map(rows.map(([year, cell = '']) => [+year - start, cell]));
    rows = Array.from({ length: Math.max(...byYear.keys()) + 1 }, (_, index) => [byYear.get(index) ?? '']);
  }

  const cells = rows.map(([cell]) => cell);
  const bad = cells.findIndex((cell) => cell !== '' && !isNumber(cell));
  if (bad >= 0)
    return {
      fault: 'notNumber',
      line: lines.findIndex((line, index) => index >= skipped && line.includes(cells[bad])) + 1,
      cell: cells[bad],
    };

  const [byPoint, byComma] = (['.', ','] as const).map((style) => {
    const values = cells.map((cell) => (cell === '' ? null : cellValue(cell, style)));
    return values.every((value) => value !== undefined) ? values : undefined;
  });
  const differs = byPoint && byComma ? byPoint.findIndex((value, index) => value !== byComma[index]) : -1;
  if (differs >= 0 && !mark) {
    const readings = { '.': Number(byPoint?.[differs]), ',': Number(byComma?.[differs]) };
    return { fault: 'ambiguous', cell: cells[differs], readings };
  }
  const values = mark === ',' ? (byComma ?? byPoint) : (byPoint ?? byComma);
  return values ? { values, firstYear, ...(isMonthly && rows.length > 0 && { isMonthly }) } : { fault: 'mixedStyles' };
}
