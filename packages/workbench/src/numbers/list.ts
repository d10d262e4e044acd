// A list of numbers on one line, as it is typed or pasted. Its place in the list gives each number its year.
import { isHeading } from './column.ts';

export type ListFault = 'gap' | 'severalColumns' | 'spaced';

/** Stands between the cells of one row, in a paste that is no single column. */
const BESIDE = ' | ';

/** A spreadsheet's column or row as one line, less its heading and any years that count up on its left. */
export function listFromCells(pasted: string): string {
  const lines = pasted
    .trimEnd()
    .split(/\r\n?|\n/)
    .map((line) => line.split('\t').map((cell) => cell.trim()));
  const all = lines.length === 1 ? lines[0].map((cell) => [cell]) : lines;
  const rows = all.length > 1 && all[0].every(isHeading) ? all.slice(1) : all;
  // Years from 3 on would put each number two years early; those of a calendar are only a series's dates.
  const start = Number(rows[0][0]);
  const isCounted =
    (start <= 1 || start > 1900) &&
    rows.some((row) => row.length === 2) &&
    rows.every((row, index) => row.length <= 2 && row[0] === String(start + index));
  return rows.map((row) => (isCounted ? (row[1] ?? '') : row.join(BESIDE))).join('; ');
}

/** The text of each number. Without semicolons, spaces part them. */
export function itemsOf(text: string): string[] | ListFault {
  if (text.includes(BESIDE)) return 'severalColumns';
  const line = text.trim().replace(/[;\s]+$/, '');
  if (line.includes(';')) {
    const items = line.split(';').map((item) => item.trim());
    return items.includes('') ? 'gap' : items;
  }
  // 150 000 is one number or two.
  if (/(^|\s)[1-9]\d{0,2}\s\d{3}(?!\d)/.test(line)) return 'spaced';
  const glued = line.replace(/(Rp\.?|IDR)\s+/gi, '$1').replace(/\s+%/g, '%');
  return glued.split(/,?\s+/).filter(Boolean);
}
