const TOKEN = /\d+(?:\.\d+)?|\\[a-zA-Z]+|\\.|\S/g;
const IGNORED = new Set(['\\left', '\\right', '\\,', '\\;', '\\!', '\\ ']);
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}', '[': ']' };

/**
 * The value of arithmetic written in LaTeX: numbers, `+ - / ^`, `\cdot`, `\times`, brackets, `\frac`,
 * `\sqrt`, `\ln`, `\exp`, `\min` and `\max`. NaN for anything else.
 */
export function evaluateLatex(latex: string): number {
  const tokens = (latex.match(TOKEN) ?? []).filter((token) => !IGNORED.has(token));
  let at = 0;

  function accept(...expected: string[]): boolean {
    const found = expected.includes(tokens[at]);
    if (found) at++;
    return found;
  }

  function sum(): number {
    let value = product();
    for (;;) {
      if (accept('+')) value += product();
      else if (accept('-')) value -= product();
      else return value;
    }
  }

  function product(): number {
    let value = power();
    for (;;) {
      if (accept('\\cdot', '\\times')) value *= power();
      else if (accept('/')) value /= power();
      else return value;
    }
  }

  function power(): number {
    if (accept('-')) return -power();
    const base = atom();
    return accept('^') ? base ** atom() : base;
  }

  function bracketed(): number[] {
    const closer = CLOSERS[tokens[at++]];
    if (!closer) return [NaN];
    const values = [sum()];
    while (accept(',')) values.push(sum());
    return accept(closer) ? values : [NaN];
  }

  function atom(): number {
    if (/^\d/.test(tokens[at] ?? '')) return Number(tokens[at++]);
    if (accept('\\frac', '\\dfrac', '\\tfrac')) return atom() / atom();
    if (accept('\\sqrt')) return Math.sqrt(atom());
    if (accept('\\ln')) return Math.log(atom());
    if (accept('\\exp')) return Math.exp(atom());
    if (accept('\\min')) return Math.min(...bracketed());
    if (accept('\\max')) return Math.max(...bracketed());
    const values = bracketed();
    return values.length === 1 ? values[0] : NaN;
  }

  const value = sum();
  return at === tokens.length ? value : NaN;
}
