import { given, linesOf, type Policy, tex, type Working, type WorkingTable, working } from '@cadangan/core';
import type { FacklerFactors } from './rule.ts';

const ACCUMULATION = { en: 'Fackler’s accumulation factor', id: 'Faktor akumulasi Fackler' };
const COST = { en: 'Fackler’s cost-of-insurance factor', id: 'Faktor biaya asuransi Fackler' };

/** `u` and `k`, from commutation columns where the policy has them. */
function factorLines(policy: Policy, { duration: t, u, k }: FacklerFactors): { u: Working; k: Working } {
  const lines = linesOf(policy);
  const status = lines.status(t);
  const { v, p, q } = lines.year(t);
  const [D, C, nextD] = [lines.column('D', t), lines.column('C', t), lines.column('D', t + 1)];
  return {
    u: working(
      ACCUMULATION,
      `u_{${status}}`,
      D && nextD ? tex`\frac{${D}}{${nextD}}` : tex`\frac{1}{${v} \cdot ${p}}`,
      u,
    ),
    k: working(COST, `k_{${status}}`, C && nextD ? tex`\frac{${C}}{${nextD}}` : tex`\frac{${q}}{${p}}`, k),
  };
}

/** One step of the recursion, from the duration of `factors` to the next. */
export function facklerWorking(policy: Policy, factors: FacklerFactors, reserves: readonly number[]): Working {
  const t = factors.duration;
  const lines = linesOf(policy);
  const { u, k } = factorLines(policy, factors);
  const opening = given(lines.reserveSymbol(t), reserves[t]);
  const premiums =
    policy.terms.premiumFrequency === 'ANNUAL'
      ? lines.netPremium
      : tex`${lines.netPremium} \cdot ${lines.annuity(1, t)}`;
  const fund = t < policy.premiumTerm ? tex`${opening} + ${premiums}` : opening;
  const benefits = benefitsLine(policy, t);
  const step = benefits
    ? tex`\left(${fund} - ${benefits}\right) \cdot ${u}`
    : tex`\left(${fund}\right) \cdot ${u} - ${lines.sumInsured} \cdot ${k}`;
  return lines.reserve(t + 1, step, reserves[t + 1]);
}

/** Null where the year's only benefit is `S` at its end. An amount from a list is not S, even where it equals it. */
function benefitsLine(policy: Policy, t: number): Working | null {
  const { plainBenefit, benefits } = policy.year(t);
  if (plainBenefit === policy.sumInsured && !policy.terms.deathBenefits) return null;
  const label = {
    en: `Value of the benefits of year ${t + 1}, at its start`,
    id: `Nilai manfaat tahun ke-${t + 1} pada awal tahun itu`,
  };
  return working(label, `B_{${t + 1}}`, linesOf(policy).yearBenefits(t), benefits);
}

/** Each year's factors, for the documents. */
export function factorTable(policy: Policy, factors: readonly FacklerFactors[]): WorkingTable {
  const years = factors.map((each) => factorLines(policy, each));
  const benefits = { en: 'Value of the year’s benefits', id: 'Nilai manfaat setahun' };
  return {
    title: { en: 'Fackler’s factors', id: 'Faktor Fackler' },
    columns: [
      { label: ACCUMULATION, symbol: 'u_{x+t}', entries: years.map(({ u }) => u) },
      { label: COST, symbol: 'k_{x+t}', entries: years.map(({ k }) => k) },
      { label: benefits, symbol: 'B_{t+1}', entries: factors.map(({ duration }) => benefitsLine(policy, duration)) },
    ],
  };
}
