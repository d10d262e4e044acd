import { type IssuedPolicy, type ValuationRule, valueAtDate } from '@cadangan/core';
import { decodeRecords, encodeRecords } from './chunks.ts';
import { type Tally, tallyOf } from './tally.ts';

export interface ValuedChunk {
  readonly records: string;
  readonly tally: Tally;
}

/** From a chunk of policies as it is stored to its results as they are stored. It can run on any thread. */
export function valueChunk(records: string, rule: ValuationRule): ValuedChunk {
  const policies = decodeRecords<IssuedPolicy>(records);
  const results = policies.map((policy) => valueAtDate(policy, rule));
  // JSON would store such a reserve as null, and the total would pass over it.
  const broken = results.find(({ state, reserve }) => state === 'IN_FORCE' && !Number.isFinite(reserve));
  if (broken) throw new Error(`The reserve of policy ${broken.policyId} came out as ${broken.reserve}.`);
  return { records: encodeRecords(results), tally: tallyOf(policies, results) };
}
