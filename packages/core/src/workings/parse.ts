import { evaluate, type Formula, type Operator } from './formula.ts';

/** LaTeX, or what stands in it for a number. */
type Piece = string | Formula;

const TOKEN = /\d+(?:\.\d+)?|\\[a-zA-Z]+|\\.|\S/g;
const IGNORED = new Set(['\\left', '\\right', '\\,', '\\;', '\\!', '\\ ']);
const CLOSERS = new Map<Piece, string>(Object.entries({ '(': ')', '{': '}', '[': ']' }));

function tokensOf(piece: Piece): Piece[] {
  if (typeof piece !== 'string') return [piece];
  const tokens = (piece.match(TOKEN) ?? []).filter((token) => !IGNORED.has(token));
  return tokens.map((token) => (/^\d/.test(token) ? Number(token) : token));
}

const apply = (operator: Operator, ...operands: Formula[]): Formula => ({ operator, operands });

/**
 * Arithmetic written in LaTeX: numbers, `+ - / ^`, `\cdot`, `\times`, brackets, `\frac`, `\sqrt`, `\ln`, `\exp`,
 * `\min` and `\max`. Null for anything else.
 */
export function parseLatex(pieces: readonly Piece[]): Formula | null {
  const tokens = pieces.flatMap(tokensOf);
  let at = 0;
  let isArithmetic = true;

  function fail(): Formula {
    isArithmetic = false;
    return NaN;
  }

  function accept(...expected: Piece[]): boolean {
    const found = expected.includes(tokens[at]);
    if (found) at++;
    return found;
  }

  function sum(): Formula {
    let left = product();
    for (;;) {
      if (accept('+')) left = apply('+', left, product());
      else if (accept('-')) left = apply('-', left, product());
      else return left;
    }
  }

  function product(): Formula {
    let left = power();
    for (;;) {
      if (accept('\\cdot', '\\times')) left = apply('*', left, power());
      else if (accept('/')) left = apply('/', left, power());
      else return left;
    }
  }

  function power(): Formula {
    if (accept('-')) return apply('negate', power());
    const base = atom();
    return accept('^') ? apply('^', base, atom()) : base;
  }

  function bracketed(): Formula[] {
    const closer = CLOSERS.get(tokens[at++]);
    if (!closer) return [fail()];
    const items = [sum()];
    while (accept(',')) items.push(sum());
    return accept(closer) ? items : [fail()];
  }

  function atom(): Formula {
    const token = tokens[at] ?? '';
    if (typeof token !== 'string') {
      at++;
      return token;
    }
    if (accept('\\frac', '\\dfrac', '\\tfrac')) return apply('/', atom(), atom());
    if (accept('\\sqrt')) return apply('SQRT', atom());
    if (accept('\\ln')) return apply('LN', atom());
    if (accept('\\exp')) return apply('EXP', atom());
    if (accept('\\min')) return apply('MIN', ...bracketed());
    if (accept('\\max')) return apply('MAX', ...bracketed());
    const items = bracketed();
    return items.length === 1 ? items[0] : fail();
  }

  const formula = sum();
  return isArithmetic && at === tokens.length ? formula : null;
}

/** The value of arithmetic written in LaTeX. NaN for anything else. */
export function evaluateLatex(latex: string): number {
  return evaluate(parseLatex([latex]) ?? NaN);
}
