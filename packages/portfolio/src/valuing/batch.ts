// The one way in which policies are valued, whether they come from a file or from storage, on any thread.
import type { IssuedPolicy, ResultRecord, Valuer } from '@cadangan/core';
import { decodeRecords, encodeRecords, type Packed, pack, type RecordList, unpack } from './columns.ts';
import { Tally, type TallyRecord } from './tally.ts';

export interface ValuedBatch<Results> {
  readonly results: Results;
  readonly tally: TallyRecord;
}

export type ValuedChunk = ValuedBatch<string>;

export function valueBatch(policies: RecordList<IssuedPolicy>, valuer: Valuer): ValuedBatch<ResultRecord[]> {
  const tally = new Tally();
  const results: ResultRecord[] = [];
  for (let index = 0; index < policies.length; index++) {
    const issued = policies.at(index) as IssuedPolicy;
    const valued = valuer(issued);
    const { policyId, state, duration, reserve, error } = valued;
    // JSON would store such a reserve as null, and the total would pass over it.
    if (state === 'IN_FORCE' && !Number.isFinite(reserve))
      throw new Error(`The reserve of policy ${policyId} came out as ${reserve}.`);
    tally.add(issued, valued);
    const netPremium = valued.schedule?.policy.netPremium ?? null;
    const valuationPremium = valued.schedule?.valuationPremium(duration ?? 0) ?? null;
    results.push({ policyId, state, duration, reserve, error, netPremium, valuationPremium });
  }
  return { results, tally: tally.toJSON() };
}

/** From policies as they are stored to results as they are stored. */
export function valueChunk(records: string, valuer: Valuer): ValuedChunk {
  const { results, tally } = valueBatch(decodeRecords(records), valuer);
  return { results: encodeRecords(results), tally };
}

/** From policies as another thread sent them to results to send back. */
export function valuePacked(policies: Packed, valuer: Valuer): ValuedBatch<Packed> {
  const { results, tally } = valueBatch(unpack(policies), valuer);
  return { results: pack(results), tally };
}
