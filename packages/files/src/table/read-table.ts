import { figure, InputError, note, refuse } from '@cadangan/core';
import type { FileContent, ReadOptions } from '../content.ts';
import { type Findings, type Preview, previewOf } from '../preview.ts';
import { FIT, findSheet, openFile } from '../sheets/open.ts';
import { asWritten, type Row, type Sheet } from '../sheets/sheet.ts';
import { rethrowSpelled } from '../spelling.ts';
import { checkTableAnswers } from './answers.ts';
import { TABLE_FIELDS } from './fields.ts';
import { tableFromRows } from './from-rows.ts';
import type { ReadTable } from './rates.ts';
import { tableFromSoa } from './soa.ts';
import { isSoaExport, parseSoaExport } from './soa-export.ts';
import { tableFit } from './source.ts';
import { withWorkingChoices } from './trial.ts';
import { parseXtbml } from './xtbml.ts';

export type { ReadTable };

/** Room for a workbook that keeps its calculations beside the table. */
const UNPACKED_BY_DEFAULT = 256 * 2 ** 20;
const LARGEST_XML = 64 * 2 ** 20;
/** A table is held in memory. Three centuries of both sexes by age come to 70,000 rows of 14 cells. */
const [MOST_ROWS, MOST_CELLS] = [200_000, 3_000_000];

const XTBML = note(
  'FILE_FORMAT',
  "Read as the Society of Actuaries' XTbML.",
  'Dibaca sebagai XTbML dari Society of Actuaries.',
);
const SOA_EXPORT = note(
  'FILE_FORMAT',
  "Read as an export of the Society of Actuaries' tables.",
  'Dibaca sebagai hasil ekspor tabel Society of Actuaries.',
);

function refuseSize(): never {
  const [rows, cells] = [figure(MOST_ROWS), figure(MOST_CELLS)];
  return refuse([], {
    en: `The file is too large for a mortality table; the limit is ${rows.en} rows and ${cells.en} cells.`,
    id: `Berkas ini terlalu besar untuk tabel mortalitas; batasnya ${rows.id} baris dan ${cells.id} sel.`,
  });
}

async function allRows(sheet: Sheet): Promise<Row[]> {
  const all: Row[] = [];
  let cellCount = 0;
  for await (const { rows } of sheet.read()) {
    for (const row of rows) {
      cellCount += row.cells.length;
      if (all.push(row) > MOST_ROWS || cellCount > MOST_CELLS) refuseSize();
    }
  }
  return all;
}

async function tableIn(content: FileContent, options: ReadOptions, findings: Findings): Promise<ReadTable> {
  const answers = checkTableAnswers(options);
  const file = await openFile(content, options, UNPACKED_BY_DEFAULT);
  if (file.kind === 'XML') {
    if (file.bytes.size > LARGEST_XML) refuseSize();
    return tableFromSoa(await parseXtbml(file.bytes), options.sheet, XTBML);
  }
  // In a workbook of one sheet, the option may be meant for one of an export's tables.
  const isLone = file.sheets.length === 1 && /^\d+$/.test(options.sheet ?? '');
  const fitOf = (rows: readonly Row[]): number => (isSoaExport(rows) ? FIT.whole : tableFit(rows, answers));
  const { sheet, head } = await findSheet(file, isLone ? null : options.sheet, fitOf);
  findings.opened = { sheet, head };
  const rows = await allRows(sheet);
  if (isSoaExport(head)) return tableFromSoa(parseSoaExport(rows.map(asWritten)), options.sheet, SOA_EXPORT);
  try {
    return tableFromRows(sheet, rows, answers, findings);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw withWorkingChoices(error, rows, answers, (tried) => tableFromRows(sheet, rows, tried, {}));
  }
}

/** Reads a mortality table from text, XLSX or XTbML, going by the content. */
export function readTable(content: FileContent, options: ReadOptions = {}): Promise<ReadTable> {
  return tableIn(content, options, {}).catch((error) => rethrowSpelled(error, options.spelling));
}

export function previewTable(content: FileContent, options: ReadOptions = {}): Promise<Preview> {
  return previewOf(TABLE_FIELDS, options, (findings) => tableIn(content, options, findings));
}
