import { refuse } from '@cadangan/core';
import { isTotalLabel, keyOf } from '../cells/words.ts';
import { asWritten, isBlank, type Row, textOf } from '../sheets/sheet.ts';
import { cellAt } from './cell.ts';
import { fieldOf } from './fields.ts';
import type { Layout } from './layout.ts';
import { planNamed, sexNamed } from './vocabulary.ts';

/** The rows under a second header with its columns in another order would be read under the first. */
export function refuseOtherHeader({ cells, number }: Row, { fields, header }: Layout): void {
  if (/^(?:rp|idr|usd)?\W{0,3}\d/i.test(textOf(fields.sumInsured && cells[fields.sumInsured.index]))) return;
  const named = cells.slice(0, 1000).map((cell) => fieldOf(textOf(cell))?.field);
  const hasMoved = Object.entries(fields).some(
    ([field, { index }]) =>
      named[index] &&
      named[index] !== field &&
      cells[index] !== header.cells[index] &&
      named.some((other) => other === field),
  );
  if (!hasMoved || named.filter(Boolean).length < 4) return;
  refuse([], {
    en: `Row ${number} is a second header, with its columns in another order than row ${header.number}. Give all the policies the same columns, or put each list in its own sheet.`,
    id: `Baris ${number} adalah judul kolom kedua, dengan urutan yang berbeda dari baris ${header.number}. Samakan kolom semua polis, atau pisahkan setiap daftar ke lembarnya sendiri.`,
  });
}

/** A total's row fills these too, and a remark may spill into them, so they are no sign of a policy. */
const BESIDE_THE_CONTRACT: readonly string[] = [
  'product',
  'count',
  'policyStatus',
  'grossPremium',
  'installment',
  'currency',
];

const hasDigit = (cell: string): boolean => /\d/.test(cell);

/** Reports number their columns (1), (2), (3) under the header. */
function areNumbered(cells: readonly string[], width: number): boolean {
  const numbers = cells.map((cell) => Number(/^[-([]?(\d\d?)[)\]]?$/.exec(cell)?.[1]));
  const isNext = (number: number, at: number): boolean => number > (numbers[at - 1] ?? 0) && number <= width + 2;
  return numbers.length > 2 && numbers.every(isNext);
}

/**
 * Whether a row that is not a sound policy was never meant as one: the header again, a total, or a line of words.
 * In doubt it is a bad policy, since no policy may vanish.
 */
export function isRemark(row: Row, { fields, header }: Layout): boolean {
  const { cells } = asWritten(row);
  const text = (column: { index: number } | undefined): string => textOf(column && cells[column.index]);
  const [id, hasSum] = [text(fields.policyId), hasDigit(text(fields.sumInsured))];
  const looksLikeId = hasDigit(id) && !/\p{L}{2}\W*\s.*\p{L}{2}|:/u.test(id.slice(0, 200));
  if (looksLikeId && hasSum && id.length > 4 && !isTotalLabel(id)) return false;

  const columns = Object.entries(fields)
    .flatMap(([field, column]) => (column.index < 0 || BESIDE_THE_CONTRACT.includes(field) ? [] : [column]))
    .sort((a, b) => a.index - b.index);
  if (columns.every(({ index }) => keyOf(cells[index] ?? '') === keyOf(header.cells[index] ?? ''))) return true;

  const label = cells.find((cell) => !isBlank(cell) && /\p{L}/u.test(textOf(cell)));
  const filled = columns.map(text).filter((cell) => cell !== '');
  const hasPlan = fields.plan?.constant === undefined && planNamed(cellAt(row.cells, fields.plan) ?? '') !== undefined;
  const isTotal = label !== undefined && isTotalLabel(label) && !hasDigit(text(fields.issueDate));
  if (isTotal && !((hasPlan || looksLikeId) && filled.length > 4)) return true;
  if (hasPlan || (filled.length > 2 && sexNamed(text(fields.sex)))) return false;

  if (areNumbered(filled, cells.length) || !filled.some(hasDigit)) return true;
  return !looksLikeId && filled.length <= 2 && !((id !== '' || !fields.policyId) && hasSum);
}
