import type { Cell } from './cell.ts';

/** No header, word, number or date is longer, and patterns need not be quick on what is. */
const LONGEST = 400;

/** A cell's text in plain letters and digits: no full-width forms, odd spaces or invisible marks. */
export function plain(cell: Cell): string {
  const text = String(cell).trim().slice(0, LONGEST);
  if (/^[ -~]*$/.test(text)) return text;
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

/** In lower case, parted at punctuation, at a capital after a small letter, and between letters and digits. */
export function wordsOf(cell: Cell): string[] {
  return (
    plain(cell)
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/\p{L}+|\d+/gu) ?? []
  );
}

/** The same for any case, spacing and punctuation. */
export const keyOf = (cell: Cell): string => wordsOf(cell).join('');

const SPELLINGS_KEPT = 64;

/** Looks a cell up among spellings, which are given for each meaning with commas between them. */
export function vocabulary<Meaning extends string>(
  spellings: Readonly<Record<Meaning, string>>,
): (cell: Cell) => Meaning | undefined {
  const meanings = Object.keys(spellings) as Meaning[];
  const byKey = new Map(
    meanings.flatMap((meaning) => spellings[meaning].split(',').map((word) => [keyOf(word), meaning] as const)),
  );
  // A column repeats a few spellings, and making a key costs more than the rest of its row.
  const met: { cell: Cell; meaning: Meaning }[] = [];
  return (cell) => {
    for (let k = 0; k < met.length; k++) if (met[k].cell === cell) return met[k].meaning;
    const meaning = byKey.get(keyOf(cell));
    if (meaning && met.length < SPELLINGS_KEPT) met.push({ cell, meaning });
    return meaning;
  };
}

export function isTotalLabel(cell: Cell): boolean {
  return /^(grand |sub ?)?(total|totals|jumlah|jml|sum|rata rata|average|mean)( |$)/.test(wordsOf(cell).join(' '));
}
