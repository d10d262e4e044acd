import {
  type Allowance,
  exceeds,
  fallBackToPreliminaryTerm,
  Keys,
  type ModifiedPremiums,
  markCompared,
  onePremiumYear,
  type Policy,
  preliminaryTermAllowance,
  preliminaryTermWorking,
  premiumTest,
  spreadAllowance,
  spreadGivenAllowance,
  twentyPayLife,
} from '@cadangan/core';

export interface IllinoisOptions {
  /** Used as it is, with no test, in place of the 20-pay life's. */
  readonly allowance?: Allowance;
  /** False uses the 20-pay life's allowance even for a cheaper policy. */
  readonly applyTest?: boolean;
}

export interface IllinoisPremiums extends ModifiedPremiums {
  readonly twentyPayLifePremium: number | null;
  readonly usesFullPreliminaryTerm: boolean;
}

const PERIOD = 20;
const MARK = 'I';

const OPTION_KEYS = new Keys<IllinoisOptions>({ allowance: 1, applyTest: 1 });

/** A policy dearer than a 20-pay life gets only that policy's allowance, over at most 20 years. Any other gets FPT. */
export function illinois(policy: Policy, options: IllinoisOptions = {}): IllinoisPremiums {
  OPTION_KEYS.check(options);
  const { allowance, applyTest = true } = options;
  const period = Math.min(PERIOD, policy.premiumTerm);
  if (allowance || period === 1) {
    const premiums = allowance ? spreadGivenAllowance(policy, allowance, period) : onePremiumYear(policy);
    return { ...premiums, symbolMark: MARK, twentyPayLifePremium: null, usesFullPreliminaryTerm: false };
  }
  const reference = twentyPayLife(policy);
  const usesFullPreliminaryTerm = applyTest && !exceeds(policy.netPremium, reference.netPremium);
  const premiums = usesFullPreliminaryTerm
    ? fallBackToPreliminaryTerm(policy, reference)
    : spreadAllowance(policy, preliminaryTermAllowance(reference), period, () => preliminaryTermWorking(reference));
  markCompared(policy, premiums);
  // Named one by one: a spread here took a tenth of the method's time.
  const { premium, notes, workings } = premiums;
  return {
    premium,
    allowance: premiums.allowance,
    notes,
    workings,
    symbolMark: MARK,
    premiumTests: () => (applyTest ? [premiumTest(policy, reference)] : []),
    twentyPayLifePremium: reference.netPremium,
    usesFullPreliminaryTerm,
  };
}
