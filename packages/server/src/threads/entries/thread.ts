// The tasks of a worker thread.
import { type ValuedChunk, valueChunk } from '@cadangan/portfolio';
import { type ValuationSettings, valuationRuleOf } from '../../valuation-rule.ts';
import { threadApi } from '../thread-api.ts';

export async function valueStoredChunk(task: { settings: ValuationSettings; records: string }): Promise<ValuedChunk> {
  return valueChunk(task.records, valuationRuleOf(await threadApi(), task.settings));
}
