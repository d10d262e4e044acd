// Counts and totals. Sums are kept unrounded, so the order in which chunks are merged cannot change a bit of them.
import {
  ExactSum,
  type IssuedPolicy,
  PLANS,
  type Plan,
  POLICY_STATES,
  type PolicyResult,
  type PolicyState,
} from '@cadangan/core';

/** Of the policies in force. Each amount is the partials of an `ExactSum`. */
interface PlanTally {
  readonly policyCount: number;
  readonly sumInsured: readonly number[];
  readonly reserve: readonly number[];
}

export interface Tally {
  readonly states: Partial<Record<PolicyState, number>>;
  readonly plans: Partial<Record<Plan, PlanTally>>;
}

export interface PlanTotal {
  readonly plan: Plan;
  readonly policyCount: number;
  readonly sumInsured: number;
  readonly reserve: number;
}

export const EMPTY_TALLY: Tally = { states: {}, plans: {} };

function sumOf(amounts: readonly number[]): ExactSum {
  const sum = new ExactSum();
  for (const amount of amounts) sum.add(amount);
  return sum;
}

/** `results` are those of `policies`, one for one. */
export function tallyOf(policies: readonly IssuedPolicy[], results: readonly PolicyResult[]): Tally {
  const states: Tally['states'] = {};
  const inForce = new Map<Plan, { sumsInsured: number[]; reserves: number[] }>();
  for (const [index, { state, reserve }] of results.entries()) {
    states[state] = (states[state] ?? 0) + 1;
    if (reserve === null) continue;
    const { plan, sumInsured } = policies[index];
    const amounts = inForce.get(plan) ?? { sumsInsured: [], reserves: [] };
    inForce.set(plan, amounts);
    amounts.sumsInsured.push(sumInsured);
    amounts.reserves.push(reserve);
  }
  const plans: Tally['plans'] = {};
  for (const [plan, { sumsInsured, reserves }] of inForce) {
    plans[plan] = {
      policyCount: reserves.length,
      sumInsured: sumOf(sumsInsured).partials,
      reserve: sumOf(reserves).partials,
    };
  }
  return { states, plans };
}

export function mergeTallies(one: Tally, other: Tally): Tally {
  const merged: Tally = { states: {}, plans: {} };
  for (const state of POLICY_STATES) merged.states[state] = (one.states[state] ?? 0) + (other.states[state] ?? 0);
  for (const plan of PLANS) {
    const parts = [one.plans[plan], other.plans[plan]].filter((part) => part !== undefined);
    if (parts.length === 0) continue;
    merged.plans[plan] = {
      policyCount: parts.reduce((count, part) => count + part.policyCount, 0),
      sumInsured: sumOf(parts.flatMap((part) => part.sumInsured)).partials,
      reserve: sumOf(parts.flatMap((part) => part.reserve)).partials,
    };
  }
  return merged;
}

export function countOf({ states }: Tally): number {
  return Object.values(states).reduce((total, count) => total + count, 0);
}

export function totalReserveOf({ plans }: Tally): number {
  return sumOf(Object.values(plans).flatMap((part) => part.reserve)).value;
}

export function planTotalsOf({ plans }: Tally): PlanTotal[] {
  return PLANS.flatMap((plan) => {
    const part = plans[plan];
    if (!part) return [];
    return {
      plan,
      policyCount: part.policyCount,
      sumInsured: sumOf(part.sumInsured).value,
      reserve: sumOf(part.reserve).value,
    };
  });
}
