import type { Store } from './stored/store.ts';
import { StoredData, withImportedTables } from './stored/stored-data.ts';
import { type TableSource, Tables } from './tables.ts';

/** What a server gives the resolvers of one request. */
export interface Services {
  /** The built-in and `--tables` tables. */
  readonly tables: TableSource;
  /** The stored data; or, if this request may not see it, the error to give it. Imported tables are then hidden too. */
  readonly store?: Store | Error;
  /** Aborts when the client has gone. */
  readonly signal?: AbortSignal;
}

export interface Context {
  readonly tables: Tables;
  /** The one way to stored data. */
  stored(): StoredData;
  readonly signal: AbortSignal;
}

const NO_STORE = new Error('This API was made without a store.');
const NEVER = new AbortController().signal;

export function createContext({ tables, store = NO_STORE, signal = NEVER }: Services): Context {
  let data: StoredData | undefined;
  return {
    tables: new Tables(store instanceof Error ? tables : withImportedTables(tables, store)),
    stored() {
      if (store instanceof Error) throw store;
      data ??= new StoredData(store);
      return data;
    },
    signal,
  };
}
