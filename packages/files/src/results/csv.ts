import type { Listing } from './listings.ts';

const NEEDS_CARE = /^[=+\-@\s]|[",;\t\r\n]/;

/** A spreadsheet runs a cell that starts like a formula, even in quotation marks; an apostrophe keeps it text. */
function textCell(text: string): string {
  if (!NEEDS_CARE.test(text)) return text;
  // Where the list separator is a semicolon, Excel starts a new cell after each one, whatever the quotation marks.
  const inert = text.replace(/(^|[;\t\r\n])(?=[ "]*[=+\-@])/g, "$1'");
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Numbers keep every digit. The header comes with the first rows, so a source that fails at once yields nothing. */
export async function* csvOf<Item>(
  { columns, cellsOf }: Listing<Item>,
  items: AsyncIterable<readonly Item[]>,
): AsyncIterable<string> {
  let text = `${columns.map(({ name }) => name).join(',')}\n`;
  for await (const batch of items) {
    for (const item of batch) {
      const cells = cellsOf(item);
      let line = '';
      for (let at = 0; at < cells.length; at++) {
        const cell = cells[at];
        if (at > 0) line += ',';
        // JSON gives the digits that `String` gives, in half the time: V8 would keep each of those strings in a cache.
        if (cell !== null) line += typeof cell === 'number' ? JSON.stringify(cell) : textCell(cell);
      }
      text += `${line}\n`;
    }
    if (text !== '') yield text;
    text = '';
  }
  if (text !== '') yield text;
}
