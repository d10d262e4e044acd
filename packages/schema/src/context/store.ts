// What the resolvers need of storage. A server supplies it; this package knows no database and no file format.
import type {
  Basis,
  Interim,
  IsoDate,
  IssuedPolicy,
  MortalityTable,
  Note,
  Plan,
  PolicyResult,
  PolicyState,
} from '@cadangan/core';

/** A file that came with this request. No JSON can make one, so a client can never name a path of its own. */
export class Upload {
  readonly path: string;
  /** In bytes. */
  readonly size: number;

  constructor(path: string, size: number) {
    this.path = path;
    this.size = size;
  }
}

export interface ReadOptions {
  readonly sheet?: string | null;
  readonly columns?: readonly { readonly field: string; readonly header: string }[] | null;
  readonly constants?: readonly { readonly field: string; readonly value: string }[] | null;
  readonly codes?: readonly { readonly field: string; readonly code: string; readonly value: string }[] | null;
  readonly only?: readonly { readonly header: string; readonly value: string }[] | null;
  readonly year?: number | null;
  readonly firstAge?: number | null;
  readonly delimiter?: string | null;
  readonly decimalSeparator?: 'POINT' | 'COMMA' | null;
  readonly dateOrder?: 'DAY_FIRST' | 'MONTH_FIRST' | null;
}

export interface FileSource {
  readonly content: Upload | { readonly text: string };
  readonly options: ReadOptions;
}

export interface ImportedTable extends MortalityTable {
  readonly notes: readonly Note[];
}

export interface Portfolio {
  readonly serial: number;
  readonly id: string;
  readonly name: string;
  readonly policyCount: number;
  readonly rejectedCount: number;
  readonly notes: readonly Note[];
  readonly createdAt: Date;
}

export interface RejectedRow {
  readonly row: number;
  readonly policyId: string | null;
  readonly column: string | null;
  readonly error: Note;
}

export interface ValuationSettings {
  readonly date: IsoDate;
  readonly basis: Basis;
  /** The `MortalityInput` that gave the basis its rates. */
  readonly mortalitySource: Readonly<Record<string, unknown>>;
  readonly method: { readonly id: string; readonly options: Readonly<Record<string, unknown>> };
  readonly interim: Interim;
}

export type ValuationState = 'QUEUED' | 'RUNNING' | 'DONE' | 'FAILED' | 'CANCELED';
export type ExportFormat = 'CSV' | 'XLSX';

export interface Valuation {
  readonly serial: number;
  readonly id: string;
  readonly portfolio: Portfolio;
  readonly settings: ValuationSettings;
  readonly state: ValuationState;
  readonly progress: number;
  readonly totalReserve: number | null;
  readonly byPlan: readonly { plan: Plan; policyCount: number; sumInsured: number; reserve: number }[];
  readonly byState: readonly { state: PolicyState; policyCount: number }[];
  readonly failedCount: number;
  readonly error: Note | null;
  readonly createdAt: Date;
  readonly finishedAt: Date | null;
}

export interface PageRequest {
  readonly first: number;
  /** The key of the item that the page follows. */
  readonly after: number | null;
}

export interface Page<Item> {
  readonly items: readonly { readonly key: number; readonly node: Item }[];
  readonly hasNextPage: boolean;
}

/** A refusal's path starts at the mutation's arguments. `signal` aborts when the client has gone. */
export interface Store {
  tables(): Promise<readonly ImportedTable[]>;
  /** Those that exist, in any order. */
  findTables(ids: readonly string[]): Promise<readonly ImportedTable[]>;
  importTable(
    table: { id: string; name: string | null; source: FileSource; femaleSource: FileSource | null },
    signal: AbortSignal,
  ): Promise<ImportedTable>;
  deleteTable(id: string): Promise<boolean>;

  portfolios(page: PageRequest): Promise<Page<Portfolio>>;
  portfolio(id: string): Promise<Portfolio | null>;
  policies(portfolio: Portfolio, page: PageRequest): Promise<Page<IssuedPolicy>>;
  rejected(portfolio: Portfolio, page: PageRequest): Promise<Page<RejectedRow>>;
  importPortfolio(
    portfolio: { name: string; source: FileSource; skipInvalid: boolean },
    signal: AbortSignal,
  ): Promise<Portfolio>;
  deletePortfolio(id: string): Promise<boolean>;

  valuations(portfolio: Portfolio, page: PageRequest): Promise<Page<Valuation>>;
  valuation(id: string): Promise<Valuation | null>;
  results(valuation: Valuation, page: PageRequest): Promise<Page<PolicyResult>>;
  /** `importedTable` is the id of the imported table that the rates came from, if any. */
  valuePortfolio(request: {
    portfolio: string;
    settings: ValuationSettings;
    importedTable: string | null;
  }): Promise<Valuation>;
  cancelValuation(id: string): Promise<void>;
  /** Yields `valuation`, then again at each change until it ends. */
  watch(valuation: Valuation, signal: AbortSignal): AsyncIterable<Valuation>;
}

export interface PageInfo {
  readonly hasNextPage: boolean;
  readonly hasPreviousPage: boolean;
  readonly startCursor: string | null;
  readonly endCursor: string | null;
}

export interface FileSourceInput extends ReadOptions {
  readonly file?: Upload | null;
  readonly text?: string | null;
}
