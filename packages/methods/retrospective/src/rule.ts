import { levelPremiums, type Note, type Policy, type ValuationPremiums } from '@cadangan/core';
import { type Factors, retrospectiveWorking } from './workings.ts';

/** Dividing by less than this would magnify rounding enough to print wrong digits. */
const LEAST_DIVISOR = 1e-6;

/** `V(t) = (P·(N(x) − N(x+t)) − S·(M(x) − M(x+t)))/D(x+t)` for a plain annual policy. */
export function retrospective(policy: Policy): ValuationPremiums {
  const { netPremium, sumInsured, premiumTerm, lastDuration } = policy;
  const factors: Factors[] = [{ u: 0, k: 0 }];
  // At issue: the value of the premiums so far, at 1 a year; of the benefits so far; and of 1 now, if the status holds.
  let [annuity, benefits, endowment] = [0, 0, 1];
  let least = LEAST_DIVISOR;
  // Year 0 is read even where it cannot be survived, because a basis without a recursion is refused there.
  for (let t = 0; t < policy.term; t++) {
    const year = policy.year(t);
    if (t < premiumTerm) annuity += endowment * year.unitPremium;
    benefits += endowment * year.benefits;
    endowment *= year.carry;
    if (endowment < least) break;
    // Under negative interest the divisor first grows past 1, and the rounding of the sums with it.
    least = Math.max(least, LEAST_DIVISOR * endowment);
    factors.push({ u: annuity / endowment, k: benefits / endowment / sumInsured });
  }
  const reserves = factors.map(({ u, k }) => netPremium * u - sumInsured * k);
  return {
    premium: levelPremiums(policy).premium,
    reserves,
    notes: () => (reserves.length <= lastDuration ? [unstableFrom(reserves.length)] : []),
    reserveWorking: (t) =>
      t >= 1 && t < reserves.length ? retrospectiveWorking(policy, t, factors[t], reserves[t]) : undefined,
  };
}

function unstableFrom(duration: number): Note {
  return {
    code: 'RETROSPECTIVE_UNSTABLE',
    message: {
      en: `From duration ${duration}, looking back would magnify rounding over a million times, so those reserves are the equal prospective ones.`,
      id: `Mulai durasi ${duration}, cara retrospektif akan memperbesar galat pembulatan lebih dari sejuta kali, sehingga dipakai cadangan prospektif yang nilainya sama.`,
    },
  };
}
