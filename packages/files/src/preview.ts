// A file as the reader sees it, for a page on which the user corrects that. It is given even if the file would be refused.
import { InputError, type Issue } from '@cadangan/core';
import type { UnknownCode } from './cells/codes.ts';
import type { ReadOptions } from './content.ts';
import { type Column, columnsUnder, letterOf } from './sheets/header.ts';
import type { Opened } from './sheets/open.ts';
import { textOf } from './sheets/sheet.ts';
import { spelledAll } from './spelling.ts';

export interface PreviewColumn {
  /** As in `[C]`, which the options take in place of a header. */
  readonly letter: string;
  /** Unique in the sheet, and also taken by the options. */
  readonly header: string;
  /** What the column will fill; none if it is unused. */
  readonly fields: readonly string[];
}

export interface Preview {
  /** The worksheet that is shown; null for text. */
  readonly sheet: string | null;
  /** The titles, the header and the first rows below it. None if the file cannot be opened, or is XML. */
  readonly rows: readonly { readonly number: number; readonly cells: readonly string[] }[];
  /** The number of the header's row; null if there is none. */
  readonly headerRow: number | null;
  readonly columns: readonly PreviewColumn[];
  /** Every field that a column can fill. */
  readonly fields: readonly string[];
  readonly unknownCodes: readonly UnknownCode[];
  /** What is open or wrong in the file as a whole, as a refusal would list it. */
  readonly questions: readonly Issue[];
}

/** What a reader has found out so far. */
export interface Findings {
  opened?: Opened;
  headerRow?: number;
  columns?: readonly Column[];
  /** Each field with the index of its column. */
  filled?: readonly (readonly [field: string, index: number])[];
  unknownCodes?: readonly UnknownCode[];
}

const ROWS_SHOWN = 20;
const LONGEST_CELL = 200;

/** `read` fills in its findings as it goes, and then refuses if anything is open. */
export async function previewOf(
  fields: readonly string[],
  { spelling }: ReadOptions,
  read: (findings: Findings) => Promise<unknown>,
): Promise<Preview> {
  const findings: Findings = {};
  const issues = await read(findings).then(
    () => [],
    (error) => (error instanceof InputError ? error.issues : Promise.reject(error)),
  );
  const { opened, headerRow = 0, filled = [], unknownCodes = [] } = findings;
  const head = opened?.head ?? [];
  const rows = head.slice(0, head.findLastIndex(({ number }) => number <= headerRow) + 1 + ROWS_SHOWN);
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  const unnamed = columnsUnder([{ number: 0, cells: Array(width).fill('') }]);
  const columns = unnamed.map((column) => findings.columns?.[column.index] ?? column);
  return {
    sheet: opened?.sheet.name ?? null,
    rows: rows.map(({ number, cells }) => ({
      number,
      cells: columns.map(({ index }) => textOf(cells[index]).slice(0, LONGEST_CELL)),
    })),
    headerRow: head.some(({ number }) => number === headerRow) ? headerRow : null,
    columns: columns.map((column) => ({
      letter: letterOf(column),
      header: column.name,
      fields: filled.flatMap(([field, index]) => (index === column.index ? [field] : [])),
    })),
    fields,
    unknownCodes,
    questions: spelledAll(issues, spelling),
  };
}
