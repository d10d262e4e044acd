import type { InterestModel } from '../interest/model.ts';
import type { Text } from '../text.ts';
import type { Operand } from '../workings/working.ts';

/**
 * What a method adds to a policy's own benefits, for one policy in force. Each year of the term is cut into periods, as
 * many as there are premiums in a year. `year` is the duration at which the period's policy year starts.
 */
export interface CashFlows {
  /** The yearly rate of premium. Each period starts with its share of it. */
  readonly premium: (year: number) => number;
  /** Paid at `duration`, the start of a period. */
  readonly expense?: (duration: number, year: number) => number;
  /** Paid with `benefit`, on a death in the period that starts at `duration`. */
  readonly claimExpense?: (duration: number, year: number, benefit: number) => number;
  /** The share of the policies in force that lapse at `duration`, the end of a period. None does at the term. */
  readonly lapse?: (duration: number, year: number) => number;
  /** What each of them gets. */
  readonly surrenderValue?: (duration: number, year: number) => number;
  /**
   * A promise that makes a valuation faster, by asking for two periods of each year and not for all. Within any year but the
   * first, each kind of expense is a level amount plus one that grows at this yearly rate, and `lapse` changes only at its end.
   */
  readonly steadyGrowth?: number;
  /** The duration at which the valuation is made. Default: 0. */
  readonly asAt?: number | null;
  /** In place of the basis's interest. Its time 0 is `asAt`, and its first year's rate also serves before that. */
  readonly discount?: InterestModel | null;
}

/** The formula of each amount in `CashFlows`. */
export interface CashFlowFormulas {
  /** For a method that projects more than once: a mark for this projection's symbols, and words for its labels. */
  readonly name?: { readonly mark: string; readonly label: Text };
  readonly premium?: (year: number) => Operand;
  readonly expense?: (duration: number, year: number) => Operand;
  readonly claimExpense?: (duration: number, year: number, benefit: Operand) => Operand;
  readonly lapse?: (duration: number, year: number) => Operand;
  readonly surrenderValue?: (duration: number, year: number) => Operand;
}

export const PAYMENTS = ['premiums', 'deathBenefits', 'survivalBenefits', 'surrenders', 'expenses'] as const;
export type Payment = (typeof PAYMENTS)[number];

/** An amount for each kind of payment. */
export type PresentValues = Readonly<Record<Payment, number>>;

/** Expected amounts, not discounted, for one policy in force at the valuation. */
export interface CashFlowRow extends PresentValues {
  /** Years from the valuation. */
  readonly start: number;
  /** The chance of being in force at `start`. */
  readonly inForce: number;
}

/** The numbers of one year, in a flat list of cash flows. */
export const CASH_FLOW_COLUMNS = ['inForce', ...PAYMENTS] as const;

/** The rows of a flat list, which has `CASH_FLOW_COLUMNS` for each year in turn. */
export function cashFlowRows(flat: ArrayLike<number>): CashFlowRow[] {
  const width = CASH_FLOW_COLUMNS.length;
  return Array.from({ length: flat.length / width }, (_, start) => {
    const columns = CASH_FLOW_COLUMNS.map((name, column) => [name, flat[start * width + column]]);
    return { start, ...Object.fromEntries(columns) };
  });
}

/** The value of all that the insurer pays. */
export function outgoOf({ deathBenefits, survivalBenefits, surrenders, expenses }: PresentValues): number {
  return deathBenefits + survivalBenefits + surrenders + expenses;
}
