// The two kinds of method that give the reserve itself: from dated cash flows, or by a rule of their own.
import { choiceFault, refuseFault } from '../faults.ts';
import type { Policy } from '../policy/policy.ts';
import type { CashFlowFormulas, CashFlowRow, CashFlows, Payment, PresentValues } from '../projection/cash-flows.ts';
import { presentValueLines } from '../projection/lines.ts';
import { Projection } from '../projection/projection.ts';
import { rowsOf } from '../projection/rows.ts';
import { projectionTable } from '../projection/table.ts';
import type { Quantity } from '../workings/quantity.ts';
import type { WorkingTable } from '../workings/table.ts';
import type { Expression, Working } from '../workings/working.ts';
import type { ValuationPremiums } from './rule.ts';
import { ROWS_A_YEAR, STEPS, type Step } from './step.ts';

// Keys that no plugin's own field can have, that go with a copy, and that another copy of this package shares.
export const PROJECTION: unique symbol = Symbol.for('cadangan.projection');
export const OWN_RESERVES: unique symbol = Symbol.for('cadangan.ownReserves');

export interface OwnReserves {
  readonly reserve: (duration: number) => number;
  readonly explain?: (duration: number) => Expression | Quantity;
}

/** What a method gave, as core reads it. */
export interface AnyKind extends ValuationPremiums {
  readonly [PROJECTION]?: Projection;
  readonly [OWN_RESERVES]?: OwnReserves;
}

/** A method's premiums, with the values of its cash flows. */
export interface ProjectedPremiums extends ValuationPremiums {
  /** At the valuation. */
  readonly presentValues: () => PresentValues;
  /** The lines that derive them. */
  readonly presentValueLines: () => Readonly<Record<Payment, Working>>;
  /** From the valuation on, for one policy in force then. */
  readonly cashFlows: (step?: Step) => CashFlowRow[];
  /** The projection as formulas, for the documents. */
  readonly workingTables: () => readonly WorkingTable[];
}

const FLOW_KEYS: Record<keyof CashFlows, true> = {
  premium: true,
  expense: true,
  claimExpense: true,
  lapse: true,
  surrenderValue: true,
  steadyGrowth: true,
  asAt: true,
  discount: true,
};

/**
 * The reserve is the value of the policy's benefits and of these payments, less that of these premiums. Without
 * `explain`, a workbook has their amounts as numbers that follow no input.
 */
export function withCashFlows(policy: Policy, flows: CashFlows, explain?: () => CashFlowFormulas): ProjectedPremiums {
  for (const key in flows) {
    // A misspelled payment would be left out of the reserve.
    if (!(key in FLOW_KEYS))
      throw new TypeError(`Cash flows have no ${key}. They may have ${Object.keys(FLOW_KEYS).join(', ')}.`);
  }
  if (explain && typeof explain !== 'function') throw new TypeError('explain is a function that returns the formulas.');
  const projection = new Projection(policy, flows, explain);
  const { timeline } = projection;
  const premiums: ProjectedPremiums & { [PROJECTION]?: Projection } = {
    premium: flows.premium,
    presentValues() {
      const { premiums, deathBenefits, survivalBenefits, surrenders, expenses } = projection.fromValuation;
      return { premiums, deathBenefits, survivalBenefits, surrenders, expenses };
    },
    presentValueLines: () => presentValueLines(projection, timeline.asAt),
    cashFlows(step = 'YEAR') {
      refuseFault(['step'], choiceFault(step, STEPS));
      return rowsOf(timeline, ROWS_A_YEAR[step]);
    },
    workingTables: () => [projectionTable(projection)],
  };
  premiums[PROJECTION] = projection;
  return premiums;
}

/**
 * The same premiums, with reserves that do not follow from them. `reserve` gives that at any duration, between
 * anniversaries too, and `explain` its formula.
 */
export function withReserves<Premiums extends ValuationPremiums>(
  premiums: Premiums,
  reserve: OwnReserves['reserve'],
  explain?: OwnReserves['explain'],
): Premiums {
  return { ...premiums, reserveWorking: undefined, [OWN_RESERVES]: { reserve, explain } };
}
