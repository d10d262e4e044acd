// The second thread of `cadangan value`.
import type { ValuationRule } from '@cadangan/core';
import { loadApi } from '@cadangan/server/plugins';
import { valuationRuleOf } from '@cadangan/server/valuation-rule';
import { Piscina } from 'piscina';
import { type PackedPolicies, type PackedResults, valuePacked } from './commands/packed-batch.ts';
import type { ValueThreadData } from './commands/value-batches.ts';

const { plugins, settings } = Piscina.workerData as ValueThreadData;
const rule: ValuationRule = valuationRuleOf(await loadApi(plugins), settings);

export default function value(policies: PackedPolicies): PackedResults {
  return valuePacked(policies, rule);
}
