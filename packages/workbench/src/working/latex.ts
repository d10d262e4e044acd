// The API's lines of working, as LaTeX in the chosen language's decimal style.
import type { DecimalMark } from '../numbers/parse.ts';

export interface WorkingLine {
  readonly label: string;
  readonly symbol: string;
  readonly formula: string;
  readonly substitution: string;
  readonly value: number;
}

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
};

const escaped = (text: string): string => text.replace(/[\\^~#$%&_{}]/g, (sign) => ESCAPES[sign] ?? `\\${sign}`);

function numeral(value: number): string {
  const [mantissa, exponent] = String(Number(value.toPrecision(12))).split('e');
  return exponent ? `${mantissa} \\times 10^{${Number(exponent)}}` : mantissa;
}

/** Thin spaces group the thousands, which reads the same in both languages. */
function styled(latex: string, mark: DecimalMark): string {
  const grouped = latex.replace(/(?<![\d.])\d{5,}/g, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, '\\,'));
  return mark === ',' ? grouped.replace(/(?<=\d)\.(?=\d)/g, '{,}') : grouped;
}

/** The parts that stand between equals signs, without one that only repeats the part before. */
export function sidesOf({ symbol, formula, substitution, value }: WorkingLine, mark: DecimalMark): string[] {
  const isJustTheValue = Number.isFinite(Number(substitution));
  const sides = [symbol, formula, ...(isJustTheValue ? [] : [substitution]), numeral(value)];
  return sides.filter((side, index) => side !== '' && side !== sides[index - 1]).map((side) => styled(side, mark));
}

/** An `align*` environment, which needs amsmath. */
export function workingAsLatex(lines: readonly WorkingLine[], mark: DecimalMark): string {
  const blocks = lines.map((line) => {
    const [symbol, ...rest] = sidesOf(line, mark);
    return `  & \\text{${escaped(line.label)}} \\\\\n  ${symbol} &= ${rest.join(' \\\\\n    &= ')}`;
  });
  return `\\begin{align*}\n${blocks.join(' \\\\[1ex]\n')}\n\\end{align*}\n`;
}
