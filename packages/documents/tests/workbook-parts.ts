// Just enough of a workbook's XML to change its inputs and read its named ranges.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

export const partsOf = (bytes: Uint8Array) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strFromU8(part)]));

const plain = (text) => text.replaceAll('&apos;', "'").replaceAll('&amp;', '&').replace(/^'|'$/g, '');

/** The sheet's part, the column and the first and last rows of a defined name. */
function rangeOf(parts, name) {
  const book = parts['xl/workbook.xml'];
  const [, sheet, column, first, last = first] = new RegExp(
    `name="${name}"[^>]*>([^<]*)!\\$([A-Z]+)\\$(\\d+)(?::\\$[A-Z]+\\$(\\d+))?<`,
  ).exec(book);
  const sheets = [...book.matchAll(/<sheet [^>]*?name="([^"]*)"/g)].map(([, title]) => plain(title));
  return { part: `xl/worksheets/sheet${sheets.indexOf(plain(sheet)) + 1}.xml`, column, first: +first, last: +last };
}

const cellAt = (place) => new RegExp(`(<c r="${place}"[^>]*>(?:<f[^>]*>[^<]*</f>)?<v>)([^<]*)`);

export function valuesNamed(parts, name) {
  const { part, column, first, last } = rangeOf(parts, name);
  return Array.from({ length: last - first + 1 }, (_, at) =>
    Number(cellAt(column + (first + at)).exec(parts[part])?.[2]),
  );
}

/** The text of the summary's second row, where a workbook says that its formulas no longer apply. */
export const alarmOf = (parts) => cellAt('A2').exec(parts['xl/worksheets/sheet1.xml'])?.[2] ?? '';

/** With named cells set, other typed numbers replaced, and no formula's value kept, so that all must be recalculated. */
export function changed(bytes: Uint8Array, named: Record<string, number>, replaced: [number, number][]) {
  const parts = partsOf(bytes);
  for (const name of Object.keys(parts).filter((one) => one.startsWith('xl/worksheets/sheet'))) {
    parts[name] = parts[name].replace(/<\/f><v>[^<]*<\/v>/g, '</f>');
    for (const [from, to] of replaced) parts[name] = parts[name].replaceAll(`<v>${from}</v>`, `<v>${to}</v>`);
  }
  for (const [name, value] of Object.entries(named)) {
    const { part, column, first } = rangeOf(parts, name);
    parts[part] = parts[part].replace(cellAt(column + first), (_, start) => start + value);
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
}
