import { type TableSource, Tables } from './tables.ts';

/** What a server gives the resolvers of one request. */
export interface Services {
  readonly tables: TableSource;
}

export interface Context {
  readonly tables: Tables;
}

export function createContext(services: Services): Context {
  return { tables: new Tables(services.tables) };
}
