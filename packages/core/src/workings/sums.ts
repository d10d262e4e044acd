// A long sum is printed as its first terms and one number for the rest, so that every line fits on a page.
import { evaluate } from './formula.ts';
import { given } from './quantity.ts';
import { defined, type Expression, formulaOf, joined, type Operand, tex, type Working } from './working.ts';

const SHOWN = 2;
const MOST_TERMS = 3;

/** A sum's terms, as products of numbers. */
export type Products = readonly (readonly number[])[];

export function total(products: Products): number {
  return products.reduce((sum, factors) => sum + factors.reduce((a, b) => a * b), 0);
}

export function sumOf(terms: readonly Operand[]): Expression {
  return terms.length > 0 ? joined(terms, ' + ') : tex`0`;
}

/** The terms of a sum, those after the first few as one. A spreadsheet's formula still has them all. */
export function abridged(terms: readonly Expression[]): Operand[] {
  if (terms.length <= MOST_TERMS) return [...terms];
  const rest = terms.slice(SHOWN);
  const shown =
    rest.length > 2 ? [rest[0].formula, '\\cdots', rest[rest.length - 1].formula] : rest.map(({ formula }) => formula);
  const sum = sumOf(rest);
  return [
    ...terms.slice(0, SHOWN),
    defined(`\\left(${shown.join(' + ')}\\right)`, sum, evaluate(formulaOf(sum) ?? NaN)),
  ];
}

/** A formula whose numbers have no symbols of their own. */
export function writtenAs(formula: string, products: Products, uses: readonly Working[] = []): Expression {
  const terms = products.map((factors) =>
    joined(
      factors.map((factor) => given('', factor)),
      ' \\cdot ',
    ),
  );
  return { formula, pieces: sumOf(terms).pieces, uses };
}

/** The sum of `term` as `index` counts up from `first`. */
export function writtenOut(
  { index, first, term }: { index: string; first: number; term: string },
  products: Products,
  uses: readonly Working[] = [],
): Expression {
  const sum = (from: number, to: number): string => `\\sum_{${index}=${first + from}}^{${first + to - 1}} ${term}`;
  if (products.length <= MOST_TERMS) return writtenAs(sum(0, products.length), products, uses);
  const shown = [...products.slice(0, SHOWN), [total(products.slice(SHOWN))]];
  return writtenAs(`${sum(0, SHOWN)} + ${sum(SHOWN, products.length)}`, shown, uses);
}
