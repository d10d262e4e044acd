import { destination, type Logger, pino, stdTimeFunctions } from 'pino';

/** One JSON object a line, on stderr. `CADANGAN_LOG_LEVEL` chooses how much. */
export function createLog(): Logger {
  return pino(
    {
      level: process.env.CADANGAN_LOG_LEVEL || 'info',
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    destination({ fd: 2, sync: true }),
  );
}
