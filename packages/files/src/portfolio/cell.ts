// One field's cell in a row. A refusal's path starts with the field whose cell is at fault.
import { type IsoDate, refuse, type Text } from '@cadangan/core';
import type { Cell } from '../cells/cell.ts';
import { hasShortYear, readDate } from '../cells/dates.ts';
import { quoted } from '../messages.ts';
import type { Field } from './fields.ts';
import type { FieldColumn, Layout } from './layout.ts';
import type { Styles } from './styles.ts';

export type Cells = readonly Cell[];

/** All that is needed to read a row. */
export interface Reading {
  readonly fields: Layout['fields'];
  readonly styles: Styles;
  readonly epoch: number;
  /** Set once a date has left its century unsaid. */
  sawShortYear: boolean;
}

export const EXPECTED = {
  plan: {
    en: 'a plan: term, whole life, endowment, pure endowment or life annuity (berjangka, seumur hidup, dwiguna, dwiguna murni, anuitas)',
    id: 'produk: berjangka, seumur hidup, dwiguna, dwiguna murni, atau anuitas',
  },
  POINT: {
    en: 'an amount, such as 100000000 or 100,000,000.00',
    id: 'jumlah uang, misalnya 100000000 atau 100,000,000.00',
  },
  COMMA: {
    en: 'an amount, such as 100000000 or 100.000.000,00',
    id: 'jumlah uang, misalnya 100000000 atau 100.000.000,00',
  },
  DAY_FIRST: {
    en: 'a date that exists, such as 2020-12-31 or 31/12/2020',
    id: 'tanggal yang sah, misalnya 2020-12-31 atau 31/12/2020',
  },
  MONTH_FIRST: {
    en: 'a date that exists, such as 2020-12-31 or 12/31/2020',
    id: 'tanggal yang sah, misalnya 2020-12-31 atau 12/31/2020',
  },
  years: { en: 'a whole number of years', id: 'bilangan bulat, dalam tahun' },
  sex: {
    en: 'a sex: M or F, L or P, P or W, or the word in full',
    id: 'jenis kelamin: L atau P, P atau W, M atau F, atau kata lengkapnya',
  },
  status: { en: 'a status: joint or last survivor', id: 'status: joint (gabungan) atau last survivor' },
  frequency: {
    en: 'a frequency: annual, semiannual, quarterly, monthly or single, or 1, 2, 4 or 12 payments a year',
    id: 'cara bayar: tahunan, semesteran, triwulanan, bulanan, atau sekaligus, atau 1, 2, 4, atau 12 kali setahun',
  },
  policyStatus: {
    en: 'a status: active, paid up or terminated',
    id: 'status polis: aktif, bebas premi, atau berakhir',
  },
  count: { en: 'a number of policies, 0 or more', id: 'banyaknya polis, 0 atau lebih' },
  duration: { en: 'the time in force, as a number', id: 'lama berjalannya polis, dalam angka' },
  currency: { en: 'a currency such as IDR or USD', id: 'mata uang seperti IDR atau USD' },
} satisfies Record<string, Text>;

export function refuseCell(field: Field, cell: Cell | undefined, { en, id }: Text): never {
  return refuse(
    [field],
    cell === undefined
      ? { en: `The cell holds no value; give ${en}.`, id: `Sel ini tidak berisi nilai; isi dengan ${id}.` }
      : {
          en: `${quoted(cell)} cannot be read; give ${en}.`,
          id: `${quoted(cell)} tidak dapat dibaca; isi dengan ${id}.`,
        },
  );
}

/** What people and programs write in a cell that does not apply. */
const NOTHING = /^\s*(?:[-–—]*|n\/?a|nan|null|none)\s*$/i;

export function isNothing(cell: Cell): boolean {
  if (typeof cell !== 'string') return false;
  const first = cell.charCodeAt(0);
  const mayBeNothing = first < 48 || first > 122 || (first | 32) === 110;
  return cell === '' || (mayBeNothing && NOTHING.test(cell));
}

/** The cell, or the constant, with a code replaced by its meaning. */
export function decodedAt(cells: Cells, { constant, index, decode }: FieldColumn): Cell {
  const cell = constant ?? cells[index] ?? '';
  return decode ? decode(cell) : cell;
}

/** Nothing if the field has no column, or does not apply to this row. */
export function cellAt(cells: Cells, column: FieldColumn | undefined): Cell | undefined {
  if (!column) return;
  const cell = decodedAt(cells, column);
  return isNothing(cell) ? undefined : cell;
}

/** As a policy's status, NA may well be "non aktif", so only a blank or a dash says nothing. */
export function statusCellAt(cells: Cells, column: FieldColumn): Cell | undefined {
  const cell = decodedAt(cells, column);
  return isNothing(cell) && !/n/i.test(String(cell)) ? undefined : cell;
}

export function dateIn(cell: Cell | undefined, field: Field, reading: Reading): IsoDate {
  const order = reading.styles.dateOrders[field] ?? 'DAY_FIRST';
  const date = (cell !== undefined && readDate(cell, order, reading.epoch)) || refuseCell(field, cell, EXPECTED[order]);
  if (date !== cell && !reading.sawShortYear) reading.sawShortYear = hasShortYear(cell ?? '');
  return date;
}
