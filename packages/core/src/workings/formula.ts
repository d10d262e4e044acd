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
export type Operator = keyof typeof ARITHMETIC | 'SUMPRODUCT';

export interface Operation {
  readonly operator: Operator;
  readonly operands: readonly Formula[];
}

/** Within a SUMPRODUCT, which takes each item in turn: constants, or quantities that stand one below another. */
export interface List {
  readonly items: readonly number[] | readonly Quantity[];
}

export type Formula = number | Quantity | List | Operation;

export function isOperation(formula: Formula): formula is Operation {
  return typeof formula === 'object' && 'operator' in formula;
}

function partsOf(formula: Formula): (number | Quantity | List)[] {
  return isOperation(formula) ? formula.operands.flatMap(partsOf) : [formula];
}

const isList = (part: number | Quantity | List): part is List => typeof part === 'object' && 'items' in part;

/** The quantities that a formula uses. */
export function leavesOf(formula: Formula): Quantity[] {
  return partsOf(formula)
    .flatMap<number | Quantity>((part) => (isList(part) ? part.items : [part]))
    .filter((leaf) => typeof leaf !== 'number');
}

export function evaluate(formula: Formula): number {
  const at = (part: Formula, item: number): number => {
    if (typeof part === 'number') return part;
    if (!isOperation(part)) return isList(part) ? at(part.items[item], 0) : part.value;
    if (part.operator === 'SUMPRODUCT') {
      const items: readonly unknown[] = partsOf(part).find(isList)?.items ?? [];
      return items.reduce((sum: number, _, k) => sum + at(part.operands[0], k), 0);
    }
    const apply: (...values: number[]) => number = ARITHMETIC[part.operator];
    return apply(...part.operands.map((operand) => at(operand, item)));
  };
  return at(formula, 0);
}

/** How tightly each operator binds. A sign is loosest, and so always bracketed: a spreadsheet reads `-2^2` as 4. */
const BINDING: Partial<Record<Operator, number>> = { negate: 0, '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 };

/** The formula as a spreadsheet takes it, without the `=`. `cellsOf` says where a quantity stands, or a list. */
export function spreadsheetFormula(formula: Formula, cellsOf: (first: Quantity, last?: Quantity) => string): string {
  const print = (part: Formula, least: number): string => {
    if (typeof part === 'number') return part < 0 ? `(${part})` : `${part}`;
    if ('items' in part) {
      const [first, last] = [part.items[0], part.items[part.items.length - 1]];
      return typeof first === 'number' || typeof last === 'number' ? `{${part.items}}` : cellsOf(first, last);
    }
    if (!isOperation(part)) return cellsOf(part);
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
