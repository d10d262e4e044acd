// A survival formula is `s(x)` here, since `S` is the sum insured.
import { type AgeFormula, parseAgeFormula, valueAt } from '../mortality/formula.ts';
import type { Policy } from '../policy/policy.ts';
import { onLives } from './labels.ts';
import { given, type Quantity } from './quantity.ts';
import { type Operand, tex, type Working, working } from './working.ts';

/** A fraction's bar, a root and an exponent already group what they hold. */
function unbracketed(formula: AgeFormula): AgeFormula {
  return typeof formula === 'object' && formula.operator === 'brackets' ? unbracketed(formula.operands[0]) : formula;
}

function latexOf(formula: AgeFormula, x: Quantity): Operand {
  if (typeof formula !== 'object') return formula === 'x' ? x : formula;
  const bare = (place: number): Operand => latexOf(unbracketed(formula.operands[place]), x);
  const part = (place: number): Operand => latexOf(formula.operands[place], x);
  switch (formula.operator) {
    case '+':
    case '-':
      return tex`${part(0)} ${formula.operator} ${part(1)}`;
    case '*':
      return tex`${part(0)} \cdot ${part(1)}`;
    case '/':
      return tex`\frac{${bare(0)}}{${bare(1)}}`;
    case '^':
      return tex`${isFunction(formula.operands[0]) ? tex`\left(${part(0)}\right)` : part(0)}^{${bare(1)}}`;
    case 'negate':
      return tex`-${part(0)}`;
    case 'brackets':
      return tex`\left(${bare(0)}\right)`;
    case 'sqrt':
      return tex`\sqrt{${bare(0)}}`;
    default:
      return tex`${`\\${formula.operator}`}\left(${bare(0)}\right)`;
  }
}

const isFunction = (formula: AgeFormula): boolean => typeof formula === 'object' && formula.operator !== 'brackets';

/** For each life on a formula, its death rate in the year from duration `t`. */
export function lawLines({ lives }: Policy, t: number): Working[] {
  return lives.flatMap(({ age, qx, rates, mortalityFactor }, life) => {
    // A rate of 1 closes the table, whatever the formula says.
    if (!rates.formula || !(qx[t] < 1)) return [];
    const formula = parseAgeFormula(rates.formula);
    const labeled = (en: string, id: string) => (lives.length > 1 ? onLives({ en, id }, [life]) : { en, id });
    const [now, next] = [age + t, age + t + 1].map((x) =>
      working(
        labeled(`Chance of living to age x = ${x}`, `Peluang hidup sampai usia x = ${x}`),
        `s(${x})`,
        tex`${latexOf(formula, given('x', x))}`,
        valueAt(formula, x),
      ),
    );
    const rate = tex`1 - \frac{${next}}{${now}}`;
    return working(
      labeled(`Death rate at age ${age + t}`, `Peluang kematian pada usia ${age + t}`),
      `q_{${age + t}}`,
      mortalityFactor === 1 ? rate : tex`${mortalityFactor} \cdot \left(${rate}\right)`,
      qx[t],
    );
  });
}
