import type { Note, Text } from '@cadangan/core';
import type { Cell } from '../cells/cell.ts';

export interface Row {
  /** As a spreadsheet shows it, from 1. */
  readonly number: number;
  /** A merged cell's value stands in every row and column that it spans. */
  readonly cells: readonly Cell[];
  /** Where cells are merged: the row with each of them in its first place only. */
  readonly written?: readonly Cell[];
}

/** Titles, headers and remarks are told by what was written, since a merged one would fill its whole row. */
export const asWritten = (row: Row): Row => (row.written ? { number: row.number, cells: row.written } : row);

export interface Batch {
  /** Blank rows are left out. */
  readonly rows: Row[];
  /** The share of the sheet that has been read. */
  readonly progress: number;
}

/** A worksheet, or a text file split in one way. */
export interface Sheet {
  /** Null for a text file. */
  readonly name: string | null;
  readonly hidden: boolean;
  /** What parts the cells of a text file; a space stands for any run of spaces. */
  readonly separator: string | null;
  /** The serial number of 1 January 1970. */
  readonly epoch: number;
  /** From the first row, each time. */
  read(): AsyncIterable<Batch>;
  /** How it was read; whole once it has been read to its end. */
  notes(): Note[];
}

export const EXCEL_EPOCH = 25_569;

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || cell === '' || (typeof cell === 'string' && cell.trim() === '');
}

export const textOf = (cell: Cell | undefined): string => String(cell ?? '').trim();

export const isFilled = ({ cells }: Row): boolean => !cells.every(isBlank);

/** Reports number their columns (1), (2), (3) under the header, which Excel turns into -1, -2, -3. */
export function isNumbering({ cells }: Row): boolean {
  const marks = cells.map(textOf).filter(Boolean);
  return marks.length > 1 && marks.every((mark, at) => mark.replace(/^[-([]|[)\]]$/g, '') === String(at + 1));
}

/** A, B, ... Z, AA, from index 0. */
export function columnLetters(index: number): string {
  return (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/**
 * Whether a row's cells may have slid into other columns: an unquoted `0,5` between commas makes one cell too many,
 * and a blank between spaces one too few.
 */
export function hasSlid({ separator }: Sheet, { cells }: Row, width: number): boolean {
  if (cells.length === width) return false;
  return separator === ' ' || (separator === ',' && cells.length > width && !cells.slice(width).every(isBlank));
}

export function slidRowFault({ separator }: Sheet, { cells }: Row, width: number): Text {
  const [en, id] =
    separator === ','
      ? [
          'A value with a comma in it must stand in quotation marks.',
          'Nilai yang memuat koma harus diapit tanda petik.',
        ]
      : [
          'With only spaces between them, their columns are unclear; use tabs or semicolons.',
          'Jika hanya dipisahkan spasi, kolomnya tidak jelas; pakai tab atau titik koma.',
        ];
  return {
    en: `The row has ${cells.length} cells and the header has ${width}. ${en}`,
    id: `Baris ini berisi ${cells.length} sel, sedangkan judul kolomnya ${width}. ${id}`,
  };
}
