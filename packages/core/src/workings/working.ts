// A formula is written once, with `tex`; its symbols, its numbers and its arithmetic all come from that one text.
import type { Text } from '../text.ts';
import type { Formula } from './formula.ts';
import { evaluateLatex, parseLatex } from './parse.ts';
import { given, type Quantity } from './quantity.ts';

const PIECES = Symbol('pieces');

/** LaTeX, or what stands in it for a number. */
type Piece = string | number | Quantity;

/** One line of a calculation: `symbol = formula = substitution = value`, in LaTeX. */
export interface Working extends Quantity {
  readonly label: Text;
  readonly formula: string;
  readonly substitution: string;
  /** @internal The lines that its formula refers to. */
  readonly uses: readonly Working[];
  /** @internal Its right-hand side. */
  readonly [PIECES]: readonly Piece[];
}

type Defined = Quantity & Pick<Working, 'uses' | typeof PIECES>;

/** The right-hand side of a line. Make one with `tex`. */
export interface Expression {
  readonly formula: string;
  /** @internal Its LaTeX, with each quantity in its place. */
  readonly pieces: readonly Piece[];
  /** @internal */
  readonly uses: readonly Working[];
}

/** A string is LaTeX and a number is itself, in both the formula and the substitution. */
export type Operand = Expression | Quantity | number | string;

const FEWEST_DIGITS = 10;
const MOST_DIGITS = 17;

function numeral(value: number, digits: number): string {
  const [mantissa, exponent] = String(Number(value.toPrecision(digits))).split('e');
  if (exponent) return `\\left(${mantissa} \\times 10^{${Number(exponent)}}\\right)`;
  return value < 0 ? `\\left(${mantissa}\\right)` : mantissa;
}

export function isWorking(quantity: Quantity): quantity is Working {
  return 'substitution' in quantity;
}

function expressionOf(operand: Operand): Expression {
  if (typeof operand === 'string') return { formula: operand, pieces: [operand], uses: [] };
  if (typeof operand === 'number') return { formula: numeral(operand, FEWEST_DIGITS), pieces: [operand], uses: [] };
  if ('pieces' in operand) return operand;
  const uses = isWorking(operand) ? [operand] : ((operand as Partial<Defined>).uses ?? []);
  return { formula: operand.symbol, pieces: [operand], uses };
}

export function joined(operands: readonly Operand[], separator: string): Expression {
  const parts = operands.map(expressionOf);
  return {
    formula: parts.map(({ formula }) => formula).join(separator),
    pieces: parts.flatMap(({ pieces }, index) => (index > 0 ? [separator, ...pieces] : pieces)),
    uses: parts.flatMap(({ uses }) => uses),
  };
}

/** LaTeX in which each quantity stands as its symbol in the formula, and as its value in the substitution. */
export function tex({ raw }: TemplateStringsArray, ...operands: Operand[]): Expression {
  return joined(
    raw.flatMap((latex, index) => (index < operands.length ? [latex, operands[index]] : [latex])),
    '',
  );
}

function withNumbers(piece: Piece, digits: number): string {
  return typeof piece === 'string' ? piece : numeral(typeof piece === 'number' ? piece : piece.value, digits);
}

/** Ten digits, or as many more as it takes for a reader who redoes the arithmetic to get the value. */
function substitute({ pieces }: Expression, value: number): string {
  let best = { latex: '', error: Infinity };
  for (let digits = FEWEST_DIGITS; digits <= MOST_DIGITS && best.error > 1e-9 * Math.abs(value); digits++) {
    const latex = pieces.map((piece) => withNumbers(piece, digits)).join('');
    const error = Math.abs(evaluateLatex(latex) - value);
    if (!best.latex || error < best.error) best = { latex, error: Number.isNaN(error) ? Infinity : error };
  }
  return best.latex;
}

/** A line of the calculation. `value` is the number that the calculation really used. */
export function working(label: Text, symbol: string, expression: Expression | Quantity, value: number): Working {
  const right = expressionOf(expression);
  let substitution: string | undefined;
  return {
    label,
    symbol,
    formula: right.formula,
    // A workbook takes thousands of lines, and prints none.
    get substitution() {
      substitution ??= substitute(right, value);
      return substitution;
    },
    value: value + 0,
    uses: right.uses,
    [PIECES]: right.pieces,
  };
}

/** A quantity with no line of its own, whose formula a workbook still follows. */
export function defined(symbol: string, { pieces, uses }: Expression, value: number): Defined {
  return { symbol, value, uses, [PIECES]: pieces };
}

/** A whole number up to this may count years or payments. */
const LARGEST_COUNT = 132;

/** The arithmetic of a right-hand side. Null for a quantity that is only given, and for LaTeX that is not arithmetic. */
export function formulaOf(source: Quantity | Expression): Formula | null {
  const pieces = 'pieces' in source ? source.pieces : (source as Partial<Defined>)[PIECES];
  // Any other bare number was worked out somewhere, so it is no constant.
  const isBare = (piece: Piece): piece is number =>
    typeof piece === 'number' && !(Number.isInteger(piece) && Math.abs(piece) <= LARGEST_COUNT);
  return pieces ? parseLatex(pieces.map((piece) => (isBare(piece) ? given(`${piece}`, piece) : piece))) : null;
}

/** A line's substitution, with each of its pieces as `print` writes it. */
export function substituted(line: Working, print: (piece: string | number | Quantity) => string): string {
  return (line[PIECES] ?? [line.substitution]).map(print).join('');
}

/** These lines and all that they refer to, each once, and each after those that it needs. */
export function inReadingOrder(lines: readonly Working[]): Working[] {
  const listed = new Map<string, Working>();
  const list = (line: Working): void => {
    const key = `${line.symbol} = ${line.value.toPrecision(11)}`;
    if (listed.has(key)) return;
    line.uses.forEach(list);
    listed.set(key, line);
  };
  lines.forEach(list);
  return [...listed.values()];
}
