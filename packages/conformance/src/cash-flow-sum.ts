// The reserve of dated cash flows as a plain sum, month by month. It shares no recursion with core's projection.
import { type CashFlows, interestCurve, PAYMENTS_A_YEAR, type Policy } from '@cadangan/core';
import { cumulative, directSum, integral } from './direct-sum.ts';

/** What 1 at issue has grown to at any duration. */
function growthOf({ terms: { basis } }: Policy, { discount, asAt }: CashFlows): (duration: number) => number {
  const curve = discount && interestCurve(discount);
  const rate = (year: number): number =>
    curve ? curve.at(Math.max(0, year)) : (basis.interestByYear[year] ?? basis.interest);
  const accumulated = cumulative((year) => 1 + rate(year));
  return (duration) => {
    const time = curve ? duration - (asAt ?? 0) : duration;
    const whole = Math.max(0, Math.floor(time));
    return accumulated[whole] * (1 + rate(whole)) ** (time - whole);
  };
}

/** At a whole number of months from issue. */
export function cashFlowReserve(policy: Policy, flows: CashFlows, months: number): number {
  const { terms, term: n, paymentsAYear: f, sumInsured } = policy;
  const { plan, deferment, deathBenefits, benefitTiming } = terms;
  const { holds } = directSum(policy, Math.floor(months / 12), (months % 12) / 12);
  const growth = growthOf(policy, flows);
  const v = (duration: number): number => growth(months / 12) / growth(duration);
  const installments = PAYMENTS_A_YEAR[terms.annuityFrequency];
  const insured = plan === 'PURE_ENDOWMENT' || plan === 'LIFE_ANNUITY' ? 0 : sumInsured;

  let [reserve, staying] = [0, 1];
  for (let month = months; month <= 12 * n; month++) {
    const [y, s] = [Math.floor(month / 12), (month % 12) / 12];
    const [now, end, inForce] = [y + s, ((month % 12) + 1) / 12, staying * holds(y, s)];
    let due = terms.survivalBenefits.reduce((sum, { duration, amount }) => sum + (duration === now ? amount : 0), 0);
    if (y === n) return reserve + inForce * v(n) * (due + (plan.endsWith('ENDOWMENT') ? sumInsured : 0));
    if (plan === 'LIFE_ANNUITY' && y >= deferment && (month * installments) % 12 === 0)
      due += sumInsured / installments;
    if ((month * f) % 12 === 0) due += (flows.expense?.(now, y) ?? 0) - flows.premium(y) / f;
    reserve += inForce * v(now) * due;

    const benefit = y < deferment ? 0 : (deathBenefits?.[y] ?? deathBenefits?.at(-1) ?? insured);
    const claim = benefit + (flows.claimExpense?.(y + Math.floor(((month % 12) * f) / 12) / f, y, benefit) ?? 0);
    const deaths = holds(y, s) - holds(y, end);
    if (benefitTiming === 'IMMEDIATE') {
      // A curve that starts within a month changes its rate within one.
      const turn = Math.min(end, Math.max(s, (flows.asAt ?? 0) % 1));
      const alive = (at: number): number => v(y + at) * holds(y, at);
      const earned = (from: number, to: number): number =>
        to - from < 1e-9 ? 0 : (Math.log(v(y + from) / v(y + to)) / (to - from)) * integral(alive, from, to);
      reserve += staying * claim * (alive(s) - alive(end) - earned(s, turn) - earned(turn, end));
    } else {
      reserve += staying * claim * deaths * v(y + { END_OF_YEAR: 1, MID_YEAR: 0.5, END_OF_MONTH: end }[benefitTiming]);
    }

    if (((month + 1) * f) % 12 !== 0 || month + 1 === 12 * n) continue;
    const lapse = flows.lapse?.(y + end, y) ?? 0;
    if (!(lapse >= 0 && lapse <= 1))
      throw new Error(`The lapse at ${y + end} is ${lapse}, which is no share from 0 to 1.`);
    const lapsing = staying * holds(y, end) * lapse;
    if (lapsing > 0) reserve += lapsing * v(y + end) * (flows.surrenderValue?.(y + end, y) ?? 0);
    staying *= 1 - lapse;
  }
  return reserve;
}
