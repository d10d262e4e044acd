import { Command, InvalidArgumentError } from 'commander';
import type { CommonFlags } from '../flags/flags.ts';
import { untilSignal } from '../terminal/signals.ts';

interface WorkerFlags extends CommonFlags {
  readonly threads?: number;
  readonly dataDir: string;
}

function parseThreads(text: string): number {
  if (/^[1-9]\d{0,2}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 999.');
}

async function work(flags: WorkerFlags): Promise<void> {
  const [{ createLog }, { loadApi }, { locationOf, startStorage }, { valuingThreads }] = await Promise.all([
    import('@cadangan/server/log'),
    import('@cadangan/server/plugins'),
    import('@cadangan/server/storage/start'),
    import('@cadangan/server/threads/threads'),
  ]);
  const log = createLog();
  const plugins = flags.plugin ?? [];
  const api = await loadApi(plugins, log);
  const threads = valuingThreads(plugins, { maxThreads: flags.threads });
  try {
    const storage = await startStorage(locationOf(process.env.DATABASE_URL, flags.dataDir), api, threads, log);
    if (!process.env.DATABASE_URL) {
      log.warn('DATABASE_URL is not set. On SQLite a worker can finish valuations, but shares no queue with a server.');
    }
    const signal = untilSignal();
    log.info({ methods: api.methods.all.map(({ id }) => id), threads: threads.size }, 'working');
    log.info({ signal: await signal }, 'stopping');
    await storage.close();
  } finally {
    await threads.close();
  }
}

export const workerCommand = new Command('worker')
  .description('work on stored valuations, and serve nothing; DATABASE_URL names the database that it shares')
  .option('--threads <count>', 'the threads that value policies (default: one for each core)', parseThreads)
  .option('--data-dir <dir>', 'without DATABASE_URL: the data folder to work on', 'cadangan-data')
  .action(work);
