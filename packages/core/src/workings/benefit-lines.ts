import { Policy } from '../policy/policy.ts';
import { LifeFunctions } from './life-functions.ts';
import { type Expression, given, type Operand, sumOf, tex } from './working.ts';

function deathBenefits({ terms, years }: Policy, functions: LifeFunctions, t: number, to: number): Operand[] {
  const from = Math.max(t, terms.deferment);
  const amounts = Array.from({ length: Math.max(0, to - from) }, (_, k) => years.deathBenefits.at(from + k));
  if (amounts.every((amount) => amount === 0)) return [];
  if (amounts.some((amount) => amount !== amounts[0])) {
    return [functions.varyingInsurance(t, from, to, (year) => years.deathBenefits.at(year))];
  }
  return [tex`${given(terms.deathBenefits ? 'b' : 'S', amounts[0])} \cdot ${functions.insurance(t, from, to)}`];
}

function survivalBenefits(
  { terms, term }: Policy,
  functions: LifeFunctions,
  t: number,
  to: number,
  lastDue: number,
): Operand[] {
  const { plan, sumInsured, deferment } = terms;
  const dueAt = (symbol: string, amount: number, duration: number): Operand =>
    duration === t ? given(symbol, amount) : tex`${given(symbol, amount)} \cdot ${functions.endowment(t, duration)}`;
  const parts: Operand[] = [];
  if (plan === 'LIFE_ANNUITY' && Math.max(t, deferment) < to) {
    parts.push(tex`${given('S', sumInsured)} \cdot ${functions.annuity(t, Math.max(t, deferment), to, 1)}`);
  }
  if ((plan === 'ENDOWMENT' || plan === 'PURE_ENDOWMENT') && lastDue === term) parts.push(dueAt('S', sumInsured, term));
  for (const { duration, amount } of terms.survivalBenefits) {
    if (duration >= t && duration <= lastDue) parts.push(dueAt(`s_{${duration}}`, amount, duration));
  }
  return parts;
}

/** For each life: its own annuity from the end of the term, times the chance that the other dies before `to`. */
function survivorAnnuity({ terms, lives }: Policy, { notation }: LifeFunctions, t: number, to: number): Operand[] {
  const start = terms.term;
  if (terms.survivorAnnuity === 0 || start === null || t === to) return [];
  const eachLife = [0, 1].flatMap((life) => {
    const alone = new Policy({
      ...terms,
      plan: 'LIFE_ANNUITY',
      lives: [terms.lives[life]],
      term: null,
      survivorAnnuity: 0,
    });
    if (alone.term <= start) return [];
    const annuity = new LifeFunctions(alone).annuity(t, start, alone.term, 1);
    const label = {
      en: `${annuity.label.en}, on life ${life + 1}`,
      id: `${annuity.label.id}, untuk tertanggung ke-${life + 1}`,
    };
    const otherDies = lives[1 - life].qx.slice(t, to).reduce((dead, q) => dead + q * (1 - dead), 0);
    const line = { ...annuity, label };
    return [tex`${line} \cdot ${given(`{}_{${to - t}}q_{${notation.age(1 - life, t)}}`, otherDies)}`];
  });
  return eachLife.length > 0 ? [tex`${given('R', terms.survivorAnnuity)} \cdot \left(${sumOf(eachLife)}\right)`] : [];
}

/** The value at `t` of the benefits of the policy years up to `to`, with survival benefits due up to `lastDue`. */
export function benefitsExpression(
  policy: Policy,
  functions: LifeFunctions,
  t: number,
  to: number,
  lastDue: number,
): Expression {
  return sumOf([
    ...deathBenefits(policy, functions, t, to),
    ...survivalBenefits(policy, functions, t, to, lastDue),
    ...survivorAnnuity(policy, functions, t, to),
  ]);
}
