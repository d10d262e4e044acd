import type { ImportedTable } from '@cadangan/core';
import { GraphQLError } from 'graphql';
import type { Store } from './store.ts';
import type { ServedTable, TableSource } from './tables.ts';

/** One request's view of the store. A thing is read once, however many fields ask for it. */
export class StoredData {
  readonly store: Store;
  private readonly reads = new Map<string, Promise<unknown>>();
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(store: Store) {
    this.store = store;
  }

  /** `key` must tell this read from every other. */
  read<Result>(key: readonly unknown[], load: (store: Store) => Promise<Result>): Promise<Result> {
    const name = JSON.stringify(key);
    if (!this.reads.has(name)) this.reads.set(name, load(this.store));
    return this.reads.get(name) as Promise<Result>;
  }

  /** Callers go on one at a time, and between them the thread attends to other requests. */
  turn(): Promise<unknown> {
    this.lastTurn = this.lastTurn.then(
      () => new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve)),
    );
    return this.lastTurn;
  }

  /** Runs a mutation, after which earlier reads may be stale. */
  change<Result>(work: (store: Store) => Promise<Result>): Promise<Result> {
    return work(this.store).finally(() => this.reads.clear());
  }
}

export const served = (table: ImportedTable): ServedTable => ({ ...table, origin: 'IMPORTED' });

/** The other tables are still of use while the database is away. */
function noneInOutage(error: unknown): ImportedTable[] {
  if (error instanceof GraphQLError && error.extensions.code === 'UNAVAILABLE') return [];
  throw error;
}

/** The tables of `fixed`, then the imported ones. The store is asked only for ids that `fixed` lacks. */
export function withImportedTables(fixed: TableSource, store: Store): TableSource {
  return {
    async find(ids) {
      const found = await fixed.find(ids);
      const missing = ids.filter((_, index) => !found[index]);
      if (missing.length === 0) return found;
      const imported = new Map((await store.findTables(missing)).map((table) => [table.id, served(table)]));
      return ids.map((id, index) => found[index] ?? imported.get(id));
    },
    async list() {
      const first = await fixed.list();
      const taken = new Set(first.map(({ id }) => id));
      return [...first, ...(await store.tables().catch(noneInOutage)).filter(({ id }) => !taken.has(id)).map(served)];
    },
  };
}
