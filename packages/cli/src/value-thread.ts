// The second thread of `cadangan value`.
import type { ValuationRule } from '@cadangan/core';
import { threadApi } from '@cadangan/server/threads/thread-api';
import { valuationRuleOf } from '@cadangan/server/valuation-rule';
import { Piscina } from 'piscina';
import { type PackedPolicies, type PackedResults, valuePacked } from './commands/packed-batch.ts';
import type { ValueThreadData } from './commands/value-batches.ts';

const { settings } = Piscina.workerData as ValueThreadData;
const rule: ValuationRule = valuationRuleOf(await threadApi(), settings);

export default function value(policies: PackedPolicies): PackedResults {
  return valuePacked(policies, rule);
}
