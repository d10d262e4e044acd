import {
  exceeds,
  fallBackToPreliminaryTerm,
  type ModifiedPremiums,
  onePremiumYear,
  type Policy,
  preliminaryTermAllowance,
  preliminaryTermWorking,
  premiumTest,
  spreadAllowance,
  wholeLife,
} from 'cadangan/plugin';

export interface OhioPremiums extends ModifiedPremiums {
  readonly wholeLifePremium: number | null;
  readonly usesFullPreliminaryTerm: boolean;
}

/** A policy dearer than whole life gets only the whole life's allowance, over its premium term. Any other gets FPT. */
export function ohio(policy: Policy, { applyTest }: { applyTest: boolean }): OhioPremiums {
  if (policy.premiumTerm === 1)
    return { ...onePremiumYear(policy), wholeLifePremium: null, usesFullPreliminaryTerm: false };
  const reference = wholeLife(policy);
  const usesFullPreliminaryTerm = applyTest && !exceeds(policy.netPremium, reference.netPremium);
  const premiums = usesFullPreliminaryTerm
    ? fallBackToPreliminaryTerm(policy, reference)
    : spreadAllowance(policy, preliminaryTermAllowance(reference), policy.premiumTerm, () =>
        preliminaryTermWorking(reference),
      );
  const premiumTests = () => (applyTest ? [premiumTest(policy, reference)] : []);
  return {
    ...premiums,
    symbolMark: 'O',
    premiumTests,
    wholeLifePremium: reference.netPremium,
    usesFullPreliminaryTerm,
  };
}
