// A thread that values policies.
import type { Valuer } from '@cadangan/core';
import { type Packed, type ValuedBatch, valueChunk, valuePacked } from '@cadangan/portfolio/valuing';
import { valuerFor } from '@cadangan/schema';
import { LRUCache } from 'lru-cache';
import { Piscina } from 'piscina';
import { loadApi } from '../../plugins.ts';
import { serveTasks } from '../pool.ts';

const { methods } = await loadApi(Piscina.workerData);

/** By their settings, so that rates are derived once for a valuation and not for each of its chunks. */
const valuers = new LRUCache<string, Valuer>({ max: 8, memoMethod: (text) => valuerFor(methods, JSON.parse(text)) });

/** The `ValuationSettings` come as JSON, which is quicker to send. */
type Task<Work> = Work & { readonly settings: string };

const valuerOf = ({ settings }: Task<unknown>): Valuer => valuers.memo(settings);

export const tasks = {
  valueChunk: (task: Task<{ records: string }>): ValuedBatch<string> => valueChunk(task.records, valuerOf(task)),
  valuePacked: (task: Task<{ policies: Packed }>): ValuedBatch<Packed> => valuePacked(task.policies, valuerOf(task)),
};

export default serveTasks(tasks);
