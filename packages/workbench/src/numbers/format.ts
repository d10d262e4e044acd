// Numbers and dates for reading, in the chosen language.
import { language } from '../words/language.ts';
import type { DecimalMark } from './parse.ts';

const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, options: Intl.NumberFormatOptions): string {
  const key = language.value + JSON.stringify(options);
  const formatter = formats.get(key) ?? new Intl.NumberFormat(language.value, { signDisplay: 'negative', ...options });
  formats.set(key, formatter);
  return formatter.format(value).replace('-', '−');
}

export const decimalMark = (): DecimalMark => (language.value === 'id' ? ',' : '.');

export const fixed = (value: number, decimals: number): string =>
  format(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

export function significant(value: number, digits: number): string {
  const isTiny = value !== 0 && Math.abs(value) < 1e-6;
  return format(value, { maximumSignificantDigits: digits, notation: isTiny ? 'scientific' : 'standard' });
}

/** For an axis: 20M in English, 20 jt in Indonesian. */
export const compact = (value: number): string => format(value, { notation: 'compact', maximumSignificantDigits: 6 });

export const percentage = (fraction: number): string =>
  format(fraction, { style: 'percent', maximumSignificantDigits: 10 });

/** Cents for real money, and six places for values per unit of sum insured. */
export function decimalsFor(sumInsured: number): number {
  return Math.min(10, Math.max(2, 6 - Math.floor(Math.log10(sumInsured))));
}

/** Empty for what is not a date. */
export function longDate(isoDate: string): string {
  const date = new Date(isoDate);
  return Number.isNaN(+date) ? '' : date.toLocaleDateString(language.value, { dateStyle: 'long', timeZone: 'UTC' });
}

export const dateAndTime = (isoMoment: string): string =>
  new Date(isoMoment).toLocaleString(language.value, { dateStyle: 'medium', timeStyle: 'short' });
