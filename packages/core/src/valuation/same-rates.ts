// An imported table never changes, wherever it is kept.
import { refuse } from '../input-error.ts';
import type { Mortality, Rates } from '../mortality/table.ts';

/** The rates alone, of something that may be a whole table. */
export function ratesOnly({ unisex, MALE, FEMALE }: Mortality): Mortality {
  return { unisex, MALE, FEMALE };
}

const numbersOf = (rates?: Rates | null): unknown =>
  rates && [rates.firstAge, rates.qx, rates.select?.firstAge, rates.select?.qx];

export function sameRates(one: Mortality, other: Mortality): boolean {
  const textOf = (mortality: Mortality): string => JSON.stringify(Object.values(ratesOnly(mortality)).map(numbersOf));
  return textOf(one) === textOf(other);
}

export function requireSameRates(id: string, kept: Mortality, given: Mortality): void {
  if (sameRates(kept, given)) return;
  refuse(['id'], {
    en: `The table "${id}" already exists, with other rates, and a table never changes. Choose another id, or delete that table first.`,
    id: `Tabel "${id}" sudah ada dengan angka yang berbeda, dan isi tabel tidak pernah diubah. Pilih id lain, atau hapus dahulu tabel itu.`,
  });
}
