// Reads one number as a person wrote it. It refuses rather than guesses.

export type DecimalMark = '.' | ',';

/** `amount` and `float` may have their thousands grouped; `float` may also be written as a percentage. */
export type Notation = 'integer' | 'decimal' | 'percent' | 'amount' | 'float';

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
export function fractionOf(percentage: number): number {
  const [digits, exponent] = percentage.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) - 2}`);
}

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
  const isPercentage = (notation === 'percent' || notation === 'float') && /%\s*$/.test(typed);
  if (isPercentage && notation === 'float') {
    const percentage = parseNumber(typed, 'percent', mark);
    return typeof percentage === 'number' ? fractionOf(percentage) : percentage;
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
  const isWhole = Number.isInteger(value) && Math.abs(value) <= MAX_INT;
  return notation === 'integer' && !isWhole ? { fault: 'notWhole' } : value;
}

/** How a field shows `value`, such that `parseNumber` reads it back. */
export function asTyped(value: number, notation: Notation, mark: DecimalMark): string {
  const plain = String(value);
  if (plain.includes('e') || (notation !== 'amount' && notation !== 'float')) return plain.replace('.', mark);
  const [whole, fraction] = plain.split('.');
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, otherMark(mark));
  if (!fraction) return grouped;
  return grouped + mark + (/^-?[1-9]\d{0,2}\.\d{3}$/.test(plain) ? `${fraction}0` : fraction);
}
