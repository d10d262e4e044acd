import type { Api } from '@cadangan/schema';
import { Piscina } from 'piscina';
import { loadApi } from '../plugins.ts';
import type { ThreadData } from './threads.ts';

let api: Promise<Api> | undefined;

/** Inside a worker thread: its own copy of the API, with the same plugins as its parent's. */
export function threadApi(): Promise<Api> {
  api ??= loadApi((Piscina.workerData as ThreadData).plugins);
  return api;
}
