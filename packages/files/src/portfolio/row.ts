// A row as a policy with an id of its own, or as a rejected row.
import { InputError, type IssuedPolicy, note, type RejectedRow, refuse, type Text } from '@cadangan/core';
import type { Cell } from '../cells/cell.ts';
import { isRounded } from '../cells/numbers.ts';
import { quoted } from '../messages.ts';
import { hasSlid, isBlank, type Row, type Sheet, slidRowFault } from '../sheets/sheet.ts';
import { type Spelling, spelled } from '../spelling.ts';
import type { Reading } from './cell.ts';
import type { IdRegister } from './id-register.ts';
import type { Layout } from './layout.ts';
import { columnAt, policyOf } from './policy.ts';

export type PortfolioRow = { readonly row: number; readonly policy: IssuedPolicy } | RejectedRow;

const LONGEST_ID = 200;

function policyIdIn(cell: Cell | undefined): string | null {
  if (isBlank(cell)) return null;
  const text = String(cell).trim();
  // ="007" is how exports keep Excel from dropping the zeros.
  return text.startsWith('="') ? (/^="([^"]+)"$/.exec(text)?.[1] ?? text) : text;
}

function idFault(policyId: string | null, cell: Cell | undefined): Text | undefined {
  if (policyId === null)
    return { en: 'The cell is empty; give the policy an id.', id: 'Sel ini kosong; isi dengan nomor polis.' };
  if (typeof cell === 'number' ? isRounded(cell) : /^\d(?:[.,]\d+)?[Ee]\+0?\d\d$/.test(policyId)) {
    return {
      en: `${quoted(policyId)} is a long id that a spreadsheet has rounded. Format the column as text, and enter the ids again.`,
      id: `${quoted(policyId)} adalah nomor panjang yang dibulatkan oleh lembar kerja. Ubah format kolomnya menjadi teks, lalu isi ulang nomornya.`,
    };
  }
  if (policyId.length <= LONGEST_ID && !/[^\P{Cc}\t\n]|\p{Cs}/u.test(policyId)) return;
  return {
    en: `${quoted(policyId)} cannot be an id; give at most ${LONGEST_ID} printable characters.`,
    id: `${quoted(policyId)} tidak dapat menjadi nomor polis; isi paling banyak ${LONGEST_ID} karakter yang dapat dicetak.`,
  };
}

export function rowOf(row: Row, sheet: Sheet, { header }: Layout, reading: Reading, spelling?: Spelling): PortfolioRow {
  const { policyId: column } = reading.fields;
  const cell = column ? row.cells[column.index] : row.number;
  const policyId = policyIdIn(cell);
  try {
    if (hasSlid(sheet, row, header.cells.length)) refuse([], slidRowFault(sheet, row, header.cells.length));
    const fault = idFault(policyId, cell);
    if (fault) refuse(['policyId'], fault);
    return { row: row.number, policy: policyOf(row.cells, policyId ?? '', reading) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ path, message }] = error.issues;
    const shownId = policyId?.slice(0, LONGEST_ID).replace(/\p{Cc}|\p{Cs}/gu, '\ufffd') ?? null;
    return {
      row: row.number,
      policyId: shownId,
      column: columnAt(path, reading),
      error: { code: 'INVALID_ROW', message: spelled(message, spelling) },
    };
  }
}

/** The rows, with each policy rejected whose id an earlier row had. */
export function withoutRepeats(items: PortfolioRow[], register: IdRegister, reading: Reading): PortfolioRow[] {
  for (const item of items) {
    const policyId = 'policy' in item ? item.policy.policyId : item.policyId;
    if (policyId !== null) register.add(policyId, item.row);
  }
  const repeats = register.repeats();
  if (repeats.size === 0) return items;
  return items.map((item) => {
    const first = repeats.get(item.row);
    if (first === undefined || !('policy' in item)) return item;
    const { policyId } = item.policy;
    const error = note(
      'DUPLICATE_POLICY_ID',
      `${quoted(policyId)} is a duplicate: row ${first} already has this id, and each policy needs its own.`,
      `${quoted(policyId)} muncul dua kali: baris ${first} sudah memakai nomor ini, padahal setiap polis harus bernomor unik.`,
    );
    return { row: item.row, policyId, column: columnAt(['policyId'], reading), error };
  });
}
