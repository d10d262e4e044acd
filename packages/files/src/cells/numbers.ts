// Intl only formats numbers, and lenient parsers take 1.23.4 for one. A cell must fit a style exactly to show it.
import type { DecimalSeparator } from '../content.ts';
import type { Cell } from './cell.ts';
import type { Convention } from './convention.ts';
import { plain } from './words.ts';

/** `value` times 10 to the `places`, as its decimal digits would give it: 1.75 per mille is exactly 0.00175. */
export function shifted(value: number, places: number): number {
  if (places === 0 || !Number.isFinite(value)) return value;
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

/** Whether a whole number may have lost its last digits: a spreadsheet keeps fifteen, and makes the rest 0. */
export const isRounded = (value: number): boolean =>
  Math.abs(value) >= 1e15 && (value % 10 === 0 || !Number.isSafeInteger(value));

function grammar(decimal: string, group: string): { simple: RegExp; grouped: RegExp } {
  return {
    simple: new RegExp(`^[-+]?(?:\\d+(?:[${decimal}]\\d*)?|[${decimal}]\\d+)(?:e[-+]?\\d{1,3})?$`, 'i'),
    grouped: new RegExp(`^([-+]?[1-9]\\d{0,2}([${group} '’])\\d{3}(?:\\2\\d{3})*)(?:[${decimal}](\\d*))?$`),
  };
}

const GRAMMARS = { POINT: grammar('.', ','), COMMA: grammar(',', '.') };

/** The value of a few plain digits, which is what most cells hold. */
function digitsOf(text: string): number | undefined {
  if (text.length === 0 || text.length > 15) return;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return;
    value = value * 10 + digit;
  }
  return value;
}

function parse(text: string, separator: DecimalSeparator): number | undefined {
  const { simple, grouped } = GRAMMARS[separator];
  const groups = grouped.exec(text);
  if (!groups && !simple.test(text)) return;
  const value = Number(groups ? `${groups[1].replaceAll(groups[2], '')}.${groups[3] ?? ''}` : text.replace(',', '.'));
  return Number.isFinite(value) ? value + 0 : undefined;
}

export function readNumber(cell: Cell, separator: DecimalSeparator): number | undefined {
  return typeof cell === 'number' ? cell + 0 : (digitsOf(cell) ?? parse(plain(cell), separator));
}

export const isNumber = (cell: Cell): boolean => (readNumber(cell, 'POINT') ?? readNumber(cell, 'COMMA')) !== undefined;

const CURRENCY = /^(?:rp\.?|idr|usd|us\$|[$€£]) ?| ?(?:idr|usd|rupiah|[$€£])$/i;

/** The currency written with an amount. */
export const currencyOf = (cell: Cell): string | undefined => CURRENCY.exec(plain(cell))?.[0];

/** Money, with or without its currency. `1.000,-` is a whole amount. */
export function readAmount(cell: Cell, separator: DecimalSeparator): number | undefined {
  if (typeof cell === 'number') return cell + 0;
  const digits = digitsOf(cell);
  if (digits !== undefined) return digits;
  const text = plain(cell);
  const bare = text.replace(CURRENCY, '');
  // No currency here has three decimals, so Rp 250.000 can only be thousands.
  if (bare !== text && bare.at(-4) === (separator === 'POINT' ? '.' : ',') && /^[1-9]\d{0,2}[.,]\d{3}$/.test(bare))
    return;
  return parse(bare.endsWith('-') ? bare.replace(/[.,]-+$/, '') : bare, separator);
}

/** An age or a term, which never has thousands: `30`, `30.0`, `30 tahun`. */
export function readYears(cell: Cell): number | undefined {
  if (typeof cell === 'number') return cell + 0;
  const digits = digitsOf(cell);
  if (digits !== undefined) return digits;
  const text = plain(cell).replace(/ ?(?:tahun|thn|th|years?|yrs?)\.?$/i, '');
  return GRAMMARS.POINT.simple.test(text)
    ? parse(text, 'POINT')
    : GRAMMARS.COMMA.simple.test(text)
      ? parse(text, 'COMMA')
      : undefined;
}

export function decimalConvention(read: typeof readNumber): Convention<DecimalSeparator> {
  return {
    option: 'decimalSeparator',
    styles: ['POINT', 'COMMA'],
    labels: {
      POINT: { en: 'a decimal point (1,234.5)', id: 'titik desimal (1,234.5)' },
      COMMA: { en: 'a decimal comma (1.234,5)', id: 'koma desimal (1.234,5)' },
    },
    read,
    mayDiffer: (cell) => typeof cell === 'string' && (cell.includes('.') || cell.includes(',')),
  };
}
