// Numbers and dates are each written in one of two styles. A column's style is decided from all of its cells.

import { type Note, note, type Text } from '@cadangan/core';
import { ask, listed, quoted } from '../messages.ts';
import { advice } from '../spelling.ts';
import type { Cell } from './cell.ts';

export interface Convention<Style extends string> {
  readonly option: 'decimalSeparator' | 'dateOrder';
  readonly styles: readonly [Style, Style];
  readonly labels: Readonly<Record<Style, Text>>;
  read(cell: Cell, style: Style): string | number | undefined;
  /** A quick test that is false only where both styles read alike. */
  mayDiffer(cell: Cell): boolean;
}

interface Witness {
  readonly row: number;
  readonly cell: Cell;
}

/** What the cells of one column have shown. */
export interface Evidence<Style extends string> {
  readonly column: string;
  /** The first cell that can be read in this style only. */
  readonly only: Map<Style, Witness>;
  /** The first cell that has a different meaning in each style. */
  either?: Witness;
}

export const noEvidence = <Style extends string>(column: string): Evidence<Style> => ({ column, only: new Map() });

export const hasEvidence = ({ only, either }: Evidence<string>): boolean => only.size > 0 || either !== undefined;

export function observe<Style extends string>(
  { styles, read, mayDiffer }: Convention<Style>,
  evidence: Evidence<Style>,
  cell: Cell,
  row: number,
): void {
  const { only } = evidence;
  if (only.size === 2 || !mayDiffer(cell)) return;
  if (only.size === 1 && read(cell, styles[only.has(styles[0]) ? 0 : 1]) !== undefined) return;
  const [first, second] = [read(cell, styles[0]), read(cell, styles[1])];
  if (first === second) return;
  if (first !== undefined && second !== undefined) evidence.either ??= { row, cell };
  else only.set(styles[first === undefined ? 1 : 0], { row, cell });
}

function askStyle<Style extends string>({ option, styles, labels }: Convention<Style>, problem: Text): never {
  return ask(
    option,
    advice((spell) => ({
      en: `${problem.en} Set ${spell.option(option)} to ${styles.map(spell.name).join(' or ')}.`,
      id: `${problem.id} Isi opsi ${spell.name(option)} dengan ${styles.map(spell.name).join(' atau ')}.`,
    })),
    styles.map((value) => ({ value, label: labels[value] })),
  );
}

export function refuseAmbiguity<Style extends string>(
  convention: Convention<Style>,
  column: string,
  { row, cell }: Witness,
): never {
  const [first, second] = convention.styles.map((style) => convention.read(cell, style));
  return askStyle(convention, {
    en: `${quoted(cell)} in row ${row}, column ${quoted(column)}, is ambiguous: it may be ${first} or ${second}, and nothing in the file settles it.`,
    id: `${quoted(cell)} pada baris ${row}, kolom ${quoted(column)}, bermakna ganda: bisa ${first} atau ${second}, dan isi berkas tidak memastikannya.`,
  });
}

/** The style that a column shows, or else the one on which the file's other columns agree. */
export function styleShown<Style extends string>(
  convention: Convention<Style>,
  { column, only }: Evidence<Style>,
  all: readonly Evidence<Style>[],
): Style | undefined {
  if (only.size === 2) {
    const sides = (language: keyof Text, inRow: string): string[] =>
      [...only].map(
        ([style, { row, cell }]) => `${convention.labels[style][language]}: ${quoted(cell)} ${inRow} ${row}`,
      );
    askStyle(convention, {
      en: `The column ${quoted(column)} mixes two styles. It has ${sides('en', 'in row').join(', and ')}. Correct the one that is wrong, or say which is right.`,
      id: `Kolom ${quoted(column)} mencampur dua cara penulisan. Ada ${sides('id', 'pada baris').join(', dan ')}. Perbaiki yang salah, atau tentukan mana yang benar.`,
    });
  }
  const shown = new Set(only.size > 0 ? only.keys() : all.flatMap((other) => [...other.only.keys()]));
  return shown.size === 1 ? [...shown][0] : undefined;
}

export function styleNotes<Style extends string>(
  { option, styles, labels }: Convention<Style>,
  decided: readonly { column: string; style: Style }[],
): Note[] {
  return styles.flatMap((style) => {
    const names = listed(decided.filter((item) => item.style === style).map(({ column }) => quoted(column)));
    const { en, id } = labels[style];
    const code = option === 'dateOrder' ? 'DATE_ORDER' : 'DECIMAL_SEPARATOR';
    return names ? [note(code, `Read with ${en}: ${names}.`, `Dibaca dengan ${id}: ${names}.`)] : [];
  });
}
