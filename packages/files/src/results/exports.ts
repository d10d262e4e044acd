// The files that a portfolio and a valuation are exported as.
import type { PolicyResult, RejectedRow } from '@cadangan/core';
import { csvOf } from './csv.ts';
import {
  CASH_FLOWS,
  type DetailedResult,
  detailIn,
  type Language,
  type Listing,
  RESULTS,
  rejectedIn,
  type Value,
} from './listings.ts';
import { type Report, summarySheet } from './summary.ts';
import { type Sheet, workbookOf } from './xlsx.ts';

type Batches<Item> = AsyncIterable<readonly Item[]>;
type Bytes = AsyncIterable<Uint8Array>;

const NAMES = {
  en: { results: 'Reserves', cashFlows: 'Cash flows', rejected: 'Rejected' },
  id: { results: 'Cadangan', cashFlows: 'Arus kas', rejected: 'Baris ditolak' },
};

function sheetOf<Item>(
  name: string,
  { columns, cellsOf }: Listing<Item>,
  items: Batches<Item> | [readonly Item[]],
  language: Language,
): Sheet {
  async function* rows(): Batches<readonly Value[]> {
    for await (const batch of items) yield batch.map(cellsOf);
  }
  return { name, columns, headers: columns.map((column) => column.label?.[language] ?? column.name), rows: rows() };
}

export const resultsAsCsv = (results: Batches<PolicyResult>): AsyncIterable<string> => csvOf(RESULTS, results);

export const resultsAsXlsx = (results: Batches<PolicyResult>, resultsASheet?: number): Bytes =>
  workbookOf([sheetOf(NAMES.en.results, RESULTS, results, 'en')], resultsASheet);

export const rejectedAsCsv = (rows: Batches<RejectedRow>, language: Language = 'en'): AsyncIterable<string> =>
  csvOf(rejectedIn(language), rows);

export const rejectedAsXlsx = (rows: Batches<RejectedRow>, language: Language = 'en'): Bytes =>
  workbookOf([sheetOf(NAMES[language].rejected, rejectedIn(language), rows, language)]);

export const detailAsCsv = (results: Batches<DetailedResult>, language: Language): AsyncIterable<string> =>
  csvOf(detailIn(language), results);

/** `finish` is called after the last result, when a file that is valued as it is read has its totals. */
export function detailAsXlsx(
  results: Batches<DetailedResult>,
  finish: () => Report & { readonly rejected: Batches<RejectedRow> | [readonly RejectedRow[]] },
  language: Language,
): Bytes {
  const names = NAMES[language];
  function* sheets(): Iterable<Sheet> {
    yield sheetOf(names.results, detailIn(language), results, language);
    const report = finish();
    if (report.cashFlows) yield sheetOf(names.cashFlows, CASH_FLOWS, [report.cashFlows], language);
    if (report.rejectedCount > 0) yield sheetOf(names.rejected, rejectedIn(language), report.rejected, language);
    yield summarySheet(report, language);
  }
  return workbookOf(sheets());
}
