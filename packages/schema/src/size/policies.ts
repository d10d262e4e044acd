import { InputError, interestCurve, MAX_AGE, yearsOf } from '@cadangan/core';
import type { Context } from '../context/context.ts';
import { MOST_LAWS_KEPT } from '../context/laws.ts';
import type { Lookup } from '../context/tables.ts';
import { type LivesAndBasis, type PolicyInput, resolvePolicy, tableIdsOf } from '../inputs.ts';
import { type Cost, LONGEST_TERM, MOST_LIVES } from './cost.ts';

/** An input that will be refused gives nothing. */
function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return;
    throw error;
  }
}

/** The last duration that a policy's table allows. A formula is not worked out before its cost has been counted. */
function lastDurationOf(input: PolicyInput, lookup: Lookup): number {
  const { lives, basis } = input;
  if (basis.mortality?.survival != null || lives.some(({ mortality }) => mortality?.survival != null)) {
    return lives.reduce((most, { age }) => Math.max(most, MAX_AGE - Math.max(0, age)), 0);
  }
  return unlessRefused(() => yearsOf(resolvePolicy(input, lookup)) - 1) ?? 0;
}

/** A formula of the greatest length takes about as long as this many schedules. */
const SCHEDULES_A_FORMULA = 10;

/** The work of the formulas and interest models in these inputs, in calculations. One that is repeated counts once. */
export function calculationsOfModels(inputs: readonly LivesAndBasis[]): number {
  const formulas = new Set<string>();
  const curves = new Set<unknown>();
  let unkept = 0;
  const count = (formula: string | null | undefined): void => {
    if (formula == null || formulas.has(formula)) return;
    if (formulas.size < MOST_LAWS_KEPT) formulas.add(formula);
    else unkept++;
  };
  for (const { lives, basis } of inputs) {
    count(basis.mortality?.survival);
    for (const { mortality } of lives) count(mortality?.survival);
    const { interestModel } = basis;
    if (interestModel) curves.add(unlessRefused(() => interestCurve(interestModel)));
  }
  return SCHEDULES_A_FORMULA * (formulas.size + unkept) + curves.size;
}

/** The cost of valuing these policies. Each runs for its stated term, or for as long as its table allows. */
export async function costOfPolicies(inputs: readonly PolicyInput[], { tables }: Context): Promise<Cost> {
  let [years, lives, bytes] = [0, 0, 0];
  const forLife: PolicyInput[] = [];
  for (const input of inputs) {
    if (input.term == null) forLife.push(input);
    else if (input.term > 0 && input.term <= LONGEST_TERM) years += input.term;
    if (input.lives.length <= MOST_LIVES) lives = Math.max(lives, input.lives.length);
    if (input.reference) bytes += JSON.stringify(input.reference).length;
  }
  if (forLife.length > 0) {
    const lookup = await tables.lookupFor(tableIdsOf(forLife));
    for (const input of forLife) years += lastDurationOf(input, lookup);
  }
  const count = inputs.length;
  return {
    policies: count,
    calculations: calculationsOfModels(inputs),
    items: count,
    scale: { length: years / count, lives, inputBytes: bytes / count },
  };
}
