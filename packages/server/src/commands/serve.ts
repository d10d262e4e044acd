import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Command, InvalidArgumentError } from 'commander';
import { DEFAULT_LIMITS } from '../limits.ts';
import { StartupError } from '../startup-error.ts';
import type { CommonFlags } from './flags.ts';
import { untilSignal } from './signals.ts';

interface ServeFlags extends CommonFlags {
  readonly port: number;
  readonly host: string;
  readonly dataDir: string;
}

/** How long requests under way get to finish when the server is told to stop. */
const GRACE_MS = 3000;

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Give a port from 1 to 65535, or 0 for any free one.');
}

async function listen(server: Server, { port, host }: ServeFlags): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new StartupError(
      code === 'EADDRINUSE'
        ? `Port ${port} is already in use. Stop the program that has it, or choose another with --port.`
        : `Cannot listen on --host ${host} and --port ${port}: ${message}`,
    );
  }
  const shown = host === '0.0.0.0' || host === '::' ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return `http://${shown}:${(server.address() as AddressInfo).port}`;
}

async function stop(server: Server): Promise<void> {
  const cutOff = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await new Promise((closed) => server.close(closed));
  clearTimeout(cutOff);
}

async function serve(flags: ServeFlags): Promise<void> {
  // Loaded here, so that the other commands start without the HTTP libraries.
  const [{ createApp }, { createLog }] = await Promise.all([import('../app.ts'), import('../log.ts')]);
  const log = createLog();
  const app = await createApp({
    tables: flags.tables ?? [],
    plugins: flags.plugin ?? [],
    dataDir: flags.dataDir,
    databaseUrl: process.env.DATABASE_URL,
    limits: DEFAULT_LIMITS,
    log,
  });
  try {
    const server = createServer(app.handle);
    const url = await listen(server, flags);
    const signal = untilSignal();
    log.info({ url }, 'listening');
    console.log(
      `cadangan is ready. Press Ctrl-C to stop it.\n  GraphiQL and API  ${url}/graphql\n  Workbench         ${url}/`,
    );
    log.info({ signal: await signal }, 'stopping');
    await stop(server);
  } finally {
    await app.close();
  }
}

export const serveCommand = new Command('serve')
  .description('serve the API, GraphiQL and the workbench')
  .option('--port <port>', 'the port; 0 takes any free one', parsePort, 4000)
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .option(
    '--data-dir <dir>',
    'where imported tables, portfolios and valuations are kept, unless DATABASE_URL is set',
    'cadangan-data',
  )
  .action(serve);
