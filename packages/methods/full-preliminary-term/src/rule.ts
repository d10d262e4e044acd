import { type ModifiedPremiums, type Policy, preliminaryTerm } from '@cadangan/core';

/** The first premium is the first year's cost; the allowance that this frees is recovered from all later premiums. */
export function fullPreliminaryTerm(policy: Policy): ModifiedPremiums {
  return Object.assign(preliminaryTerm(policy, policy.premiumTerm), { symbolMark: 'F' });
}
