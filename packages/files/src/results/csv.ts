import type { PolicyResult } from '@cadangan/core';

export const RESULT_COLUMNS = ['policyId', 'state', 'duration', 'reserve', 'error'] as const;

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

/** Numbers keep every digit. The header comes with the first rows, so a source that fails at once yields nothing. */
export async function* resultsAsCsv(results: AsyncIterable<readonly PolicyResult[]>): AsyncIterable<string> {
  let text = `${RESULT_COLUMNS.join(',')}\n`;
  for await (const batch of results) {
    for (const { policyId, state, duration, reserve, error } of batch) {
      text += `${textCell(policyId)},${state},${numberCell(duration)},${numberCell(reserve)},${error ? textCell(error.message.en) : ''}\n`;
    }
    if (text !== '') yield text;
    text = '';
  }
  if (text !== '') yield text;
}
