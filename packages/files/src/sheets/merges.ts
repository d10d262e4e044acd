// Merged cells. A worksheet lists them after all of its rows, so they are looked for before it is read.

import type { Cell } from '../cells/cell.ts';
import type { Row } from './sheet.ts';
import { columnOf, MOST_COLUMNS } from './worksheet.ts';
import { refuseDamage } from './zip.ts';

interface Merge {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
}

/** By the number of their top row. */
export type Merges = ReadonlyMap<number, readonly Merge[]>;

const MOST_MERGES = 5_000_000;
const LONGEST_TAG = 400;
/** A search of the text, which takes a small part of the time that parsing it does. */
const MERGE = /<(?:\w{1,40}:)?mergeCell\s[^<>]{0,200}?ref\s?=\s?["']([A-Z]{1,3})(\d{1,9}):([A-Z]{1,3})(\d{1,9})["']/g;

export async function mergesIn(xml: AsyncIterable<{ text: string }>): Promise<Merges> {
  const merges = new Map<number, Merge[]>();
  let [tail, count] = ['', 0];
  for await (const chunk of xml) {
    const text = tail + chunk.text;
    let end = Math.max(0, text.length - LONGEST_TAG);
    for (const { 0: tag, 1: left, 2: top, 3: right, 4: bottom, index } of text.includes('mergeCell')
      ? text.matchAll(MERGE)
      : []) {
      if (++count > MOST_MERGES) refuseDamage();
      const starting = merges.get(Number(top)) ?? [];
      starting.push({
        left: columnOf(left),
        right: Math.min(columnOf(right), MOST_COLUMNS - 1),
        bottom: Number(bottom),
      });
      merges.set(Number(top), starting);
      end = Math.max(end, index + tag.length);
    }
    tail = text.slice(end);
  }
  return merges;
}

/** Takes a sheet's rows in order, and gives each with the values of the merged cells that span it. */
export function spreader(merges: Merges): (row: Row) => Row {
  let open: (Merge & { readonly value: Cell })[] = [];
  return (row) => {
    open = open.filter(({ bottom }) => bottom >= row.number);
    for (const merge of merges.get(row.number) ?? []) {
      const value = row.cells[merge.left] ?? '';
      if (value !== '') open.push({ ...merge, value });
    }
    if (open.length === 0) return row;
    // Only merged cells that overlap can cover more than a row.
    if (open.reduce((sum, { left, right }) => sum + Math.max(1, right - left + 1), 0) > MOST_COLUMNS) refuseDamage();
    const cells = [...row.cells];
    for (const { left, right, value } of open) {
      while (cells.length <= right) cells.push('');
      cells.fill(value, left, right + 1);
    }
    return { number: row.number, cells, written: row.cells };
  };
}
