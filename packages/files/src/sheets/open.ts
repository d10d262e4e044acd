// Tells by its content what kind of file this is, and finds the sheet that is wanted.

import { InputError, refuse, type Text } from '@cadangan/core';
import { keyOf } from '../cells/words.ts';
import { type Bytes, bytesOf, type FileContent, firstChunkOf, type ReadOptions } from '../content.ts';
import { ask, listed, quoted, verbatim } from '../messages.ts';
import { advice } from '../spelling.ts';
import { decoderFor } from './decode.ts';
import { resplit } from './one-column.ts';
import type { Row, Sheet } from './sheet.ts';
import { checkDelimiter, textSheets } from './text-file.ts';
import { workbookSheets } from './workbook.ts';

export type OpenFile =
  | { readonly kind: 'XML'; readonly bytes: Bytes }
  | { readonly kind: 'TEXT' | 'WORKBOOK'; readonly sheets: readonly Sheet[]; readonly delimiter?: string };

/** How well a sheet's first rows match what is wanted. */
export const FIT = { none: 0, part: 1, whole: 2 } as const;

export interface Opened {
  readonly sheet: Sheet;
  /** Its first rows that are not blank. */
  readonly head: readonly Row[];
}

const HEAD_ROWS = 100;

const OLD_EXCEL: Text = {
  en: 'This is an old Excel file (.xls), or a workbook with a password. Save it as XLSX or CSV, without a password.',
  id: 'Ini berkas Excel lama (.xls), atau buku kerja bersandi. Simpan sebagai XLSX atau CSV, tanpa sandi.',
};
const NOT_TEXT: Text = {
  en: 'This file is neither text nor an XLSX workbook; it may be a PDF, a picture or an archive. Save its rows as CSV or XLSX.',
  id: 'Berkas ini bukan teks dan bukan buku kerja XLSX; mungkin PDF, gambar, atau arsip. Simpan isinya sebagai CSV atau XLSX.',
};
const EMPTY: Text = { en: 'The file is empty.', id: 'Berkas ini kosong.' };

function isBinary(text: string): boolean {
  const sample = text.slice(0, 2000);
  return sample.startsWith('%PDF-') || (sample.match(/[^\P{Cc}\t\n\f]/gu)?.length ?? 0) > 4 + sample.length / 50;
}

export async function openFile(
  content: FileContent,
  options: ReadOptions,
  unpackedByDefault: number,
): Promise<OpenFile> {
  const delimiter = checkDelimiter(options.delimiter);
  const bytes = await bytesOf(content, options.signal);
  const start = await firstChunkOf(bytes);
  const signature = start.toString('hex', 0, 4);
  if (signature === '504b0304' || signature === '504b0506') {
    const limit = options.maxUnpackedBytes ?? unpackedByDefault;
    return { kind: 'WORKBOOK', sheets: await workbookSheets(bytes, limit, options.signal), delimiter };
  }
  if (signature === 'd0cf11e0') refuse([], OLD_EXCEL);
  const text = decoderFor(start).write(start);
  if (isBinary(text)) refuse([], NOT_TEXT);
  if (/^<[?!a-z]/i.test(text.trimStart())) return { kind: 'XML', bytes };
  return { kind: 'TEXT', sheets: textSheets(bytes, start, text, delimiter) };
}

async function headOf(sheet: Sheet): Promise<Opened> {
  const head: Row[] = [];
  for await (const { rows } of sheet.read()) {
    head.push(...rows.slice(0, HEAD_ROWS - head.length));
    if (head.length === HEAD_ROWS) break;
  }
  return { sheet, head };
}

function askSheet(problem: Text, sheets: readonly Sheet[]): never {
  const names = sheets.map(({ name }) => name ?? '');
  const list = listed(names.map(quoted));
  return ask(
    'sheet',
    advice((spell) => ({
      en: `${problem.en} Choose one with ${spell.option('sheet')}: ${list}.`,
      id: `${problem.id} Pilih salah satu dengan opsi ${spell.name('sheet')}: ${list}.`,
    })),
    names.map((name) => ({ label: verbatim(name), value: name })),
  );
}

function sheetNamed(sheets: readonly Sheet[], wanted: string): Sheet {
  const alike = sheets.filter(({ name }) => keyOf(name ?? '') === keyOf(wanted));
  const sheet = sheets.find(({ name }) => name === wanted) ?? (alike.length === 1 ? alike[0] : undefined);
  return (
    sheet ?? askSheet({ en: `There is no sheet ${quoted(wanted)}.`, id: `Tidak ada lembar ${quoted(wanted)}.` }, sheets)
  );
}

type Fit = (head: readonly Row[]) => number;

async function bestWorksheet(sheets: readonly Sheet[], fitOf: Fit): Promise<Opened | undefined> {
  let best: Opened[] = [];
  let bestRank = -Infinity;
  for (const sheet of sheets) {
    const opened = await headOf(sheet);
    if (opened.head.length === 0) continue;
    const rank = fitOf(opened.head) - (sheet.hidden ? 0.5 : 0);
    if (rank > bestRank) [best, bestRank] = [[], rank];
    if (rank === bestRank) best.push(opened);
  }
  if (best.length <= 1 || bestRank <= FIT.none) return best[0];
  return askSheet(
    { en: 'Several sheets could be meant.', id: 'Ada beberapa lembar yang mungkin dimaksud.' },
    best.map(({ sheet }) => sheet),
  );
}

/** The likeliest way to split the text that gives a header. */
async function bestSplit([likeliest, ...others]: readonly Sheet[], fitOf: Fit): Promise<Opened> {
  let best: Opened | InputError | undefined;
  let bestFit = -1;
  for (const sheet of [likeliest, ...others]) {
    const opened = await headOf(sheet).catch((error) => (error instanceof InputError ? error : Promise.reject(error)));
    // A quotation mark that is broken under the likeliest split is the file's fault, unless another split reads it.
    const fit = opened instanceof InputError ? (sheet === likeliest ? FIT.part : -1) : fitOf(opened.head);
    if (fit > bestFit) [best, bestFit] = [opened, fit];
    if (fit === FIT.whole) break;
  }
  if (!best || best instanceof InputError) throw best;
  return best;
}

export async function findSheet(
  file: Extract<OpenFile, { sheets: unknown }>,
  wanted: string | null | undefined,
  fitOf: Fit,
): Promise<Opened> {
  const { kind, sheets } = file;
  const opened =
    kind === 'TEXT'
      ? await bestSplit(sheets, fitOf)
      : await bestWorksheet(wanted == null ? sheets : [sheetNamed(sheets, wanted)], fitOf);
  if (!opened?.head.length) refuse([], EMPTY);
  if (fitOf(opened.head) === FIT.whole) return opened;
  const lines = kind === 'TEXT' ? sheets.filter(({ separator }) => separator !== ' ') : [opened.sheet];
  for (const sheet of lines) {
    const inner = await headOf(sheet)
      .then(({ head }) => resplit(sheet, head, file.delimiter))
      .then((split) => split && headOf(split))
      .catch((error) => (error instanceof InputError ? undefined : Promise.reject(error)));
    if (inner && fitOf(inner.head) === FIT.whole) return inner;
  }
  return opened;
}
