// The tasks of a worker thread.
import { type IssuedPolicy, type PolicyResult, valueAtDate } from '@cadangan/core';
import { threadApi } from '../thread-api.ts';
import { type ValuationSettings, valuationRuleOf } from '../valuation-rule.ts';

export async function valuePolicies(task: {
  settings: ValuationSettings;
  policies: readonly IssuedPolicy[];
}): Promise<PolicyResult[]> {
  const rule = valuationRuleOf(await threadApi(), task.settings);
  return task.policies.map((policy) => valueAtDate(policy, rule));
}
