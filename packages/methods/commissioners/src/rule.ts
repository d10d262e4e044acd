import {
  allowanceWorking,
  exceeds,
  linesOf,
  type ModifiedPremiums,
  markCompared,
  onePremiumYear,
  type Policy,
  preliminaryTermAllowance,
  preliminaryTermWorking,
  spreadAllowance,
  tex,
  twentyPayLife,
  type Working,
  working,
} from '@cadangan/core';

export interface CommissionersPremiums extends ModifiedPremiums {
  /** Neither the cap nor the floor made a difference. */
  readonly usesFullPreliminaryTerm: boolean;
}

/** Its cap and its floor are in its formula, so no test chooses between formulas. */
const NO_TESTS = (): Working[] => [];

/** CRVM: `E = (min(β of FPT, β of the 20-pay life's FPT) − c)·ä(1)`, at least 0, over the whole premium term. */
export function commissioners(policy: Policy): CommissionersPremiums {
  if (policy.premiumTerm === 1) return { ...onePremiumYear(policy), usesFullPreliminaryTerm: false };
  const reference = twentyPayLife(policy);
  const [own, cap] = [renewalPremium(policy), renewalPremium(reference)];
  const cost = policy.firstYearCost;
  const allowance = Math.max(0, (Math.min(own, cap) - cost) * policy.annuity(1));
  const premiums = spreadAllowance(policy, allowance, policy.premiumTerm, () => {
    const lines = linesOf(policy);
    const lesser = tex`\min\left(${renewalWorking(policy)}, ${renewalWorking(reference)}\right)`;
    const unfloored = lines.overFirstYear(tex`\left(${lesser} - ${lines.firstYearCost}\right)`);
    return allowanceWorking(tex`\max\left(0, ${unfloored}\right)`, allowance);
  });
  markCompared(policy, premiums);
  return {
    ...premiums,
    symbolMark: 'Com',
    premiumTests: NO_TESTS,
    usesFullPreliminaryTerm: !exceeds(own, cap) && !exceeds(cost, own),
  };
}

/** β under full preliminary term. */
function renewalPremium(policy: Policy): number {
  return policy.netPremium + preliminaryTermAllowance(policy) / policy.premiumAnnuity;
}

function renewalWorking(policy: Policy): Working {
  const lines = linesOf(policy);
  return working(
    lines.label({ en: 'Full preliminary term renewal premium', id: 'Premi lanjutan full preliminary term' }),
    lines.symbol('\\beta_{\\mathrm{FPT}}'),
    tex`${lines.netPremium} + \frac{${preliminaryTermWorking(policy)}}{${lines.annuity(policy.premiumTerm)}}`,
    renewalPremium(policy),
  );
}
