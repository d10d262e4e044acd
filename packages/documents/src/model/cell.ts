// A calculation as cells that refer to each other. Where each stands is left to whoever prints them.
import {
  evaluate,
  type Formula,
  leavesOf,
  parseLatex,
  type Quantity,
  spreadsheetFormula,
  type Text,
} from '@cadangan/core';

/** `count` is a number of lives, discounted or not. `plain` shows a number as it was typed. */
export type Format = 'money' | 'factor' | 'count' | 'percent' | 'plain';

/** A spreadsheet takes 8,192 characters, and a cell on another sheet takes up to 30. */
const fitsInCell = (formula: Formula): boolean =>
  spreadsheetFormula(formula, (_, last) => ' '.repeat(last ? 38 : 30)).length <= 8192;

export class Cell implements Quantity {
  readonly symbol = 'cell';
  readonly value: number;
  /** An input is the user's to change. A pasted value follows nothing. */
  kind: 'input' | 'formula' | 'pasted';
  formula: Formula | null = null;

  constructor(value: number, kind: 'input' | 'pasted' = 'pasted') {
    this.value = value + 0;
    this.kind = kind;
  }

  /**
   * Takes the formula only if it gives the library's value. So whatever the formulas do not know of leaves a pasted
   * value, which is marked, and never a wrong one. Sums may cancel by the rounding of terms as large as `scale`.
   */
  follow(formula: Formula | null, scale = 1): this {
    if (formula === null) return this;
    const leaves = leavesOf(formula);
    const largest = leaves.reduce((most, { value }) => Math.max(most, Math.abs(value)), 1);
    const tolerance = 1e-9 * Math.abs(this.value) + 1e-11 * Math.min(scale, largest);
    if (!(Math.abs(evaluate(formula) - this.value) <= tolerance) || (leaves.length > 100 && !fitsInCell(formula)))
      return this;
    this.formula = formula;
    this.kind = 'formula';
    return this;
  }
}

/** A step on the way, for which the library has no figure of its own. The cell that uses it is checked. */
export function computed(formula: Formula): Cell {
  return new Cell(evaluate(formula)).follow(formula);
}

/** A cell on a line of its own. */
export interface Line {
  readonly label: Text;
  readonly symbol: string;
  readonly format: Format;
  readonly cell: Cell;
}

/** The formulas apply only while `formula` stays on its side of 0, which itself counts as below. */
export interface Condition {
  readonly formula: Formula;
  readonly otherwise: Text;
}

/** Arithmetic as it is typed in a spreadsheet, with `*` for a product. */
export function arithmetic({ raw }: TemplateStringsArray, ...operands: Formula[]): Formula {
  const pieces = raw.flatMap((text, k) => [text.replaceAll('*', '\\cdot '), ...operands.slice(k, k + 1)]);
  const formula = parseLatex(pieces);
  if (formula === null) throw new SyntaxError(`${raw.join('…')} is not arithmetic.`);
  return formula;
}

export function productOf(factors: readonly Formula[]): Formula {
  const needed = factors.filter((factor) => factor !== 1);
  return needed.length === 0 ? 1 : needed.reduce((left, right) => ({ operator: '*', operands: [left, right] }));
}

export function ratioOf(above: Formula, below: Formula): Formula {
  return below === 1 ? above : { operator: '/', operands: [above, below] };
}

/** The sum of `term` over the items of the lists in it. */
export function summed(term: Formula): Formula {
  return { operator: 'SUMPRODUCT', operands: [term] };
}

/** `from`, `from + 1`, … up to just before `to`. */
export function wholeNumbers(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, k) => from + k);
}
