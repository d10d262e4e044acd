import { StorageError } from './database.ts';

/** Each cause by the codes of Node, PostgreSQL and SQLite; or by its message, where pg gives no code. */
const OUTAGES: readonly (readonly [sign: RegExp, cause: string])[] = [
  [/^(53100|SQLITE_FULL)/, 'The disk of the database is full.'],
  [/^(25006|SQLITE_READONLY)/, 'The database is read-only.'],
  [/^(53300|SQLITE_BUSY|timeout exceeded when trying to connect)/, 'The database is busy. Try again shortly.'],
  [
    /^(E(CONN|HOST|NET|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN)|08|57P0|Connection terminated|Client has encountered a connection)/,
    'The database cannot be reached just now. Try again shortly.',
  ],
];

/** If `error` is the database's trouble and no fault of the program, what to tell a client. It names no host or user. */
export function outageOf(error: unknown): string | undefined {
  if (error instanceof StorageError) return error.message;
  if (!(error instanceof Error)) return undefined;
  const found = 'code' in error ? String(error.code) : error.message;
  return OUTAGES.find(([sign]) => sign.test(found))?.[1];
}
