// The tasks of a worker thread.
import { type IssuedPolicy, type PolicyResult, valueAtDate } from '@cadangan/core';
import { type ValuedChunk, valueChunk } from '@cadangan/portfolio';
import { threadApi } from '../thread-api.ts';
import { type ValuationSettings, valuationRuleOf } from '../valuation-rule.ts';

export async function valuePolicies(task: {
  settings: ValuationSettings;
  policies: readonly IssuedPolicy[];
}): Promise<PolicyResult[]> {
  const rule = valuationRuleOf(await threadApi(), task.settings);
  return task.policies.map((policy) => valueAtDate(policy, rule));
}

export async function valueStoredChunk(task: { settings: ValuationSettings; records: string }): Promise<ValuedChunk> {
  return valueChunk(task.records, valuationRuleOf(await threadApi(), task.settings));
}
