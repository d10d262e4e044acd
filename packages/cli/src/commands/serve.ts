import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Limits } from '@cadangan/engine/limits';
import { hostNameOf, isLoopback, originOf } from '@cadangan/server/access/sites';
import { StartupError } from '@cadangan/server/startup-error';
import { Command, InvalidArgumentError } from 'commander';
import { type CommonFlags, repeatable } from '../flags/flags.ts';
import { limitOption } from '../flags/limit-flag.ts';
import { untilSignal } from '../terminal/signals.ts';

interface ServeFlags extends CommonFlags {
  readonly port: number;
  readonly host: string;
  readonly dataDir: string;
  readonly corsOrigin?: string[];
  readonly allowHost?: string[];
  readonly limit: Limits;
}

/** How long requests under way get to finish when the server is told to stop. */
const GRACE_MS = 3000;
/** How long a request may take to arrive. Node's five minutes would cut off a large upload on an ordinary line. */
const UPLOAD_MS = 3_600_000;

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Give a port from 1 to 65535, or 0 for any free one.');
}

function asArgument(parse: (text: string) => string): (text: string) => string {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
  };
}

async function addressOf(host: string): Promise<string> {
  const found = host ? await lookup(host).catch(() => undefined) : undefined;
  if (found) return found.address;
  throw new StartupError(
    `--host "${host}" is not an address. Give 127.0.0.1 for this machine alone, or 0.0.0.0 for all.`,
  );
}

async function listen(server: Server, address: string, { port, host }: ServeFlags): Promise<string> {
  try {
    await once(server.listen(port, address), 'listening');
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
  const [{ createApp }, { createLog }, { EMPTY_TOKEN }] = await Promise.all([
    import('@cadangan/server/app'),
    import('@cadangan/server/log'),
    import('@cadangan/server/access/grants'),
  ]);
  const log = createLog();
  const address = await addressOf(flags.host);
  const access = { token: process.env.CADANGAN_TOKEN?.trim(), isExposed: !isLoopback(address) };
  const app = await createApp({
    ...access,
    corsOrigins: flags.corsOrigin ?? [],
    allowedHosts: flags.allowHost ?? [],
    tables: flags.tables ?? [],
    plugins: flags.plugin ?? [],
    dataDir: flags.dataDir,
    databaseUrl: process.env.DATABASE_URL,
    limits: flags.limit,
    log,
  });
  try {
    const server = createServer({ requestTimeout: UPLOAD_MS }, app.handle);
    const url = await listen(server, address, flags);
    const signal = untilSignal();
    log.info({ url }, 'listening');
    if (access.isExposed && !access.token) {
      log.warn('Stored data is closed, because other machines can reach this server. Set CADANGAN_TOKEN to open it.');
    }
    console.log(
      `cadangan is ready. Press Ctrl-C to stop it.\n  GraphiQL and API  ${url}/graphql\n  Workbench         ${url}/`,
    );
    // Not through the log, whose level could hide it.
    if (access.token === '') console.warn(EMPTY_TOKEN);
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
  .option(
    '--cors-origin <url>',
    'a site, besides localhost, whose pages may call the API; repeatable',
    repeatable(asArgument(originOf)),
  )
  .option(
    '--allow-host <name>',
    'a host name under which a reverse proxy passes requests on; repeatable',
    repeatable(asArgument(hostNameOf)),
  )
  .addOption(limitOption())
  .addHelpText(
    'after',
    `
Environment:
  DATABASE_URL        a PostgreSQL database, in place of --data-dir
  CADANGAN_TOKEN      the bearer token that stored data then needs
  CADANGAN_LOG_LEVEL  info, warn, error or silent`,
  )
  .action(serve);
