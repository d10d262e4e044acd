import type { Text } from '@cadangan/core';
import { DriverError, StorageError } from './database.ts';

export const UNREACHABLE: Text = {
  en: 'The database cannot be reached just now. Try again shortly.',
  id: 'Basis data sedang tidak dapat dihubungi. Coba lagi sebentar lagi.',
};

/** Each cause by the codes of Node, PostgreSQL and SQLite; or by its message, where pg gives no code. */
const OUTAGES: readonly (readonly [sign: RegExp, cause: Text])[] = [
  [/^(53100|SQLITE_FULL)/, { en: 'The disk of the database is full.', id: 'Disk basis data penuh.' }],
  [
    /^(58030|SQLITE_IOERR)/,
    { en: 'The disk of the database is full or faulty.', id: 'Disk basis data penuh atau rusak.' },
  ],
  [/^(25006|SQLITE_READONLY)/, { en: 'The database is read-only.', id: 'Basis data hanya dapat dibaca.' }],
  [
    /^(53300|SQLITE_BUSY|timeout exceeded when trying to connect)/,
    { en: 'The database is busy. Try again shortly.', id: 'Basis data sedang sibuk. Coba lagi sebentar lagi.' },
  ],
  [
    /^(E(CONN|HOST|NET|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN)|08|57P0|Connection terminated|Client has encountered a connection)/,
    UNREACHABLE,
  ],
];

export const UNUSABLE: Text = {
  en: 'The database cannot be used just now.',
  id: 'Basis data sedang tidak dapat dipakai.',
};

/** If `error` is the database's trouble and no fault of the program, what to tell a client. It names no host or user. */
export function outageOf(error: unknown): Text | undefined {
  if (error instanceof DriverError) return error.text;
  if (error instanceof StorageError) return { en: error.message, id: `${UNUSABLE.id} ${error.message}` };
  if (!(error instanceof Error)) return undefined;
  const found = 'code' in error ? String(error.code) : error.message;
  return OUTAGES.find(([sign]) => sign.test(found))?.[1];
}
