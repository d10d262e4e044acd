// Reads one number as a person wrote it. It refuses rather than guesses.

export type DecimalMark = '.' | ',';

/**
 * `amount` and `float` may have their thousands grouped; `float` may also be written as a percentage.
 * A `share` is a fraction too, and is shown as a percentage. A `percent` is the 5 of 5%.
 */
export type Notation = 'integer' | 'decimal' | 'percent' | 'amount' | 'float' | 'share';

export type Misreading =
  | { readonly fault: 'notNumber' | 'notWhole' }
  /** It is a number only in the other language's style, where it means `meant`. */
  | { readonly fault: 'otherStyle'; readonly meant: number }
  | { readonly fault: 'ambiguous'; readonly small: number; readonly large: number };

/** The largest of GraphQL's Int. */
const MAX_INT = 2 ** 31 - 1;

const PATTERNS: Record<DecimalMark, RegExp> = {
  '.': /^([+-]?)([1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?: \d{3})+|\d*)(?:\.(\d*))?(e[+-]?\d+)?$/i,
  ',': /^([+-]?)([1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?: \d{3})+|\d*)(?:,(\d*))?(e[+-]?\d+)?$/i,
};

const otherMark = (mark: DecimalMark): DecimalMark => (mark === '.' ? ',' : '.');

/** 5.75 / 100 is not quite the double nearest to 0.0575; moving the exponent is. */
function shifted(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

export const fractionOf = (percentage: number): number => shifted(percentage, -2);

/** Without its currency, and with an accountant's brackets as a minus sign. */
export function withoutCurrency(text: string): string {
  return text
    .replace(/Rp\.?|IDR|\$/i, '')
    .trim()
    .replace(/(?<=\d)[.,]-$/, '')
    .replace(/^\(\s*(.*?)\s*\)$/, '-$1')
    .replace(/^[-−]\s*/, '-');
}

/** The number that `text` is when `mark` is the decimal mark, if it is one. */
export function numberIn(text: string, mark: DecimalMark): number | undefined {
  const [, sign, whole, fraction = '', exponent = ''] =
    PATTERNS[mark].exec(text.trim().replace('−', '-').replace(/\s/g, ' ')) ?? [];
  if (!whole && !fraction) return undefined;
  const value = Number(`${sign}0${whole.replace(/\D/g, '')}.${fraction}0${exponent}`);
  return Number.isFinite(value) ? value + 0 : undefined;
}

export function parseNumber(typed: string, notation: Notation, mark: DecimalMark): number | Misreading {
  const isMoney = notation === 'amount' || notation === 'float';
  const isPercentage = ['percent', 'float', 'share'].includes(notation) && /%\s*$/.test(typed);
  if (isPercentage && notation !== 'percent') {
    const read = parseNumber(typed, 'percent', mark);
    if (typeof read === 'number') return fractionOf(read);
    if (read.fault === 'otherStyle') return { ...read, meant: fractionOf(read.meant) };
    return read.fault === 'ambiguous'
      ? { ...read, small: fractionOf(read.small), large: fractionOf(read.large) }
      : read;
  }
  const text = isPercentage ? typed.replace(/%\s*$/, '') : isMoney ? withoutCurrency(typed) : typed;
  const [value, other] = [numberIn(text, mark), numberIn(text, otherMark(mark))];
  if (value === undefined) return other === undefined ? { fault: 'notNumber' } : { fault: 'otherStyle', meant: other };

  // 1.250 is a number in both styles. Money seldom has three decimals, and a rate is seldom in the thousands.
  if (other !== undefined && other !== value) {
    const isSmall = Math.abs(value) < Math.abs(other);
    if (isSmall === (isMoney || notation === 'integer')) {
      return { fault: 'ambiguous', small: isSmall ? value : other, large: isSmall ? other : value };
    }
  }
  if (notation === 'share' && value > 1) return { fault: 'ambiguous', small: fractionOf(value), large: value };
  const isWhole = Number.isInteger(value) && Math.abs(value) <= MAX_INT;
  return notation === 'integer' && !isWhole ? { fault: 'notWhole' } : value;
}

/** How a field shows `value`, such that `parseNumber` reads it back. */
export function asTyped(value: number, notation: Notation, mark: DecimalMark): string {
  if (notation === 'share') return `${asTyped(shifted(value, 2), 'percent', mark)}%`;
  const plain = String(value);
  if (plain.includes('e') || (notation !== 'amount' && notation !== 'float')) return plain.replace('.', mark);
  const [whole, fraction] = plain.split('.');
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, otherMark(mark));
  if (!fraction) return grouped;
  return grouped + mark + (/^-?[1-9]\d{0,2}\.\d{3}$/.test(plain) ? `${fraction}0` : fraction);
}
