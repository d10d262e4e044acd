import { linesOf } from '../workings/policy-lines.ts';
import { chosen } from '../workings/quantity.ts';
import { fraction } from '../workings/within-year.ts';
import { type Expression, type Operand, tex } from '../workings/working.ts';
import type { Timeline } from './timeline.ts';

/** The discount factor of the whole year that runs just after `t + s`. */
function yearlyDiscount(timeline: Timeline, t: number, s: number): Operand {
  const { policy, curve } = timeline;
  if (!curve) return linesOf(policy).year(t).v;
  const year = timeline.curveYear(t, s);
  const { spotRates } = curve.model;
  if (!spotRates) {
    const label = { en: `Curve’s rate in year ${year + 1}`, id: `Tingkat bunga kurva pada tahun ke-${year + 1}` };
    return tex`\left(1 + ${chosen(label, `i^{\\mathrm{c}}_{${year + 1}}`, curve.at(year), 'share')}\right)^{-1}`;
  }
  const growth = (years: number): Operand => {
    const term = Math.min(years, spotRates.length);
    const label = { en: `Spot rate for year ${term}`, id: `Tingkat bunga spot untuk jangka ${term} tahun` };
    return tex`\left(1 + ${chosen(label, `y_{${term}}`, spotRates[term - 1], 'share')}\right)^{${years}}`;
  };
  return tex`\frac{${year === 0 ? 1 : growth(year)}}{${growth(year + 1)}}`;
}

/** The formula of `Timeline.discount`. */
export function discountExpression(timeline: Timeline, t: number, from: number, to: number): Expression {
  if (to < from) return tex`\frac{1}{${discountExpression(timeline, t, to, from)}}`;
  const { s } = timeline.asAt;
  if (timeline.curve && from < s && s < to) {
    return tex`${discountExpression(timeline, t, from, s)} \cdot ${discountExpression(timeline, t, s, to)}`;
  }
  const v = yearlyDiscount(timeline, t, from);
  // As LaTeX, a part of a month is a constant of the formula.
  const years = typeof fraction(to - from) === 'string' ? fraction(to - from) : (to - from).toFixed(16);
  return to - from === 1 ? tex`${v}` : tex`\left(${v}\right)^{${years}}`;
}
