import { onMonth } from '../policy/moment.ts';
import type { CashFlowRow } from './cash-flows.ts';
import { spanOf } from './span.ts';
import type { Timeline } from './timeline.ts';

/** The cash flows from the valuation on. A row has the spans that start in it, so a lapse on its last date is its own. */
export function rowsOf(timeline: Timeline, rowsAYear: number): CashFlowRow[] {
  const { policy, asAt, stepsAYear } = timeline;
  const rows: CashFlowRow[] = [];
  let { t, s } = asAt;
  let inForce = 1;
  for (let isOver = false; !isOver; ) {
    const start = rows.length / rowsAYear;
    const row = { start, inForce, premiums: 0, deathBenefits: 0, survivalBenefits: 0, surrenders: 0, expenses: 0 };
    rows.push(row);
    const beyond = onMonth(asAt.s + (rows.length % rowsAYear) / rowsAYear);
    const endYear = asAt.t + Math.floor(rows.length / rowsAYear) + Math.floor(beyond);
    const end = onMonth(beyond % 1);
    while (t < endYear || s < end) {
      if (t === policy.term) {
        row.survivalBenefits += inForce * policy.years.maturity;
        isOver = true;
        break;
      }
      const stepEnd = (Math.floor(s * stepsAYear) + 1) / stepsAYear;
      const to = t === endYear ? Math.min(stepEnd, end) : stepEnd;
      const span = spanOf(timeline, policy.years.survival, t, s, to);
      row.premiums += inForce * span.premium;
      row.deathBenefits += inForce * span.deaths * span.deathBenefit;
      row.survivalBenefits += inForce * span.survivalBenefit;
      row.surrenders += inForce * span.lapses * span.surrenderValue;
      row.expenses += inForce * (span.expense + span.deaths * span.claimExpense);
      inForce *= span.stays;
      [t, s] = to === 1 ? [t + 1, 0] : [t, to];
    }
  }
  return rows;
}
