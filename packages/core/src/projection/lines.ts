// A projection's present values as lines: each is a sum over payments, of discount times chance times amount.
import { type Moment, onMonth } from '../policy/moment.ts';
import type { Text } from '../text.ts';
import { writtenOut } from '../workings/sums.ts';
import { fractionText } from '../workings/within-year.ts';
import { type Expression, joined, tex, type Working, working } from '../workings/working.ts';
import { type CashFlowFormulas, PAYMENTS, type Payment } from './cash-flows.ts';
import type { Projection } from './projection.ts';

const NAMES: Readonly<Record<Payment, { readonly letter: string; readonly text: Text }>> = {
  premiums: { letter: 'G', text: { en: 'premiums', id: 'premi' } },
  deathBenefits: { letter: 'D', text: { en: 'death benefits', id: 'santunan kematian' } },
  survivalBenefits: { letter: 'L', text: { en: 'survival benefits', id: 'manfaat hidup' } },
  surrenders: { letter: 'W', text: { en: 'surrender values', id: 'nilai tunai' } },
  expenses: { letter: 'E', text: { en: 'expenses', id: 'biaya' } },
};

type Name = CashFlowFormulas['name'];

export const durationText = (t: number, s: number): string =>
  s === 0 ? `${t}` : `${t > 0 ? `${t}+` : ''}${fractionText(s)}`;

export const symbolOf = (letter: string, at: string, name: Name): string =>
  `${letter}${name ? `^{\\mathrm{${name.mark}}}` : ''}_{${at}}`;

export const labelOf = ({ en, id }: Text, name: Name): Text =>
  name ? { en: `${en}, ${name.label.en}`, id: `${id}, ${name.label.id}` } : { en, id };

export function presentValueName(payment: Payment): { letter: string; label: Text } {
  const { letter, text } = NAMES[payment];
  return {
    letter: `\\mathrm{PV${letter}}`,
    label: { en: `Present value of ${text.en}`, id: `Nilai sekarang ${text.id}` },
  };
}

/** For each kind, the payments from `t + s` on: the discount of each, its chance and its amount. */
function paymentsFrom({ steps, timeline }: Projection, { t, s }: Moment): Record<Payment, number[][]> {
  const lists = { premiums: [], deathBenefits: [], survivalBenefits: [], surrenders: [], expenses: [] };
  const add = (list: number[][], discount: number, chance: number, amount: number): void => {
    if (chance * amount !== 0) list.push([discount, chance, amount]);
  };
  const spans = t < timeline.policy.term ? [steps.restOfStep(t, s), ...steps.spans.slice(steps.stepAt(t, s) + 1)] : [];
  let [v, inForce] = [1, 1];
  for (const span of spans) {
    add(lists.premiums, v, inForce, span.premium);
    add(lists.expenses, v, inForce, span.expense);
    add(lists.survivalBenefits, v, inForce, span.survivalBenefit);
    add(lists.deathBenefits, v * span.claimDiscount, inForce * span.deaths, span.deathBenefit);
    add(lists.expenses, v * span.claimDiscount, inForce * span.deaths, span.claimExpense);
    add(lists.surrenders, v * span.discount, inForce * span.lapses, span.surrenderValue);
    v *= span.discount;
    inForce *= span.stays;
  }
  add(lists.survivalBenefits, v, inForce, timeline.policy.years.maturity);
  return lists;
}

export function presentValueLines(projection: Projection, { t, s: fraction }: Moment): Record<Payment, Working> {
  const s = onMonth(fraction);
  const name = projection.explain().name;
  const values = projection.valuesAt(t, s);
  const payments = paymentsFrom(projection, { t, s });
  const at = durationText(t, s);
  const lines = PAYMENTS.map((payment) => {
    const { letter, label } = presentValueName(payment);
    const term = `v_k \\cdot \\mathrm{Pr}_k \\cdot ${NAMES[payment].letter}_k`;
    const sum = payments[payment].length > 0 ? writtenOut({ index: 'k', first: 1, term }, payments[payment]) : tex`0`;
    const dated = { en: `${label.en} at duration ${at}`, id: `${label.id} pada durasi ${at.replace('.', ',')}` };
    return [payment, working(labelOf(name ? label : dated, name), symbolOf(letter, at, name), sum, values[payment])];
  });
  return Object.fromEntries(lines);
}

/** What the insurer pays, less the premiums. */
export function reserveExpression(projection: Projection, moment: Moment): Expression {
  const { premiums, deathBenefits, survivalBenefits, surrenders, expenses } = presentValueLines(projection, moment);
  return tex`${joined([deathBenefits, survivalBenefits, surrenders, expenses], ' + ')} - ${premiums}`;
}
