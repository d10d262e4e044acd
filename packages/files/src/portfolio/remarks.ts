import { refuse } from '@cadangan/core';
import { isTotalLabel, keyOf } from '../cells/words.ts';
import { isBlank, type Row, textOf } from '../sheets/sheet.ts';
import { fieldOf } from './fields.ts';
import type { Layout } from './layout.ts';
import { planNamed, sexNamed } from './vocabulary.ts';

/** The rows under a second header with its columns in another order would be read under the first. */
export function refuseOtherHeader({ cells, number }: Row, { fields, header }: Layout): void {
  if (/\d/.test(textOf(fields.sumInsured && cells[fields.sumInsured.index])[0] ?? '')) return;
  const named = cells.slice(0, 1000).map((cell) => fieldOf(textOf(cell))?.field);
  const hasMoved = Object.entries(fields).some(
    ([field, { index }]) => named[index] && named[index] !== field && named.some((other) => other === field),
  );
  if (!hasMoved || named.filter(Boolean).length < 4) return;
  refuse([], {
    en: `Row ${number} is a second header, with its columns in another order than row ${header.number}. Give all the policies the same columns, or put each list in its own sheet.`,
    id: `Baris ${number} adalah judul kolom kedua, dengan urutan yang berbeda dari baris ${header.number}. Samakan kolom semua polis, atau pisahkan setiap daftar ke lembarnya sendiri.`,
  });
}

/**
 * Whether a row that is not a sound policy was never meant as one: the header again, a total, or a line of words.
 * In doubt it is a bad policy, since no policy may vanish.
 */
export function isRemark({ cells }: Row, { fields, header }: Layout): boolean {
  const text = (column: { index: number } | undefined): string => textOf(column && cells[column.index]);
  const columns = Object.values(fields);
  if (columns.every(({ index }) => keyOf(cells[index] ?? '') === keyOf(header.cells[index] ?? ''))) return true;

  const hasDigit = (cell: string): boolean => /\d/.test(cell);
  const label = cells.find((cell) => !isBlank(cell) && /\p{L}/u.test(textOf(cell)));
  const filled = columns.map(text).filter((cell) => cell !== '');
  const hasPlan = planNamed(text(fields.plan)) !== undefined;
  const isTotal = label !== undefined && isTotalLabel(label) && !hasDigit(text(fields.issueDate));
  if (isTotal && !(hasPlan && filled.length > 4)) return true;
  if (hasPlan || (filled.length > 2 && sexNamed(text(fields.sex)))) return false;

  const isNumbering = filled.length > 2 && filled.every((cell) => /^[-([]?\d\d?[)\]]?$/.test(cell));
  if (isNumbering || !filled.some(hasDigit)) return true;
  const id = text(fields.policyId);
  const looksLikeId = hasDigit(id) && !/\p{L}{2}\W*\s.*\p{L}{2}|:/u.test(id.slice(0, 200));
  return !looksLikeId && filled.length <= 2 && !(id !== '' && hasDigit(text(fields.sumInsured)));
}
