// Excel set to month first turns a typed 03/04/2020 into 4 March, and leaves 31/12/2020 as text. The reverse happens too.

import { isIsoDate } from '@cadangan/core';
import { readDate } from '../cells/dates.ts';
import { ask, quoted } from '../messages.ts';
import type { Column } from '../sheets/header.ts';
import type { Row } from '../sheets/sheet.ts';
import { advice } from '../spelling.ts';

export interface SwapWatch {
  add(row: Row): void;
  /** Refuses a column in which just the dates that could be read either way round have become date cells. */
  check(): void;
}

export function swapWatch({ index, name }: Pick<Column, 'index' | 'name'>, epoch: number): SwapWatch {
  let text: Row | undefined;
  let swappable: Row | undefined;
  let isCleared = false;
  return {
    add(row) {
      const cell = row.cells[index];
      if (isCleared || typeof cell !== 'string' || cell === '') return;
      if (isIsoDate(cell)) {
        const [month, day] = [cell.slice(5, 7), cell.slice(8)];
        if (day > '12') isCleared = true;
        else if (day !== month) swappable ??= row;
        return;
      }
      const readings = [readDate(cell, 'DAY_FIRST', epoch), readDate(cell, 'MONTH_FIRST', epoch)].filter(Boolean);
      if (readings.length === 1) text ??= row;
      else if (readings.length === 2 && readings[0] !== readings[1]) isCleared = true;
    },
    check() {
      if (isCleared || !text || !swappable) return;
      const [typed, date] = [text, swappable].map(({ cells }) => quoted(cells[index]));
      const [textRow, dateRow] = [text.number, swappable.number];
      const order = readDate(text.cells[index], 'DAY_FIRST', epoch) ? 'DAY_FIRST' : 'MONTH_FIRST';
      ask(
        'dateOrder',
        advice((spell) => ({
          en: `In the column ${quoted(name)}, dates past the 12th are text (${typed} in row ${textRow}) and the rest are date cells (${date} in row ${dateRow}), so Excel has probably swapped their days and months. Correct them; if they are right, set ${spell.option('dateOrder')} to ${spell.name(order)}.`,
          id: `Pada kolom ${quoted(name)}, tanggal di atas 12 berupa teks (${typed} pada baris ${textRow}) dan sisanya sel tanggal (${date} pada baris ${dateRow}), jadi Excel mungkin telah menukar hari dan bulannya. Perbaiki dulu; jika sudah benar, isi opsi ${spell.name('dateOrder')} dengan ${spell.name(order)}.`,
        })),
        [{ label: { en: 'The dates are right', id: 'Tanggalnya sudah benar' }, value: order }],
      );
    },
  };
}
