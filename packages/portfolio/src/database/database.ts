import type { Note, Text } from '@cadangan/core';
import type { ColumnDefinitionBuilder, CreateTableBuilder, Kysely, RawBuilder } from 'kysely';
import type { Rows } from './rows.ts';

export type Sql = Kysely<Rows>;

/** All that differs between SQLite and PostgreSQL. */
export interface Database {
  readonly sql: Sql;
  /** Milliseconds since 1970. Processes on several machines share this clock and no other. */
  readonly now: RawBuilder<number>;
  /** Adds the primary key `serial`, which rises and is never used twice. */
  addSerial<Table extends string>(table: CreateTableBuilder<Table>): CreateTableBuilder<Table, 'serial'>;
  /** Runs `work` in a transaction, while no other process does the same. */
  exclusively<Result>(work: (sql: Sql) => Promise<Result>): Promise<Result>;
  /** Whether a migration has ever run. */
  hasFormat(sql: Sql): Promise<boolean>;
  /** Makes an empty database fit to hold tables. */
  prepare(): Promise<void>;
  /** Why this process cannot go on with valuations. It is not stored, since the cause is that nothing can be. */
  stall?: Note;
}

export const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

/** The stored data cannot be opened or written. The message is for whoever runs the server, and holds no password. */
export class StorageError extends Error {
  override readonly name = 'StorageError';
}

/** SQLite's driver cannot run on this machine. All that needs no stored data still can. */
export class DriverError extends StorageError {
  readonly text: Text;

  constructor(text: Text, cause: unknown) {
    super(text.en, { cause });
    this.text = text;
  }
}

/** What went wrong, without the driver's error itself, which can hold a connection's settings. */
export function causeOf(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(causeOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}
