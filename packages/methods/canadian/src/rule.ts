import {
  allowanceForRelief,
  allowanceWorking,
  exceeds,
  fallBackToPreliminaryTerm,
  Keys,
  linesOf,
  type ModifiedPremiums,
  markCompared,
  onePremiumYear,
  type Policy,
  premiumTest,
  reliefExpression,
  spreadAllowance,
  tex,
  wholeLife,
} from '@cadangan/core';

export interface CanadianOptions {
  /** False uses the formula even for a policy no dearer than whole life. */
  readonly applyTest?: boolean;
}

export interface CanadianPremiums extends ModifiedPremiums {
  readonly wholeLifePremium: number | null;
  readonly usesFullPreliminaryTerm: boolean;
}

const OPTION_KEYS = new Keys<CanadianOptions>({ applyTest: 1 });

/** A policy dearer than whole life has `α = P − (Pw − cw)`, made up over the whole premium term. Any other gets FPT. */
export function canadian(policy: Policy, options: CanadianOptions = {}): CanadianPremiums {
  OPTION_KEYS.check(options);
  const { applyTest = true } = options;
  if (policy.premiumTerm === 1)
    return { ...onePremiumYear(policy), wholeLifePremium: null, usesFullPreliminaryTerm: false };
  const reference = wholeLife(policy);
  const usesFullPreliminaryTerm = applyTest && !exceeds(policy.netPremium, reference.netPremium);
  const premiums = usesFullPreliminaryTerm
    ? fallBackToPreliminaryTerm(policy, reference)
    : wholeLifeRelief(policy, reference);
  markCompared(policy, premiums);
  const premiumTests = () => (applyTest ? [premiumTest(policy, reference)] : []);
  return {
    ...premiums,
    symbolMark: 'Can',
    premiumTests,
    wholeLifePremium: reference.netPremium,
    usesFullPreliminaryTerm,
  };
}

function wholeLifeRelief(policy: Policy, reference: Policy): ModifiedPremiums {
  const { premiumTerm } = policy;
  const allowance = allowanceForRelief(policy, reference.netPremium - reference.firstYearCost, premiumTerm);
  return spreadAllowance(policy, allowance, premiumTerm, () => {
    const { netPremium, firstYearCost } = linesOf(reference);
    return allowanceWorking(reliefExpression(policy, tex`${netPremium} - ${firstYearCost}`, premiumTerm), allowance);
  });
}
