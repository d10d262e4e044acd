import { causeOf, type Database } from '../database/database.ts';
import { outageOf, UNREACHABLE, UNUSABLE } from '../database/outage.ts';

export type Log = Record<'info' | 'warn' | 'error', (message: string) => void>;

export interface Trouble {
  /** `retryMs` is how long it will be until what failed is tried again. */
  report(error: unknown, retryMs?: number): void;
  /** Call when the database has answered. */
  settle(): void;
}

/** A full disk fails some statements and not others, so one answer does not end an outage: a quiet spell does. */
const QUIET_MS = 5000;

/** Logs one line when an outage starts and one when it ends, and meanwhile gives unfinished valuations its cause. */
export function watchTrouble(database: Database, log: Log): Trouble {
  let endsAt: number | undefined;
  return {
    report(error, retryMs = 0) {
      if (endsAt === undefined) log.warn(`The database cannot be used just now; trying again. ${causeOf(error)}`);
      endsAt = Math.max(endsAt ?? 0, performance.now() + retryMs + QUIET_MS);
      const cause = outageOf(error) ?? UNUSABLE;
      // By the time that a valuation could be read, this would no longer be true.
      if (cause === UNREACHABLE) return;
      const message = {
        en: `${cause.en} The valuation goes on by itself once that is mended.`,
        id: `${cause.id} Valuasi berlanjut sendiri begitu hal itu teratasi.`,
      };
      database.stall = { code: 'UNAVAILABLE', message };
    },
    settle() {
      if (endsAt === undefined || performance.now() < endsAt) return;
      log.info('The database answers again.');
      endsAt = undefined;
      database.stall = undefined;
    },
  };
}
