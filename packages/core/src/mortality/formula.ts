// A formula in the age `x`, as data: a tree of the operations listed here, which is never run as code.
import jsep from 'jsep';
import { FUNCTIONS, wordsOf } from './formula-words.ts';

const OPERATIONS = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => a / b,
  '^': (a: number, b: number) => a ** b,
  negate: (a: number) => -a,
  brackets: (a: number) => a,
  exp: Math.exp,
  ln: Math.log,
  sqrt: Math.sqrt,
};

export type Operator = keyof typeof OPERATIONS;
export type AgeFormula = number | 'x' | { readonly operator: Operator; readonly operands: readonly AgeFormula[] };

function operation(name: unknown, ...operands: AgeFormula[]): AgeFormula {
  if (typeof name === 'string' && Object.hasOwn(OPERATIONS, name)) return { operator: name as Operator, operands };
  throw new TypeError(`A formula has no operation ${name}.`);
}

/** jsep binds a sign more tightly than a power, but `-x^2` is `-(x^2)`. */
function power(base: AgeFormula, exponent: AgeFormula): AgeFormula {
  return typeof base === 'object' && base.operator === 'negate'
    ? operation('negate', power(base.operands[0], exponent))
    : operation('^', base, exponent);
}

function treeOf(expression: jsep.Expression): AgeFormula {
  const node = expression as jsep.CoreExpression;
  switch (node.type) {
    case 'Literal':
      return Number(node.raw);
    case 'Identifier':
      return 'x';
    case 'UnaryExpression':
      return node.operator === '-' ? operation('negate', treeOf(node.argument)) : treeOf(node.argument);
    case 'BinaryExpression': {
      const [left, right] = [treeOf(node.left), treeOf(node.right)];
      return node.operator === '**' ? power(left, right) : operation(node.operator, left, right);
    }
    case 'CallExpression':
      return operation(node.callee.name, treeOf(node.arguments[0]));
    default:
      throw new TypeError(`A formula has no ${node.type}.`);
  }
}

/** Refuses a mistake with its place and a likely cure. */
export function parseAgeFormula(formula: string): AgeFormula {
  const words = wordsOf(formula);
  // jsep's settings are global, so the formula is put into its own syntax. As a call, a bracket stays in the tree.
  const forJsep = words.map((word, index) => {
    if (word === '^') return '**';
    return word === '(' && !FUNCTIONS.some((name) => name === words[index - 1]) ? 'brackets(' : word;
  });
  return treeOf(jsep(forJsep.join(' ')));
}

export function valueAt(formula: AgeFormula, x: number): number {
  if (typeof formula !== 'object') return formula === 'x' ? x : formula;
  const { operator, operands } = formula;
  return OPERATIONS[operator](valueAt(operands[0], x), operands.length > 1 ? valueAt(operands[1], x) : 0);
}
