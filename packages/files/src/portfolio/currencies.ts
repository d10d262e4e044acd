import type { Note } from '@cadangan/core';
import { currencyOf } from '../cells/numbers.ts';
import { keyOf, vocabulary } from '../cells/words.ts';
import { listed, quoted, warning } from '../messages.ts';
import { type Cell, type Row, textOf } from '../sheets/sheet.ts';
import type { Layout } from './layout.ts';

const CURRENCY_HEADERS = ['currency', 'ccy', 'matauang', 'valuta'];
const MOST_KEPT = 10;

const currencyNamed = vocabulary({ IDR: 'idr, rp, rupiah', USD: 'usd, us, dollar, dolar' });

const isBare = (amount: Cell): boolean => typeof amount === 'number' || /^\d+$/.test(amount);

/** Notices policies in more than one currency. Each reserve is right in its own, but their total means nothing. */
export function currencyWatch({ fields, unread }: Layout): { add(row: Row): void; notes(): Note[] } {
  const column = unread.find(({ name }) => CURRENCY_HEADERS.includes(keyOf(name)));
  const amounts = fields.sumInsured?.index ?? 0;
  const seen = new Set<string>();
  return {
    add({ cells }) {
      const amount = cells[amounts];
      const mark = textOf(column ? cells[column.index] : isBare(amount) ? '' : currencyOf(amount));
      if (mark !== '' && seen.size < MOST_KEPT)
        seen.add(mark === '$' ? 'USD' : (currencyNamed(mark) ?? mark.toUpperCase()));
    },
    notes() {
      if (seen.size < 2) return [];
      const names = listed([...seen].map(quoted));
      return [
        warning(
          'MIXED_CURRENCIES',
          `The policies are in several currencies (${names}), and a total adds them without conversion. Value each currency in its own file.`,
          `Polis-polis ini memakai beberapa mata uang (${names}), dan total menjumlahkannya tanpa konversi. Nilai setiap mata uang dalam berkasnya sendiri.`,
        ),
      ];
    },
  };
}
