// The second thread of `cadangan value`.
import { type ValuationRule, valueAtDate } from '@cadangan/core';
import { Piscina } from 'piscina';
import { type PackedPolicies, type PackedResults, packResults, unpackPolicies } from '../commands/packed-batch.ts';
import type { ValueThreadData } from '../commands/value-batches.ts';
import { threadApi } from '../thread-api.ts';
import { valuationRuleOf } from '../valuation-rule.ts';

const { settings } = Piscina.workerData as ValueThreadData;
const rule: ValuationRule = valuationRuleOf(await threadApi(), settings);

export default function valuePacked(packed: PackedPolicies): PackedResults {
  return packResults(unpackPolicies(packed).map((policy) => valueAtDate(policy, rule)));
}
