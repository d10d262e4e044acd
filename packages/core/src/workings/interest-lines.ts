// The functions of one interest rate `i` that turn yearly values into ones paid `f` times a year, under UDD.
import type { Quantity } from './quantity.ts';
import { defined, tex, type Working, working } from './working.ts';

/** `i^(f)`, or the force of interest when `f` is infinite. */
export function nominalInterest(i: Quantity, f: number): Working {
  const rate = i.value;
  if (f === Infinity) {
    return working(
      { en: 'Force of interest', id: 'Laju bunga sesaat' },
      '\\delta',
      tex`\ln\left(1 + ${i}\right)`,
      Math.log1p(rate),
    );
  }
  return working(
    { en: `Nominal interest rate, ${f} times a year`, id: `Tingkat bunga nominal, ${f} kali setahun` },
    `i^{(${f})}`,
    tex`${f} \cdot \left(\left(1 + ${i}\right)^{1/${f}} - 1\right)`,
    f * Math.expm1(Math.log1p(rate) / f),
  );
}

function nominalDiscount(i: Quantity, f: number): Working {
  if (f === Infinity) return nominalInterest(i, f);
  return working(
    { en: `Nominal discount rate, ${f} times a year`, id: `Tingkat diskonto nominal, ${f} kali setahun` },
    `d^{(${f})}`,
    tex`${f} \cdot \left(1 - \left(1 + ${i}\right)^{-1/${f}}\right)`,
    -f * Math.expm1(-Math.log1p(i.value) / f),
  );
}

/** `α(f)` and `β(f)` of `ä^(f) = α(f)·ä − β(f)·(1 − nE)`. */
export function uddCoefficients(i: Quantity, f: number): { alpha: Working; beta: Working } {
  const rate = i.value;
  const d = defined('d', tex`\frac{${i}}{1 + ${i}}`, rate / (1 + rate));
  const [interest, discount] = [nominalInterest(i, f), nominalDiscount(i, f)];
  const below = tex`${interest} \cdot ${discount}`;
  const product = interest.value * discount.value;
  const of = `(${f === Infinity ? '\\infty' : f})`;
  return {
    alpha: working(
      { en: 'UDD multiplier of the annuity', id: 'Pengali anuitas menurut UDD' },
      `\\alpha${of}`,
      tex`\frac{${i} \cdot ${d}}{${below}}`,
      (rate * d.value) / product,
    ),
    beta: working(
      { en: 'UDD deduction from the annuity', id: 'Pengurang anuitas menurut UDD' },
      `\\beta${of}`,
      tex`\frac{${i} - ${interest}}{${below}}`,
      (rate - interest.value) / product,
    ),
  };
}
