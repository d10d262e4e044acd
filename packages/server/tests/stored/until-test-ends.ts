import type { Location } from '@cadangan/portfolio';
import { onTestFinished } from 'vitest';
import { type Launch, type Server, startServer, startWorker } from '../processes.ts';

async function untilTestEnds<Running extends Pick<Server, 'stop'>>(starting: Promise<Running>) {
  const running = await starting;
  onTestFinished(async () => void (await running.stop('SIGKILL')));
  return running;
}

export const serve = (location: Location, options?: Launch) => untilTestEnds(startServer(location, options));
export const work = (location: Location, options?: Launch) => untilTestEnds(startWorker(location, options));
