// The stored format as it is today. migrations.ts says how it came to be.
import type { ValuationState } from '@cadangan/core';
import type { Generated } from 'kysely';

/** Milliseconds since 1970, by the database's clock. */
type Instant = number;
/** JSON in a text column, which holds any string and any double exactly, on both databases. */
type Json = string;

/** Between the keys in a valuation's `method`. No key holds it. */
export const NEEDS_PARTED_BY = '_';

interface MortalityTableRow {
  id: string;
  /** Its `name`, `source` and `notes`. */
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
  /** A `Contents`. */
  contents: Json;
  /** The options with which its file was read. */
  source: Json;
  created_at: Instant;
  /** When its import last showed a sign of life. */
  attended_at: Instant;
}

interface ValuationRow {
  serial: Generated<number>;
  id: string;
  portfolio: number;
  /** The `needs` of its settings, which decide the processes that can work on it. */
  method: string;
  /** A `ValuationSettings`. */
  settings: Json;
  /** Of the release that accepted it. */
  version: string;
  /** A DELETED one is never seen. */
  state: ValuationState | 'DELETED';
  /** The `TallyRecord` of the chunks stored so far. */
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
  /** Each chunk of policies again, as a list of ids alone, which is quick to search. */
  id_chunk: ChunkRow;
  rejected_chunk: ChunkRow;
  valuation: ValuationRow;
  /** The imported tables that each valuation used. */
  table_use: { valuation: number; mortality_table: string };
  /** `states` names those that its results have. */
  result_chunk: ChunkRow & { states: string };
}
