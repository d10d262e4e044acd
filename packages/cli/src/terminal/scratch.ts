import { rmSync } from 'node:fs';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs `work`, and removes `path` when it ends in any way that a process can notice. */
export async function withScratch<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  function remove(): void {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    process.off('exit', remove);
    rmSync(path, { force: true, recursive: true });
  }
  function onSignal(signal: NodeJS.Signals): void {
    remove();
    // With no listener left, the signal ends the process as it would have.
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.on(signal, onSignal);
  process.on('exit', remove);
  try {
    return await work();
  } finally {
    remove();
  }
}
