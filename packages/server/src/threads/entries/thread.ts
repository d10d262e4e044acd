// A thread that values policies.
import { valueChunk } from '@cadangan/portfolio';
import { Piscina } from 'piscina';
import { loadApi } from '../../plugins.ts';
import { type ValuationSettings, valuationRuleOf } from '../../valuation-rule.ts';
import { serveTasks } from '../pool.ts';

const api = await loadApi(Piscina.workerData);

export const tasks = {
  valueStoredChunk: (task: { settings: ValuationSettings; records: string }) =>
    valueChunk(task.records, valuationRuleOf(api, task.settings)),
};

export default serveTasks(tasks);
