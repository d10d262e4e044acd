// What the resolvers need of storage. A server supplies it; this package knows no database and no file format.
import type {
  ImportedTable,
  Issue,
  IssuedPolicy,
  Page,
  PageRequest,
  Portfolio,
  RejectedRow,
  ResultFilter,
  ResultOfPolicy,
  Text,
  Valuation,
  ValuationSettings,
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

/** A file as its reader sees it. */
export interface FilePreview {
  readonly sheet: string | null;
  readonly rows: readonly { readonly number: number; readonly cells: readonly string[] }[];
  readonly headerRow: number | null;
  readonly columns: readonly { readonly letter: string; readonly header: string; readonly fields: readonly string[] }[];
  readonly fields: readonly string[];
  readonly unknownCodes: readonly {
    readonly field: string;
    readonly code: string;
    readonly column: string;
    readonly rowCount: number;
    readonly choices: readonly { readonly label: Text; readonly value: string }[];
  }[];
  readonly questions: readonly Issue[];
}

export type FileKind = 'TABLE' | 'PORTFOLIO';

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

  preview(kind: FileKind, source: FileSource, signal: AbortSignal): Promise<FilePreview>;

  /** Those of every portfolio, if none is given. */
  valuations(portfolio: Portfolio | null, page: PageRequest): Promise<Page<Valuation>>;
  valuation(id: string): Promise<Valuation | null>;
  results(valuation: Valuation, page: PageRequest, filter: ResultFilter): Promise<Page<ResultOfPolicy>>;
  /** `importedTables` are the ids of the imported tables that rates came from. */
  valuePortfolio(request: {
    portfolio: string;
    settings: ValuationSettings;
    importedTables: readonly string[];
  }): Promise<Valuation>;
  deleteValuation(id: string): Promise<boolean>;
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
