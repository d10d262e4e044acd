import type { PolicyResult, Text } from '@cadangan/core';
import type { RejectedRow } from '../portfolio/rejected.ts';

export const RESULT_COLUMNS = ['policyId', 'state', 'duration', 'reserve', 'error'] as const;
export const REJECTED_COLUMNS = ['row', 'policyId', 'column', 'error'] as const;

const NEEDS_CARE = /^[=+\-@\s]|[",;\t\r\n]/;

/** A spreadsheet runs a cell that starts like a formula, even in quotation marks; an apostrophe keeps it text. */
function textCell(text: string): string {
  if (!NEEDS_CARE.test(text)) return text;
  // Where the list separator is a semicolon, Excel starts a new cell after each one, whatever the quotation marks.
  const inert = text.replace(/(^|[;\t\r\n])(?=[ "]*[=+\-@])/g, "$1'");
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** The digits that `String` gives, in half the time: V8 would keep each of those strings in a cache. */
const numberCell = (value: number | null): string => (value === null ? '' : JSON.stringify(value));

/** The header comes with the first rows, so a source that fails at once yields nothing. */
async function* csvOf<Item>(
  headers: readonly string[],
  items: AsyncIterable<readonly Item[]>,
  lineOf: (item: Item) => string,
): AsyncIterable<string> {
  let text = `${headers.join(',')}\n`;
  for await (const batch of items) {
    for (const item of batch) text += lineOf(item);
    if (text !== '') yield text;
    text = '';
  }
  if (text !== '') yield text;
}

/** Numbers keep every digit. */
export function resultsAsCsv(results: AsyncIterable<readonly PolicyResult[]>): AsyncIterable<string> {
  return csvOf(
    RESULT_COLUMNS,
    results,
    ({ policyId, state, duration, reserve, error }) =>
      `${textCell(policyId)},${state},${numberCell(duration)},${numberCell(reserve)},${error ? textCell(error.message.en) : ''}\n`,
  );
}

export function rejectedAsCsv(
  rows: AsyncIterable<readonly RejectedRow[]>,
  language: keyof Text = 'en',
): AsyncIterable<string> {
  return csvOf(
    REJECTED_COLUMNS,
    rows,
    ({ row, policyId, column, error }) =>
      `${row},${[policyId ?? '', column ?? '', error.message[language]].map(textCell).join(',')}\n`,
  );
}
