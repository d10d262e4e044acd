// Policies and results as rows of numbers. Cloning them as objects for a thread costs more than valuing them.
import {
  FREQUENCIES,
  type IssuedPolicy,
  type LifeInput,
  type Note,
  PLANS,
  POLICY_STATES,
  type PolicyResult,
  STATUSES,
  type ValuationRule,
  valueAtDate,
} from '@cadangan/core';

/** Holds what a portfolio file can say of a policy, except its id. NaN stands for null. */
export interface PackedPolicies {
  readonly numbers: Float64Array;
  readonly issueDates: string;
}

export interface PackedResults {
  readonly numbers: Float64Array;
  /** By the policy's index. */
  readonly errors: Map<number, Note>;
}

const SEXES = [null, 'MALE', 'FEMALE'] as const;
const [POLICY_WIDTH, RESULT_WIDTH, DATE_LENGTH] = [10, 3, 10];

const orNull = (value: number): number | null => (Number.isNaN(value) ? null : value);
/** `| 0` gives back a small integer, which V8 indexes and counts with much faster than a double. */
const wholeOrNull = (value: number): number | null => (Number.isNaN(value) ? null : value | 0);

export function packPolicies(policies: readonly IssuedPolicy[]): PackedPolicies {
  const numbers = new Float64Array(policies.length * POLICY_WIDTH).fill(Number.NaN);
  for (let index = 0; index < policies.length; index++) {
    const { plan, sumInsured, status, term, premiumTerm, premiumFrequency, lives } = policies[index];
    let at = index * POLICY_WIDTH;
    numbers[at++] = PLANS.indexOf(plan);
    numbers[at++] = sumInsured;
    numbers[at++] = STATUSES.indexOf(status ?? 'JOINT');
    numbers[at++] = term ?? Number.NaN;
    numbers[at++] = premiumTerm ?? Number.NaN;
    numbers[at++] = FREQUENCIES.indexOf(premiumFrequency ?? 'ANNUAL');
    for (const { age, sex } of lives) {
      numbers[at++] = age;
      numbers[at++] = SEXES.indexOf(sex ?? null);
    }
  }
  return { numbers, issueDates: policies.map(({ issueDate }) => issueDate).join('') };
}

function lifeAt(numbers: Float64Array, at: number): LifeInput {
  return { age: numbers[at] | 0, sex: SEXES[numbers[at + 1]] };
}

export function unpackPolicy({ numbers, issueDates }: PackedPolicies, index: number): IssuedPolicy {
  const at = index * POLICY_WIDTH;
  const first = lifeAt(numbers, at + 6);
  return {
    policyId: '',
    plan: PLANS[numbers[at]],
    sumInsured: numbers[at + 1],
    issueDate: issueDates.slice(index * DATE_LENGTH, (index + 1) * DATE_LENGTH),
    lives: Number.isNaN(numbers[at + 8]) ? [first] : [first, lifeAt(numbers, at + 8)],
    status: STATUSES[numbers[at + 2]],
    term: wholeOrNull(numbers[at + 3]),
    premiumTerm: wholeOrNull(numbers[at + 4]),
    premiumFrequency: FREQUENCIES[numbers[at + 5]],
  };
}

/** One policy at a time, so that nothing lives long enough for the garbage collector to copy it. */
export function valuePacked(policies: PackedPolicies, rule: ValuationRule): PackedResults {
  const count = policies.numbers.length / POLICY_WIDTH;
  const numbers = new Float64Array(count * RESULT_WIDTH);
  const errors = new Map<number, Note>();
  for (let index = 0; index < count; index++) {
    const { state, duration, reserve, error } = valueAtDate(unpackPolicy(policies, index), rule);
    const at = index * RESULT_WIDTH;
    numbers[at] = POLICY_STATES.indexOf(state);
    numbers[at + 1] = duration ?? Number.NaN;
    numbers[at + 2] = reserve ?? Number.NaN;
    if (error) errors.set(index, error);
  }
  return { numbers, errors };
}

export function unpackResults({ numbers, errors }: PackedResults, policyIds: readonly string[]): PolicyResult[] {
  return policyIds.map((policyId, index) => ({
    policyId,
    state: POLICY_STATES[numbers[index * RESULT_WIDTH]],
    duration: orNull(numbers[index * RESULT_WIDTH + 1]),
    reserve: orNull(numbers[index * RESULT_WIDTH + 2]),
    error: errors.get(index) ?? null,
  }));
}
