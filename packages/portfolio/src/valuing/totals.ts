// A tally's figures, each rounded once.
import {
  type Assumptions,
  type Contents,
  cashFlowRows,
  ExactSum,
  PLANS,
  POLICY_STATES,
  productKey,
  type StateCounts,
  type ValuationTotals,
} from '@cadangan/core';
import { doubtsAbout } from './doubts.ts';
import { notesOf } from './notes.ts';
import type { TallyRecord } from './tally.ts';

type Groups = TallyRecord['groups'];

function sumOf(parts: readonly number[]): number {
  const sum = new ExactSum();
  for (const part of parts) sum.add(part);
  return sum.value + 0;
}

const totalOf = (groups: Groups): Omit<ValuationTotals['byPlan'][number], 'plan'> => ({
  policyCount: groups.reduce((count, group) => count + group.policyCount, 0),
  sumInsured: sumOf(groups.flatMap((group) => group.sumInsured)),
  reserve: sumOf(groups.flatMap((group) => group.reserve)),
});

const negativeOf = (groups: Groups): number => sumOf(groups.flatMap((group) => group.negativeReserve));

export const NO_TOTALS: ValuationTotals = { totalReserve: null, byPlan: [], byProduct: [], cashFlows: null, notes: [] };

export const rowCountOf = ({ counts }: TallyRecord): number =>
  POLICY_STATES.reduce((total, state) => total + (counts[state] ?? 0), 0);

/** TERMINATED is listed only if a policy is, so a file with no statuses has the four states that programs expect. */
export function stateCountsOf({ counts }: TallyRecord): StateCounts {
  const states = POLICY_STATES.filter((state) => state !== 'TERMINATED' || counts[state]);
  return states.map((state) => ({ state, policyCount: counts[state] ?? 0 }));
}

export function totalsOf(
  tally: TallyRecord,
  settings: Assumptions,
  file: { contents: Contents; rejectedCount: number },
): ValuationTotals {
  const { groups, counts, warned } = tally;
  const { contents, rejectedCount } = file;
  const products = new Map(
    contents.products.map(({ name }) => [productKey(name), { name, groups: [] as Groups[number][] }]),
  );
  for (const group of groups) products.get(productKey(group.product))?.groups.push(group);
  const held = [...products.values()].filter(({ groups }) => groups.length > 0);
  const mixed = held.filter(({ groups }) => new Set(groups.flatMap((group) => group.currencies)).size > 1);
  return {
    totalReserve: totalOf(groups).reserve,
    byPlan: PLANS.map((plan) => ({ plan, ...totalOf(groups.filter((group) => group.plan === plan)) })).filter(
      ({ policyCount }) => policyCount > 0,
    ),
    byProduct: held.map(({ name, groups }) => ({
      product: name,
      ...totalOf(groups),
      negativeReserve: negativeOf(groups),
    })),
    cashFlows: counts.projected ? cashFlowRows(tally.cashFlows.map(sumOf)) : null,
    notes: notesOf({
      counts,
      warned,
      currencies: contents.currencies,
      rejectedCount,
      negativeReserve: negativeOf(groups),
      mixed: mixed.map(({ name }) => name),
    }).concat(doubtsAbout(settings, contents)),
  };
}
