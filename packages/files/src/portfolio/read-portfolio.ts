import { InputError, type IssuedPolicy, type Note, refuse, type Text } from '@cadangan/core';
import type { FileContent, ReadOptions } from '../content.ts';
import { note, quoted, skippedRowsNote, warning } from '../messages.ts';
import { checkChoices } from '../sheets/header.ts';
import { findSheet, openFile } from '../sheets/open.ts';
import { hasSlid, type Row, type Sheet, slidRowFault } from '../sheets/sheet.ts';
import { rethrowSpelled, type Spelling, spelled } from '../spelling.ts';
import { currencyWatch } from './currencies.ts';
import { FIELDS } from './fields.ts';
import { type IdRegister, idRegister } from './id-register.ts';
import { type Layout, layoutOf, portfolioFit } from './layout.ts';
import { layoutNotes } from './layout-notes.ts';
import { columnAt, policyIdOf, policyOf, type Reading } from './policy.ts';
import type { RejectedRow } from './rejected.ts';
import { isRemark, refuseOtherHeader } from './remarks.ts';
import { surveyOf } from './styles.ts';

export type PortfolioRow = { readonly row: number; readonly policy: IssuedPolicy } | RejectedRow;

export interface PortfolioReader {
  /** In the file's order, once. Iterating may throw an `InputError`. */
  readonly batches: AsyncIterable<PortfolioRow[]>;
  /** How the file was read; whole after the last batch. */
  notes(): Note[];
  /** 0 to 1. */
  progress(): number;
}

/** A full worksheet of a million policies unpacks to about half of this. */
const UNPACKED_BY_DEFAULT = 2 ** 30;
const LONGEST_ID = 200;
const SKIPPED_ROWS_KEPT = 21;

const SHORT_YEARS = warning(
  'TWO_DIGIT_YEARS',
  'Years in two digits were read as 1950 to 2049, and a birth date as the last such date before issue.',
  'Tahun dua angka dibaca sebagai 1950 sampai 2049, dan tanggal lahir sebagai tanggal terakhir yang sesuai sebelum polis terbit.',
);

function idFault(policyId: string | null): Text | undefined {
  if (policyId === null)
    return { en: 'The cell is empty; give the policy an id.', id: 'Sel ini kosong; isi dengan nomor polis.' };
  if (/^\d(?:[.,]\d+)?E\+\d\d$/.test(policyId)) {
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

function rowOf(row: Row, sheet: Sheet, { header }: Layout, reading: Reading, spelling?: Spelling): PortfolioRow {
  const policyId = policyIdOf(row.cells, reading);
  try {
    if (hasSlid(sheet, row, header.cells.length)) refuse([], slidRowFault(sheet, row, header.cells.length));
    const fault = idFault(policyId);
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
function withoutRepeats(items: PortfolioRow[], register: IdRegister, reading: Reading): PortfolioRow[] {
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

async function openPortfolio(content: FileContent, options: ReadOptions): Promise<PortfolioReader> {
  const given = checkChoices(options.columns, FIELDS);
  const file = await openFile(content, options, UNPACKED_BY_DEFAULT);
  if (file.kind === 'XML') {
    refuse([], {
      en: 'This is XML or a web page, and not a list of policies. Save the policies as CSV or XLSX.',
      id: 'Ini XML atau halaman web, bukan daftar polis. Simpan daftar polis sebagai CSV atau XLSX.',
    });
  }
  const { sheet, head } = await findSheet(file, options.sheet, (rows) => portfolioFit(rows, given));
  const layout = layoutOf(head, given);
  const lookout = surveyOf(sheet, layout, options, false);
  let reading: Reading = { fields: layout.fields, epoch: sheet.epoch, styles: lookout.decide(), sawShortYear: false };
  const currencies = currencyWatch(layout);
  const skipped: number[] = [];
  let [skippedCount, progress] = [0, 0];

  async function surveyWholeFile(): Promise<void> {
    const survey = surveyOf(sheet, layout, options, true);
    for await (const { rows } of sheet.read()) survey.add(rows);
    reading = { ...reading, styles: survey.decide() };
  }

  async function* batches(): AsyncIterable<PortfolioRow[]> {
    const register = idRegister();
    let [isSurveyed, count] = [false, 0];
    for await (const batch of sheet.read()) {
      if (!isSurveyed) {
        lookout.add(batch.rows);
        isSurveyed = lookout.matters();
        if (isSurveyed) await surveyWholeFile();
      }
      const items: PortfolioRow[] = [];
      for (const row of batch.rows) {
        if (row.number <= layout.header.number) continue;
        const item = rowOf(row, sheet, layout, reading, options.spelling);
        if ('policy' in item) currencies.add(row);
        else refuseOtherHeader(row, layout);
        if ('policy' in item || !isRemark(row, layout)) items.push(item);
        else if (++skippedCount <= SKIPPED_ROWS_KEPT) skipped.push(row.number);
      }
      progress = batch.progress;
      count += items.length;
      if (items.length > 0) yield withoutRepeats(items, register, reading);
    }
    if (count > 0) return;
    refuse([], {
      en: `The file has no rows of policies below its header in row ${layout.header.number}.`,
      id: `Tidak ada baris polis di bawah judul kolom pada baris ${layout.header.number}.`,
    });
  }

  return {
    batches: batches(),
    progress: () => progress,
    notes: () => [
      ...sheet.notes(),
      ...layoutNotes(layout),
      ...reading.styles.notes,
      ...currencies.notes(),
      ...(reading.sawShortYear ? [SHORT_YEARS] : []),
      ...(skippedCount > 0 ? [skippedRowsNote(skipped, skippedCount)] : []),
    ],
  };
}

/**
 * Streams the policies of a CSV, text or XLSX file. At the first cell whose meaning depends on a style, such as
 * 03/04/2020, the whole file is surveyed before that row is given out; a file with no such cell is read once.
 */
export async function readPortfolio(content: FileContent, options: ReadOptions = {}): Promise<PortfolioReader> {
  const rethrow = (error: unknown): never => rethrowSpelled(error, options.spelling);
  const reader = await openPortfolio(content, options).catch(rethrow);
  async function* batches(): AsyncIterable<PortfolioRow[]> {
    try {
      yield* reader.batches;
    } catch (error) {
      rethrow(error);
    }
  }
  return { ...reader, batches: batches() };
}
