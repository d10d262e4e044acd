import { isTotalLabel, keyOf } from '../cells/words.ts';
import { isBlank, type Row, textOf } from '../sheets/sheet.ts';
import type { Layout } from './layout.ts';
import { planNamed } from './vocabulary.ts';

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
  if (label !== undefined && isTotalLabel(label) && !hasDigit(text(fields.issueDate))) return true;
  if (planNamed(text(fields.plan))) return false;

  const filled = columns.map(text).filter((cell) => cell !== '');
  const isNumbering = filled.length > 2 && filled.every((cell) => /^[([]?\d\d?[)\]]?$/.test(cell));
  if (isNumbering || !filled.some(hasDigit)) return true;
  const id = text(fields.policyId);
  const looksLikeId = hasDigit(id) && !/\p{L}{2}\W*\s.*\p{L}{2}|:/u.test(id.slice(0, 200));
  return !looksLikeId && filled.length <= 2 && !(id !== '' && hasDigit(text(fields.sumInsured)));
}
