import { type Allowance, Keys, type ModifiedPremiums, type Policy, refuse, spreadGivenAllowance } from '@cadangan/core';

export interface ZillmerOptions {
  readonly allowance: Allowance;
  /** The years over which the allowance is recovered; by default the premium term. */
  readonly period?: number;
}

const OPTION_KEYS = new Keys<ZillmerOptions>({ allowance: 1, period: 1 });

/** Spreads a chosen allowance over a chosen period. */
export function zillmer(policy: Policy, options: ZillmerOptions): ModifiedPremiums {
  OPTION_KEYS.check(options);
  const { allowance, period } = options;
  const { premiumTerm } = policy;
  // With one year of premiums nothing is spread, so no period is too long.
  const longest = premiumTerm > 1 ? premiumTerm : Infinity;
  if (period !== undefined && !(Number.isInteger(period) && period >= 2 && period <= longest)) {
    refuse(['period'], {
      en: `A period of ${period} is not allowed; give whole years from 2 to the premium term, which is ${premiumTerm}.`,
      id: `Periode ${period} tidak diperbolehkan; isi tahun bulat dari 2 sampai masa bayar, yaitu ${premiumTerm}.`,
    });
  }
  return Object.assign(spreadGivenAllowance(policy, allowance, period ?? premiumTerm), { symbolMark: 'Z' });
}
