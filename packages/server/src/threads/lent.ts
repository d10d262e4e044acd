// A query on another thread reads stored data and persisted queries through the main thread, which alone holds them.
// So that thread can be ended at any moment, with no lock or transaction left open.
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { Store } from '@cadangan/schema';
import type { APQStore } from '@graphql-yoga/plugin-apq';
import { type Outcome, outcomeOf, settle } from './failures.ts';

const READS = [
  'tables',
  'findTables',
  'portfolios',
  'portfolio',
  'policies',
  'rejected',
  'valuations',
  'valuation',
  'results',
] as const;

export interface Lent {
  readonly store: Store;
  readonly persisted: APQStore;
}

interface Call {
  readonly serial: number;
  readonly owner: keyof Lent;
  readonly name: string;
  readonly args: unknown[];
}

interface Reply {
  readonly serial: number;
  readonly outcome: Outcome<unknown>;
}

/** A port to give to `borrow` on another thread, and a way to take it back. */
export function lend(lent: Lent): { port: MessagePort; close(): void } {
  const { port1: near, port2: port } = new MessageChannel();
  near.on('message', async ({ serial, owner, name, args }: Call) => {
    const outcome = await outcomeOf(() => Reflect.apply(Reflect.get(lent[owner], name), lent[owner], args));
    near.postMessage({ serial, outcome } satisfies Reply);
  });
  return { port, close: () => near.close() };
}

/** Of the store, only the part that queries use. */
export function borrow(port: MessagePort): Lent {
  const waiting: ((reply: Reply) => void)[] = [];
  port.on('message', (reply: Reply) => waiting[reply.serial](reply));
  async function call(owner: keyof Lent, name: string, args: unknown[]): Promise<unknown> {
    const { outcome } = await new Promise<Reply>((resolve) =>
      port.postMessage({ serial: waiting.push(resolve) - 1, owner, name, args } satisfies Call),
    );
    return settle(outcome);
  }
  const callsOf = (owner: keyof Lent, names: readonly string[]): object =>
    Object.fromEntries(names.map((name) => [name, (...args: unknown[]) => call(owner, name, args)]));
  return {
    store: callsOf('store', READS) as Store,
    persisted: callsOf('persisted', ['get', 'set']) as APQStore,
  };
}
