import { levelPremiums, type Note, type Policy, type ValuationPremiums } from '@cadangan/core';
import { facklerWorking, factorTable } from './workings.ts';

export interface FacklerFactors {
  readonly duration: number;
  /** D(t) / D(t+1) */
  readonly u: number;
  /** C(t) / D(t+1) */
  readonly k: number;
}

export interface FacklerPremiums extends ValuationPremiums {
  readonly factors: readonly FacklerFactors[];
}

/** Each year multiplies the rounding so far by u. Past this growth, the recursion would print wrong digits. */
const MOST_GROWTH = 1e6;

/** Accumulates the net level premium forward: `V(t+1) = (V(t) + P)·u − S·k` for a plain annual policy. */
export function fackler(policy: Policy): FacklerPremiums {
  const { premium } = levelPremiums(policy);
  const factors: FacklerFactors[] = [];
  const reserves = [0];
  let growth = 1;
  // Year 0 is read even where it cannot be survived, because a basis without a recursion is refused there.
  for (let t = 0; t < policy.term; t++) {
    const { survives, fails, carry, benefits, unitPremium } = policy.year(t);
    if (t === policy.lastDuration) break;
    const u = 1 / carry;
    factors.push({ duration: t, u, k: fails / survives });
    // Under negative interest u is below 1 for a while, which does not shrink the rounding of later years.
    growth = growth > MOST_GROWTH ? growth : Math.max(1, growth) * u;
    if (growth <= MOST_GROWTH) reserves.push((reserves[t] + premium(t) * unitPremium - benefits) * u);
  }
  return {
    premium,
    reserves,
    factors,
    notes: () => (growth > MOST_GROWTH ? [unstableFrom(reserves.length)] : []),
    workingTables: () => [factorTable(policy, factors)],
    reserveWorking: (duration) =>
      duration >= 1 && duration < reserves.length ? facklerWorking(policy, factors[duration - 1], reserves) : undefined,
  };
}

function unstableFrom(duration: number): Note {
  return {
    code: 'FACKLER_UNSTABLE',
    message: {
      en: `From duration ${duration} the recursion would magnify rounding over a million times, so those reserves are the equal prospective ones.`,
      id: `Mulai durasi ${duration}, rekursi akan memperbesar galat pembulatan lebih dari sejuta kali, sehingga dipakai cadangan prospektif yang nilainya sama.`,
    },
  };
}
