import { given, linesOf, type Policy, reserveSymbol, reserveWorking, tex, type Working, working } from '@cadangan/core';
import type { FacklerFactors } from './rule.ts';

/** `u` and `k`, from commutation columns where the policy has them. */
function factorLines(policy: Policy, { duration: t, u, k }: FacklerFactors): { u: Working; k: Working } {
  const lines = linesOf(policy);
  const status = lines.status(t);
  const { survives, fails, carry } = policy.year(t);
  const [v, p, q] = [given('v', carry / survives), given(`p_{${status}}`, survives), given(`q_{${status}}`, fails)];
  const [D, C, nextD] = [lines.column('D', t), lines.column('C', t), lines.column('D', t + 1)];
  return {
    u: working(
      { en: 'Fackler’s accumulation factor', id: 'Faktor akumulasi Fackler' },
      `u_{${status}}`,
      D && nextD ? tex`\frac{${D}}{${nextD}}` : tex`\frac{1}{${v} \cdot ${p}}`,
      u,
    ),
    k: working(
      { en: 'Fackler’s cost-of-insurance factor', id: 'Faktor biaya asuransi Fackler' },
      `k_{${status}}`,
      C && nextD ? tex`\frac{${C}}{${nextD}}` : tex`\frac{${q}}{${p}}`,
      k,
    ),
  };
}

/** One step of the recursion, from the duration of `factors` to the next. */
export function facklerWorking(policy: Policy, factors: FacklerFactors, reserves: readonly number[]): Working {
  const t = factors.duration;
  const lines = linesOf(policy);
  const { u, k } = factorLines(policy, factors);
  const opening = given(reserveSymbol(t), reserves[t]);
  const premiums =
    policy.terms.premiumFrequency === 'ANNUAL'
      ? lines.netPremium
      : tex`${lines.netPremium} \cdot ${lines.annuity(1, t)}`;
  const fund = t < policy.premiumTerm ? tex`${opening} + ${premiums}` : opening;
  // An amount from a list is not S, even where it equals it.
  if (policy.year(t).plainBenefit === policy.sumInsured && !policy.terms.deathBenefits) {
    return reserveWorking(
      t + 1,
      tex`\left(${fund}\right) \cdot ${u} - ${lines.sumInsured} \cdot ${k}`,
      reserves[t + 1],
    );
  }
  const benefits = working(
    {
      en: `Value of the benefits of year ${t + 1}, at its start`,
      id: `Nilai manfaat tahun ke-${t + 1} pada awal tahun itu`,
    },
    `B_{${t + 1}}`,
    lines.yearBenefits(t),
    policy.year(t).benefits,
  );
  return reserveWorking(t + 1, tex`\left(${fund} - ${benefits}\right) \cdot ${u}`, reserves[t + 1]);
}
