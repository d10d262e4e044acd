// Excel puts each line of a CSV into one cell when it expects another separator, and people save it like that.
import { note } from '@cadangan/core';
import { asWritten, type Batch, isBlank, isFilled, type Row, type Sheet } from './sheet.ts';
import { splittersFor } from './split.ts';
import { refuseQuote } from './text-file.ts';

const RESPLIT = note(
  'ONE_COLUMN',
  'Each row stood in a single cell, and was split into columns.',
  'Setiap baris berada dalam satu sel, sehingga dipecah menjadi beberapa kolom.',
);

const isOneCell = (row: Row): boolean => asWritten(row).cells.slice(1).every(isBlank);

/** The sheet with its first column split into cells, if its first rows have no other column. */
export function resplit(sheet: Sheet, head: readonly Row[], delimiter: string | undefined): Sheet | undefined {
  if (!head.every(isOneCell)) return;
  const [{ separator, split }] = splittersFor(head.map(({ cells }) => cells[0]).join('\n'), delimiter);

  function rowOf(row: Row): Row {
    if (!isOneCell(row)) return row;
    const { records, broken } = split(`${String(row.cells[0]).replaceAll('\n', ' ')}\n`);
    if (broken !== undefined || records.length === 0) refuseQuote(row.number);
    return { number: row.number, cells: records[0] };
  }

  return {
    ...sheet,
    separator,
    async *read(): AsyncIterable<Batch> {
      for await (const { rows, progress } of sheet.read()) yield { rows: rows.map(rowOf).filter(isFilled), progress };
    },
    notes: () => [...sheet.notes(), RESPLIT],
  };
}
