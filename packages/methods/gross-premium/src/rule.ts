import {
  type CashFlows,
  onBasis,
  type Policy,
  type ProjectedPremiums,
  refuse,
  type Schedule,
  scheduleOf,
  withCashFlows,
} from '@cadangan/core';
import { checkAssumptions, type GrossPremiumOptions, hasAny, inYear } from './assumptions.ts';
import { notesOf } from './notes.ts';
import { periodLapse, priceIndex } from './powers.ts';
import { Formulas } from './workings.ts';

export type { GrossPremiumOptions };

export interface GrossPremiums extends ProjectedPremiums {
  /** For a year: the policy's own, or else the one that makes the reserve 0 at issue. */
  readonly grossPremium: number;
}

/** The net level reserve that a surrender value is a share of. There is none past the end of its table. */
function surrenderReserve(schedule: Schedule, duration: number): number {
  const { term, lastDuration } = schedule.policy;
  return duration < term || duration === lastDuration ? Math.max(0, schedule.at(duration, 'LINEAR').reserve) : 0;
}

/**
 * The payments of a policy that is charged `G` a year. With no `G`, they are those from which it is found: premiums of
 * 1 a year, less their own expenses, against everything else.
 */
function cashFlowsOf(
  policy: Policy,
  options: GrossPremiumOptions,
  netLevel: Schedule | null,
  G: number | null,
): CashFlows {
  const { sumInsured: S, premiumTerm: m, paymentsAYear: f } = policy;
  const { expenses, lapses, paidUpLapses, surrenderValues, discount } = options;
  const { ofPremium, perPolicy, ofSum } = expenses ?? {};
  const asAt = G === null ? 0 : (options.asAt ?? 0);
  const initial = (expenses?.initial ?? 0) + (expenses?.initialOfSum ?? 0) * S;
  const [perClaim, ofClaim] = [expenses?.perClaim ?? 0, expenses?.ofClaim ?? 0];
  const index = priceIndex(expenses?.inflation ?? 0, asAt);
  const lapseOf = periodLapse(f);

  const premium = (y: number): number => (y < m ? (G ?? 1 - inYear(ofPremium, y)) : 0);
  const commission = (y: number): number => (y < m ? inYear(ofPremium, y) * (G ?? 0) : 0);
  const upkeep = (u: number, y: number): number => inYear(perPolicy, y) * index(u) + inYear(ofSum, y) * S;
  const expense = (u: number, y: number): number => (u === 0 ? initial : 0) + (commission(y) + upkeep(u, y)) / f;
  const claimExpense = (u: number, _: number, benefit: number): number =>
    benefit > 0 ? perClaim * index(u) + ofClaim * benefit : 0;
  const lapse = (u: number, y: number): number => lapseOf(u < m ? inYear(lapses, y) : (paidUpLapses ?? 0));
  const surrenderValue = (u: number, y: number): number =>
    inYear(surrenderValues?.ofSum, y) * S +
    (netLevel ? inYear(surrenderValues?.ofReserve, y) * surrenderReserve(netLevel, u) : 0);

  // What is left out costs no time, and no column in a workbook.
  return {
    premium,
    expense: expenses ? expense : undefined,
    claimExpense: perClaim + ofClaim > 0 ? claimExpense : undefined,
    lapse: lapses || paidUpLapses ? lapse : undefined,
    surrenderValue: surrenderValues ? surrenderValue : undefined,
    steadyGrowth: expenses?.inflation ?? 0,
    asAt,
    discount,
  };
}

/** The premium that makes the reserve at issue 0. */
function premiumOf(pricing: ProjectedPremiums): number {
  const { premiums, deathBenefits, survivalBenefits, surrenders, expenses } = pricing.presentValues();
  if (premiums > 1e-12) return (deathBenefits + survivalBenefits + surrenders + expenses) / premiums;
  return refuse(['expenses', 'ofPremium'], {
    en: 'These expenses take all of any premium, so none can cover the benefits. Give them as shares (0.4 for 40%), or give the policy its grossPremium.',
    id: 'Biaya ini menghabiskan seluruh premi, sehingga tidak ada premi yang dapat menutup manfaat. Isi sebagai proporsi (0.4 untuk 40%), atau isi premi bruto polisnya (grossPremium).',
  });
}

/** The reserve is the value of the benefits, surrenders and expenses to come, less that of the gross premiums. */
export function grossPremium(policy: Policy, options: GrossPremiumOptions = {}): GrossPremiums {
  checkAssumptions(options);
  const { basis, ofReserve } = options.surrenderValues ?? {};
  const netLevel = hasAny(ofReserve)
    ? scheduleOf(basis ? onBasis(policy, basis, ['surrenderValues', 'basis']) : policy)
    : null;
  const formulas = new Formulas(policy, options, netLevel);
  const project = (G: number | null): ProjectedPremiums =>
    withCashFlows(policy, cashFlowsOf(policy, options, netLevel, G), () =>
      formulas.ofCashFlows(G === null ? null : line()),
    );

  const pricing = policy.terms.grossPremium === null ? project(null) : null;
  const G = pricing ? premiumOf(pricing) : (policy.terms.grossPremium ?? 0);
  const line = (): ReturnType<Formulas['premium']> => formulas.premium(G, pricing);
  const projection = project(G);
  const { workingTables } = projection;
  return Object.assign(projection, {
    grossPremium: G,
    assumesPremium: pricing !== null,
    symbolMark: 'G',
    notes: () => notesOf(policy, options),
    workings: () => [line()],
    workingTables: () => [...workingTables(), ...(pricing?.workingTables() ?? [])],
  });
}
