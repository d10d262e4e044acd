import type { Issue, Note, RejectedRow } from '@cadangan/core';
import { quoted } from '../messages.ts';

/** A rejected row's error, with its row and column in front. */
export function locatedError({ row, column, error: { code, message } }: RejectedRow): Note {
  const [en, id] = column === null ? ['', ''] : [`, column ${quoted(column)}`, `, kolom ${quoted(column)}`];
  return { code, message: { en: `Row ${row}${en}: ${message.en}`, id: `Baris ${row}${id}: ${message.id}` } };
}

/** Says that there are `count` bad rows, and lists the first of them. */
export function rowIssues(first: readonly RejectedRow[], count: number): Issue[] {
  const [en, id] =
    count > first.length ? [` The first ${first.length} follow.`, ` Berikut ${first.length} yang pertama.`] : ['', ''];
  const summary = {
    en: `${count === 1 ? '1 row is' : `${count} rows are`} invalid, so nothing was imported. Correct the file, or leave such rows out with skipInvalid.${en}`,
    id: `${count} baris tidak sah, sehingga tidak ada yang diimpor. Perbaiki berkasnya, atau lewati baris tersebut dengan skipInvalid.${id}`,
  };
  return [summary, ...first.map((row) => locatedError(row).message)].map((message) => ({ path: [], message }));
}
