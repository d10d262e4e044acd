import type { Store } from './store.ts';
import { StoredData, withImportedTables } from './stored-data.ts';
import { type TableSource, Tables } from './tables.ts';

/** What a server gives the resolvers of one request. */
export interface Services {
  /** The built-in and `--tables` tables. */
  readonly tables: TableSource;
  /** The stored data; or, if this request may not see it, what makes the error to give. Imported tables are then hidden too. */
  readonly store?: Store | (() => Error);
  readonly tokenRequired?: boolean;
  /** Aborts when the client has gone. */
  readonly signal?: AbortSignal;
}

export interface Access {
  readonly tokenRequired: boolean;
  readonly storedData: boolean;
}

export interface Context {
  readonly tables: Tables;
  /** The one way to stored data. */
  stored(): StoredData;
  readonly access: Access;
  readonly signal: AbortSignal;
}

const noStore = (): Error => new Error('This API was made without a store.');
const NEVER = new AbortController().signal;

export function createContext({ tables, store = noStore, tokenRequired = false, signal = NEVER }: Services): Context {
  const isClosed = typeof store === 'function';
  let data: StoredData | undefined;
  return {
    tables: new Tables(isClosed ? tables : withImportedTables(tables, store)),
    stored() {
      if (isClosed) throw store();
      data ??= new StoredData(store);
      return data;
    },
    access: { tokenRequired, storedData: !isClosed },
    signal,
  };
}
