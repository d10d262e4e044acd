/** The most that one request may ask for. */
export interface Limits {
  /** Bytes of JSON in a request. */
  readonly jsonBytes: number;
  /** Policies in a request, given or stored. */
  readonly policies: number;
  /** Schedule rows and reserves in a request. */
  readonly rows: number;
  /** Values of any kind in an answer, which bounds its size however many fields each row has. */
  readonly values: number;
  /** Levels of nesting in a query. */
  readonly depth: number;
  /** Tokens in a query's text. */
  readonly tokens: number;
  /** Bytes in a portfolio file. */
  readonly portfolioBytes: number;
  /** Bytes in a table file. */
  readonly tableBytes: number;
  /** Bytes to which an XLSX file may unpack. */
  readonly unpackedBytes: number;
}

const MB = 1024 * 1024;

export const DEFAULT_LIMITS: Limits = {
  jsonBytes: 16 * MB,
  policies: 10_000,
  rows: 1_000_000,
  values: 15_000_000,
  depth: 30,
  tokens: 50_000,
  portfolioBytes: 512 * MB,
  tableBytes: 20 * MB,
  unpackedBytes: 1024 * MB,
};
