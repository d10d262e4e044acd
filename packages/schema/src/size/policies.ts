import { InputError, yearsOf } from '@cadangan/core';
import type { Context } from '../context/context.ts';
import { type PolicyInput, resolvePolicy, type TableLookup, tableIdsOf } from '../inputs.ts';
import { type Cost, LONGEST_TERM, MOST_LIVES } from './cost.ts';

/** The last duration that a policy's table allows. One that will be refused has none. */
function lastDurationOf(input: PolicyInput, lookup: TableLookup): number {
  try {
    return yearsOf(resolvePolicy(input, lookup)) - 1;
  } catch (error) {
    if (error instanceof InputError) return 0;
    throw error;
  }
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
  return { policies: count, items: count, scale: { length: years / count, lives, inputBytes: bytes / count } };
}
