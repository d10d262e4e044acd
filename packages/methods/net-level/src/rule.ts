import { levelPremiums, type Policy, type ValuationPremiums } from '@cadangan/core';

/** The same net premium in every year of the premium term. */
export function netLevel(policy: Policy): ValuationPremiums {
  return levelPremiums(policy);
}
