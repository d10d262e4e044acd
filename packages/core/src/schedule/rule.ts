import type { Policy } from '../policy/policy.ts';
import type { PremiumRule } from '../policy/years.ts';
import type { Note } from '../text.ts';
import type { WorkingTable } from '../workings/table.ts';
import type { Working } from '../workings/working.ts';

/** What a reserve method says of one policy. Core turns it into reserves, rows and interim values. */
export interface ValuationPremiums {
  /** The yearly valuation premium of the policy year that starts at duration `t`, for `t` from 0 to the term less 1. */
  readonly premium: (t: number) => number;
  /** For a method with its own way to the same reserves: those from duration 0 on. Any it leaves out are prospective. */
  readonly reserves?: readonly number[];
  /** True if the method needed the policy's `grossPremium`, and had to assume one. A portfolio counts these. */
  readonly assumesPremium?: boolean;
  readonly notes?: () => readonly Note[];
  /** How the premiums were found. A line that another refers to need not be listed. It is given the method's mark. */
  readonly workings?: (mark?: string) => readonly Working[];
  /** A few letters that mark the method's premiums and reserves, as the I of Illinois does. */
  readonly symbolMark?: string;
  /** The lines whose sign chose the method's formulas. A workbook warns when one changes its sign. */
  readonly premiumTests?: () => readonly Working[];
  /** Lines that stand in columns, as Fackler's factors do. */
  readonly workingTables?: () => readonly WorkingTable[];
  /** How the method's own reserve at a duration was found, in place of the prospective formula. */
  readonly reserveWorking?: (duration: number) => Working | undefined;
}

/** `firstYear`, then `renewal` to the end of year `years`, then the net level premium to the end of the premium term. */
export function steppedPremium(policy: Policy, firstYear: number, renewal: number, years: number): PremiumRule {
  const { netPremium, premiumTerm } = policy;
  return (t) => (t === 0 ? firstYear : t < years ? renewal : t < premiumTerm ? netPremium : 0);
}

/** The net level premium in every year of the premium term. */
export function levelPremiums(policy: Policy): ValuationPremiums {
  // One function for most methods lets the engine inline it into the recursion.
  return { premium: steppedPremium(policy, policy.netPremium, policy.netPremium, policy.premiumTerm) };
}
