// Lines of working as Word's own equations, which can be edited there.
import { substituted, type Working } from '@cadangan/core';
import { Math as Equation, Paragraph, type ParagraphChild, Tab, TextRun } from 'docx';
import { latexToMath } from 'docx/math';
import { isMoney } from '../model/money.ts';
import { printable } from '../model/printable.ts';
import type { Numbers } from './numbers.ts';

/** The characters that fit on a line of the page. */
const LINE_WIDTH = 72;

/** A space of no width. A line that starts with a sign needs something on its left. */
const NOTHING = '\\text{\u200b}';

/** LibreOffice wrecks an equation with a bare bar, square bracket or lone sign in it, or a script on a bare bracket, and sets `\mathrm` in italics. */
function forWord(latex: string): string {
  return latex
    .replace(/\\overline\{([^{}]*)\}\|/g, '\\overline{$1}\\text{|}')
    .replace(/(?<!\\text\{|\\left|\\right|\\sqrt)[|[\]]/g, '\\text{$&}')
    .replace(/(?<!\\left)\(([^()]*)(?<!\\right)\)(?=[_^])/g, '\\left($1\\right)')
    .replace(/\^\{([-+*])\}/g, '^{\\text{$1}}')
    .replaceAll('\\mathrm{', '\\text{');
}

/** LaTeX that Word's converter does not know, as a plugin may write, is shown as it was written. */
export function equation(latex: string): ParagraphChild {
  try {
    return new Equation({ children: [...latexToMath(forWord(latex))] });
  } catch {
    return new TextRun(printable(latex));
  }
}

/** About how many characters wide it is: a fraction as its wider half, and a script at a little over half its length. */
function widthOf(latex: string): number {
  let text = latex
    .replace(/\\(left|right)/g, '')
    .replace(/\\(cdot|times)/g, '.')
    .replace(/\\(?!frac)[a-zA-Z]+/g, '');
  for (let before = ''; text !== before; ) {
    before = text;
    text = text
      .replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, (_, above, below) => (above.length > below.length ? above : below))
      .replace(/[_^]\{([^{}]*)\}/g, (_, script) => script.slice(0, Math.ceil(0.7 * script.length)))
      .replace(/(?<![_^}]|\\frac)\{([^{}]*)\}/g, '$1');
  }
  return text.replace(/[{}]|\\frac/g, '').length;
}

/** The terms of a sum, each but the first with its sign. Brackets that stay open across them cannot stretch. */
function termsOf(latex: string): string[] {
  const terms = [''];
  let depth = 0;
  for (const [token] of latex.matchAll(/ [-+] |\\left\(|\\right\)|\\.|./g)) {
    depth += token === '{' ? 1 : token === '}' ? -1 : 0;
    if (depth === 0 && /^ [-+] $/.test(token)) terms.push('');
    terms[terms.length - 1] += token;
  }
  return terms;
}

/** One side of an equation, in as many lines as the page needs. Word breaks a long one, but LibreOffice does not. */
function wrapped(side: string): string[] {
  const lines: string[] = [];
  for (const term of termsOf(side)) {
    const fits = lines.length > 0 && widthOf(lines[lines.length - 1] + term) <= LINE_WIDTH;
    lines.push(fits ? lines.pop() + term : term);
  }
  return lines;
}

/** A line of an equation on its own: a bracket that opens or closes on another line is plain text. */
function balanced(line: string): string {
  const parts = line.split(/(\\left\(|\\right\))/);
  const open: number[] = [];
  for (const [k, part] of parts.entries()) {
    if (part === '\\left(') open.push(k);
    else if (part === '\\right)' && open.pop() === undefined) parts[k] = '\\text{)}';
  }
  for (const k of open) parts[k] = '\\text{(}';
  return parts.join('');
}

/** The label, and under it `symbol = formula = numbers = value`, on one line if it fits. */
export function workingParagraphs(line: Working, numbers: Numbers): Paragraph[] {
  const substitution = substituted(line, (piece) => {
    if (typeof piece === 'string') return numbers.constants(piece);
    const number = typeof piece === 'number' ? numbers.latex(piece, false) : numbers.latex(piece.value, isMoney(piece));
    return number.startsWith('\\text') && number.endsWith('}') && !number.includes('\\times')
      ? number
      : `\\left(${number}\\right)`;
  });
  const value = numbers.latex(line.value, isMoney(line));
  const sides = [...new Set([numbers.constants(line.formula), substitution, value])].filter(
    (side) => side !== line.symbol,
  );
  const rows = [numbers.constants(line.symbol)];
  for (const side of sides) {
    const [first, ...others] = wrapped(side);
    const fits = others.length === 0 && widthOf(`${rows[rows.length - 1]} = ${first}`) <= LINE_WIDTH;
    rows.push(fits ? `${rows.pop()} = ${first}` : `${NOTHING} = ${first}`, ...others.map((other) => NOTHING + other));
  }
  return [
    new Paragraph({ style: 'Step', text: `${printable(line.label[numbers.language])}:` }),
    ...rows.map(
      (row, k) =>
        new Paragraph({
          style: 'Equation',
          tabStops: [284, 851].map((position) => ({ type: 'left', position })),
          keepNext: k + 1 < rows.length,
          // With text beside it, an equation stays where it is put, and is not centered.
          children: [
            new TextRun({ children: Array.from({ length: k === 0 ? 1 : 2 }, () => new Tab()) }),
            equation(balanced(row)),
          ],
        }),
    ),
  ];
}
