// A file's own codes: what the user says that they mean, and the question about those that nobody has explained.
import type { Choice, Issue, Text } from '@cadangan/core';
import type { CodeChoice } from '../content.ts';
import { listed, question, quoted } from '../messages.ts';
import { advice, type Speller } from '../spelling.ts';
import type { Cell } from './cell.ts';
import { plain } from './words.ts';

/** A word that a field takes, as a clean file writes it. */
export interface Word extends Choice {
  readonly value: string;
}

export interface UnknownCode {
  readonly field: string;
  /** As the file first writes it. */
  readonly code: string;
  readonly column: string;
  readonly firstRow: number;
  readonly rowCount: number;
  /** What it may mean. */
  readonly choices: readonly Word[];
}

/** Gives what a cell stands for, or the cell itself if it is no code. */
export type Decode = (cell: Cell) => Cell;

const CODES_REMEMBERED = 2000;
const CODES_LISTED = 50;

export const word = (value: string, id: string): Word => ({ value, label: { en: value, id } });

export const SEX_WORDS = [word('male', 'laki-laki'), word('female', 'perempuan')];

/** The same for any case and spacing. Punctuation counts, since A+ is not A-. */
export const codeKey = (cell: Cell): string => plain(cell).toLowerCase().replace(/\s/g, '');

/** Of two meanings for one code, the later holds. */
export function decoderOf(codes: readonly CodeChoice[]): Decode | undefined {
  if (codes.length === 0) return;
  const values = new Map(codes.map(({ code, value }) => [codeKey(code), value]));
  const met = new Map<Cell, Cell>();
  return (cell) => {
    const known = met.get(cell);
    if (known !== undefined) return known;
    const meaning = values.get(codeKey(cell)) ?? cell;
    if (met.size < CODES_REMEMBERED) met.set(cell, meaning);
    return meaning;
  };
}

/** For each word, the codes given so far with `code` meaning that word. */
export function codeChoices(
  given: readonly CodeChoice[],
  { field, code, choices }: Pick<UnknownCode, 'field' | 'code' | 'choices'>,
): Choice[] {
  const others = given.filter((other) => other.field !== field || codeKey(other.code) !== codeKey(code));
  return choices.map(({ value, label }) => ({
    label: { en: `${code} = ${label.en}`, id: `${code} = ${label.id}` },
    value: [...others, { field, code, value }],
  }));
}

/** One question about all the unknown codes of one field. `remark` ends it. */
export function codesQuestion(
  unknown: readonly UnknownCode[],
  given: readonly CodeChoice[],
  remark?: (spell: Speller) => Text,
): Issue {
  const [{ field, column, choices }] = unknown;
  const codes = (row: string): string =>
    listed(
      unknown.map(({ code, firstRow }) => `${quoted(code)} (${row} ${firstRow})`),
      CODES_LISTED,
    );
  const words = (language: keyof Text): string => choices.map(({ label }) => label[language]).join(', ');
  const message = advice((spell) => ({
    en: `The column ${quoted(column)} has words for ${field} that are not known: ${codes('row')}. Say with ${spell.option('codes')} what each means: ${words('en')}.${remark?.(spell).en ?? ''}`,
    id: `Kolom ${quoted(column)} memuat kata untuk ${field} yang tidak dikenal: ${codes('baris')}. Tentukan artinya masing-masing dengan opsi ${spell.name('codes')}: ${words('id')}.${remark?.(spell).id ?? ''}`,
  }));
  return question(
    'codes',
    message,
    unknown.slice(0, CODES_LISTED).flatMap((code) => codeChoices(given, code)),
  );
}

export interface CodeTally {
  add(cell: Cell, row: number): void;
  list(): UnknownCode[];
}

/** Counts the rows of each unknown code in one column. */
export function codeTally(field: string, column: string, choices: readonly Word[]): CodeTally {
  const found = new Map<string, { code: string; firstRow: number; rowCount: number }>();
  return {
    add(cell, row) {
      const key = codeKey(cell);
      const known = found.get(key);
      if (known) known.rowCount++;
      else if (found.size < CODES_REMEMBERED) found.set(key, { code: plain(cell), firstRow: row, rowCount: 1 });
    },
    list: () => Array.from(found.values(), (code) => ({ field, column, ...code, choices })),
  };
}
