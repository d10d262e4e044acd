// The stored format as it is today. migrations.ts says how it came to be.
import type { Generated } from 'kysely';

/** Milliseconds since 1970, by the database's clock. */
type Instant = number;
/** JSON in a text column, which holds any string and any double exactly, on both databases. */
type Json = string;

export type ValuationState = 'QUEUED' | 'RUNNING' | 'DONE' | 'FAILED' | 'CANCELED';

interface MortalityTableRow {
  id: string;
  /** A `TableDescription`. */
  description: Json;
  /** A `Mortality`. */
  mortality: Json;
  created_at: Instant;
}

interface PortfolioRow {
  /** Rises with each import. */
  serial: Generated<number>;
  id: string;
  name: string;
  /** Only a READY portfolio is ever seen. */
  state: 'IMPORTING' | 'READY' | 'DELETED';
  policy_count: number;
  rejected_count: number;
  notes: Json;
  created_at: Instant;
  /** When its import last showed a sign of life. */
  attended_at: Instant;
}

interface ValuationRow {
  serial: Generated<number>;
  id: string;
  portfolio: number;
  /** The id of its method, which decides the processes that can work on it. */
  method: string;
  /** Null unless its rates are an imported table's. */
  mortality_table: string | null;
  /** A `ValuationSettings`. */
  settings: Json;
  state: ValuationState;
  /** The `Tally` of the chunks stored so far. */
  tally: Json;
  /** A `Note`. */
  error: Json | null;
  created_at: Instant;
  /** When a process that has its method last looked at it. */
  attended_at: Instant;
  finished_at: Instant | null;
}

/** A run of consecutive records of a portfolio or a valuation. */
interface ChunkRow {
  /** The serial of that portfolio or valuation. */
  owner: number;
  /** The position of its first record, from 0. */
  start: number;
  count: number;
  records: Json;
}

export interface Rows {
  format: { version: number };
  mortality_table: MortalityTableRow;
  portfolio: PortfolioRow;
  policy_chunk: ChunkRow;
  rejected_chunk: ChunkRow;
  valuation: ValuationRow;
  result_chunk: ChunkRow;
}
