// A policy's premium and currency. One that cannot be read gives a warning, and costs no row.
import { type Note, PAYMENTS_A_YEAR, type Text, warning } from '@cadangan/core';
import type { Cell } from '../cells/cell.ts';
import { currencyOf, readAmount, shifted } from '../cells/numbers.ts';
import { listed, quoted } from '../messages.ts';
import type { Row } from '../sheets/sheet.ts';
import { cellAt } from './cell.ts';
import { currencyInHeader } from './fields.ts';
import type { FieldColumn, Layout } from './layout.ts';
import type { Draft } from './policy.ts';
import type { Styles } from './styles.ts';
import { currencyNamed } from './vocabulary.ts';

export interface MoneyReader {
  /** Gives the row's policy its premium and currency. */
  fill(policy: Draft, row: Row, styles: Styles): void;
  notes(): Note[];
}

interface Unread {
  readonly column: string;
  readonly row: number;
  readonly cell: Cell;
  count: number;
}

const MOST_CURRENCIES = 10;
const LARGEST_PREMIUM = 1e18;

function unreadWarning(code: string, what: Text, unread: Unread | undefined): Note[] {
  if (!unread) return [];
  const { column, row, cell, count } = unread;
  return [
    warning(
      code,
      `${count === 1 ? '1 policy has' : `${count} policies have`} no ${what.en}, since the cell cannot be read. The first is ${quoted(cell)} in row ${row}, column ${quoted(column)}.`,
      `${count} polis tidak mempunyai ${what.id}, karena selnya tidak dapat dibaca. Yang pertama adalah ${quoted(cell)} pada baris ${row}, kolom ${quoted(column)}.`,
    ),
  ];
}

const isBare = (amount: Cell): boolean => typeof amount === 'number' || /^[\d.,]*$/.test(amount);

export function moneyReader({ fields }: Layout): MoneyReader {
  const { grossPremium, installment, currency, sumInsured } = fields;
  const inHeader = currencyNamed(currencyInHeader(sumInsured?.name ?? '') ?? '');
  const unread: { premium?: Unread; currency?: Unread } = {};
  const currencies = new Set<string>();

  function passOver(what: keyof typeof unread, { name }: FieldColumn, { number }: Row, cell: Cell): null {
    unread[what] ??= { column: name, row: number, cell, count: 0 };
    unread[what].count++;
    return null;
  }

  function premiumIn(field: 'grossPremium' | 'installment', payments: number, row: Row, styles: Styles): number | null {
    const [column, separator] = [fields[field], styles.separators[field]];
    const cell = separator && cellAt(row.cells, column);
    if (!column || !separator || cell === undefined) return null;
    const premium = shifted(readAmount(cell, separator) ?? Number.NaN, column.powerOfTen) * payments;
    return premium >= 0 && premium <= LARGEST_PREMIUM ? premium : passOver('premium', column, row, cell);
  }

  /** From its own column, or else as it is written with the sum insured. */
  function currencyIn(row: Row): string | null {
    const cell = cellAt(row.cells, currency);
    if (currency && cell !== undefined) return currencyNamed(cell) ?? passOver('currency', currency, row, cell);
    const amount = cellAt(row.cells, sumInsured) ?? '';
    return (isBare(amount) ? undefined : currencyNamed(currencyOf(amount) ?? '')) ?? inHeader ?? null;
  }

  return {
    fill(policy, row, styles) {
      if (grossPremium || installment) {
        const payments = PAYMENTS_A_YEAR[policy.premiumFrequency ?? 'ANNUAL'];
        policy.grossPremium =
          premiumIn('grossPremium', 1, row, styles) ?? premiumIn('installment', payments, row, styles);
      }
      const code = currencyIn(row);
      if (code === null) return;
      policy.currency = code;
      if (currencies.size < MOST_CURRENCIES) currencies.add(code);
    },
    notes() {
      const names = listed([...currencies]);
      const mixed = {
        code: 'MIXED_CURRENCIES',
        message: {
          en: `The policies are in several currencies (${names}). A valuation needs an exchange rate for each.`,
          id: `Polis-polis ini memakai beberapa mata uang (${names}). Valuasi memerlukan kurs untuk masing-masing.`,
        },
      };
      return [
        ...unreadWarning('PREMIUMS_UNREAD', { en: 'premium', id: 'premi' }, unread.premium),
        ...unreadWarning('CURRENCIES_UNREAD', { en: 'currency', id: 'mata uang' }, unread.currency),
        ...(currencies.size > 1 ? [mixed] : []),
      ];
    },
  };
}
