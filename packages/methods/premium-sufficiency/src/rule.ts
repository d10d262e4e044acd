import {
  type Allowance,
  allowanceNotes,
  amountFault,
  amountOf,
  Keys,
  type Policy,
  refuseFault,
  shareFault,
  type ValuationPremiums,
} from '@cadangan/core';
import { sufficiencyWorkings } from './workings.ts';

export interface PremiumSufficiencyOptions {
  /** Once, at issue. */
  readonly acquisition: Allowance;
  /** A share of each gross premium. */
  readonly collection?: number;
  /** Yearly, while premiums are paid. */
  readonly maintenance?: Allowance;
  /** Yearly, after the last premium. */
  readonly paidUpMaintenance?: Allowance;
  /** The yearly premium really charged; by default the one that just suffices. */
  readonly grossPremium?: number;
}

export interface PremiumSufficiencyPremiums extends ValuationPremiums {
  readonly grossPremium: number;
}

const AMOUNTS = ['acquisition', 'maintenance', 'paidUpMaintenance'] as const;

const OPTION_KEYS = new Keys<PremiumSufficiencyOptions>({
  acquisition: 1,
  collection: 1,
  maintenance: 1,
  paidUpMaintenance: 1,
  grossPremium: 1,
});

/** The valuation premium is the gross premium less the year's expenses, which are paid as often as premiums are. */
export function premiumSufficiency(policy: Policy, options: PremiumSufficiencyOptions): PremiumSufficiencyPremiums {
  OPTION_KEYS.check(options);
  const [acquisition, maintenance, paidUpMaintenance] = AMOUNTS.map((name) =>
    amountOf(options[name] ?? { amount: 0 }, policy, [name]),
  );
  const { collection = 0 } = options;
  refuseFault(['collection'], shareFault(collection));
  refuseFault(['grossPremium'], amountFault(options.grossPremium ?? 0));

  // (1 − collection)·G·ä(m) = NSP + acquisition + maintenance·ä(m) + paidUpMaintenance·(ä(n) − ä(m))
  const { netSinglePremium, premiumAnnuity, premiumTerm } = policy;
  const paidUpAnnuity = policy.annuity(policy.term) - premiumAnnuity;
  const outgo = netSinglePremium + acquisition + maintenance * premiumAnnuity + paidUpMaintenance * paidUpAnnuity;
  const grossPremium = options.grossPremium ?? outgo / ((1 - collection) * premiumAnnuity);

  const renewal = (1 - collection) * grossPremium - maintenance;
  const firstYear = renewal - acquisition / policy.annuity(1);
  return {
    premium: (t) => (t === 0 ? firstYear : t < premiumTerm ? renewal : -paidUpMaintenance),
    grossPremium,
    notes: () => AMOUNTS.flatMap((name) => allowanceNotes(options[name] ?? {}, policy)),
    symbolMark: 'S',
    workings: (mark) => sufficiencyWorkings(policy, options, { grossPremium, renewal, firstYear }, mark),
  };
}
