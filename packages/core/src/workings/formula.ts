// The arithmetic of a line, as a tree whose leaves are constants and quantities.
import type { Quantity } from './quantity.ts';

const ARITHMETIC = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => a / b,
  '^': (a: number, b: number) => a ** b,
  negate: (a: number) => -a,
  SQRT: Math.sqrt,
  LN: Math.log,
  EXP: Math.exp,
  MIN: Math.min,
  MAX: Math.max,
} as const;

/** A function has the name that spreadsheets give it. */
export type Operator = keyof typeof ARITHMETIC;

export interface Operation {
  readonly operator: Operator;
  readonly operands: readonly Formula[];
}

export type Formula = number | Quantity | Operation;

export function isOperation(formula: Formula): formula is Operation {
  return typeof formula === 'object' && 'operator' in formula;
}

export function evaluate(formula: Formula): number {
  if (!isOperation(formula)) return typeof formula === 'number' ? formula : formula.value;
  const apply: (...values: number[]) => number = ARITHMETIC[formula.operator];
  return apply(...formula.operands.map(evaluate));
}

/** How tightly each operator binds. A sign is loosest, and so always bracketed: a spreadsheet reads `-2^2` as 4. */
const BINDING: Partial<Record<Operator, number>> = { negate: 0, '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 };

/** The formula as a spreadsheet takes it, without the `=`. `cellOf` says where each quantity stands. */
export function spreadsheetFormula(formula: Formula, cellOf: (quantity: Quantity) => string): string {
  const print = (part: Formula, least: number): string => {
    if (typeof part === 'number') return part < 0 ? `(${part})` : `${part}`;
    if (!isOperation(part)) return cellOf(part);
    const { operator, operands } = part;
    const binding = BINDING[operator];
    if (binding === undefined) return `${operator}(${operands.map((operand) => print(operand, 0)).join(',')})`;
    const text =
      operator === 'negate'
        ? `-${print(operands[0], Infinity)}`
        : print(operands[0], operator === '^' ? Infinity : binding) + operator + print(operands[1], binding + 1);
    return binding < least ? `(${text})` : text;
  };
  return print(formula, 0);
}
