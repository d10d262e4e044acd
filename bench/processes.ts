import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

/** The built CLI. */
export const CLI = fileURLToPath(new URL('../../dist/bin.js', import.meta.url));

export interface Running {
  /** The address that it printed, which ends in /graphql. */
  readonly url: string;
  stop(): Promise<void>;
}

export async function stopProcess(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill();
  await once(child, 'exit');
}

/** Runs Node with these arguments, until it prints the address of a GraphQL endpoint. */
export function startServer(args: readonly string[], env: NodeJS.ProcessEnv = {}): Promise<Running> {
  const child = spawn(process.execPath, args, {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, CADANGAN_LOG_LEVEL: 'warn', CADANGAN_TOKEN: undefined, DATABASE_URL: '', ...env },
  });
  return new Promise((resolve, reject) => {
    child.once('exit', (code) => reject(new Error(`${args.join(' ')} ended with ${code}.`)));
    child.stdout.on('data', (text) => {
      const url = /http:\S+\/graphql/.exec(String(text))?.[0];
      if (url) resolve({ url, stop: () => stopProcess(child) });
    });
  });
}
