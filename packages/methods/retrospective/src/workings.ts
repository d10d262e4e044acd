import { linesOf, type Policy, tex, type Working, working } from '@cadangan/core';

/** The past, accumulated to a duration with interest and survival. */
export interface Factors {
  /** Premiums of 1 a year. */
  readonly u: number;
  /** The benefits, for a sum insured of 1. */
  readonly k: number;
}

function premiumsLine(policy: Policy, t: number, u: number): Working {
  const lines = linesOf(policy);
  const years = Math.min(t, policy.premiumTerm);
  const [first, last, D] = [lines.column('N', 0), lines.column('N', years), lines.column('D', t)];
  return working(
    {
      en: `Premiums of 1 a year, accumulated to duration ${t}`,
      id: `Akumulasi premi 1 per tahun sampai akhir tahun ke-${t}`,
    },
    `{}_{${t}}u_{${lines.status(0)}}`,
    first && last && D && policy.terms.premiumFrequency === 'ANNUAL'
      ? tex`\frac{${first} - ${last}}{${D}}`
      : tex`\frac{${lines.annuity(years)}}{${lines.endowment(t)}}`,
    u,
  );
}

/** Whether the only benefit before `t` is `S` at the end of the year of death. An amount from a list is not S. */
function paysPlainly(policy: Policy, t: number): boolean {
  const years = Array.from({ length: t }, (_, year) => policy.year(year));
  return !policy.terms.deathBenefits && years.every(({ plainBenefit }) => plainBenefit === policy.sumInsured);
}

/** `V = P·u − S·k`, as papers print it; other benefits are accumulated as they are. */
export function retrospectiveWorking(policy: Policy, t: number, { u, k }: Factors, reserve: number): Working {
  const lines = linesOf(policy);
  const premiums = tex`${lines.netPremium} \cdot ${premiumsLine(policy, t, u)}`;
  if (k === 0) return lines.reserve(t, premiums, reserve);
  const [first, last, D] = [lines.column('M', 0), lines.column('M', t), lines.column('D', t)];
  if (first && last && D && paysPlainly(policy, t)) {
    const cost = working(
      {
        en: `Cost of insurance of 1, accumulated to duration ${t}`,
        id: `Akumulasi biaya asuransi untuk santunan 1 sampai akhir tahun ke-${t}`,
      },
      `{}_{${t}}k_{${lines.status(0)}}`,
      tex`\frac{${first} - ${last}}{${D}}`,
      k,
    );
    return lines.reserve(t, tex`${premiums} - ${lines.sumInsured} \cdot ${cost}`, reserve);
  }
  const benefits = working(
    { en: `Past benefits, accumulated to duration ${t}`, id: `Akumulasi manfaat yang lalu sampai akhir tahun ke-${t}` },
    `{}_{${t}}B`,
    tex`\frac{${lines.benefitsBefore(t)}}{${lines.endowment(t)}}`,
    policy.sumInsured * k,
  );
  return lines.reserve(t, tex`${premiums} - ${benefits}`, reserve);
}
