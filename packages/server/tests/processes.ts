// Real `cadangan serve` and `cadangan worker` processes, from the build, and a client for them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { Location } from '@cadangan/portfolio';
import { vi } from 'vitest';
import { SIGNALS } from '../../../tests/needs.ts';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

export interface Launch {
  readonly args?: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
}

/** On Windows any signal kills outright. So that a test can still end a server cleanly, it sends the name as a message. */
const RELAY = `process.on('message', (signal) => process.emit(signal) || process.exit(1)); process.channel?.unref();`;
const relay = SIGNALS.isMet ? [] : ['--import', `data:text/javascript,${encodeURIComponent(RELAY)}`];

/** Starts a command and does not wait for it. `stop` may be called more than once. */
export function launch(command: 'serve' | 'worker', location: Location, { args = [], env }: Launch = {}) {
  const place = 'dataDir' in location ? ['--data-dir', location.dataDir] : [];
  const port = command === 'serve' ? ['--port', '0'] : [];
  const DATABASE_URL = 'databaseUrl' in location ? location.databaseUrl : '';
  // Windows reads TEMP where the others read TMPDIR.
  const TEMP = env?.TMPDIR ?? process.env.TEMP;
  const child = spawn(process.execPath, [...relay, 'dist/bin.js', command, ...port, ...place, ...args], {
    cwd: ROOT,
    env: { ...process.env, CADANGAN_TOKEN: undefined, CADANGAN_LOG_LEVEL: 'info', DATABASE_URL, TEMP, ...env },
    stdio: SIGNALS.isMet ? 'pipe' : ['pipe', 'pipe', 'pipe', 'ipc'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const exited = once(child, 'close').then(([code]) => code as number | null);
  return {
    /** Both streams, so far. */
    output: () => output,
    exited,
    printed: (pattern: RegExp) =>
      Promise.race([
        vi.waitUntil(() => pattern.exec(output), { timeout: 50_000, interval: 20 }),
        exited.then((code) => pattern.exec(output) ?? Promise.reject(new Error(`It ended with ${code}:\n${output}`))),
      ]),
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      if (child.connected && signal !== 'SIGKILL') child.send(signal, () => {});
      else child.kill(signal);
      return exited;
    },
  };
}

/** JSON, or multipart if there is a Blob among the variables. */
function requestOf(query: string, variables: object): RequestInit {
  const files = Object.entries(variables).filter(([, value]) => value instanceof Blob);
  const json = JSON.stringify({ query, variables }, (_, value) => (value instanceof Blob ? null : value));
  if (files.length === 0) return { headers: { 'content-type': 'application/json' }, body: json };
  const body = new FormData();
  body.set('operations', json);
  body.set('map', JSON.stringify(Object.fromEntries(files.map(([name]) => [name, [`variables.${name}`]]))));
  for (const [name, file] of files) body.set(name, file);
  return { body };
}

export type Server = Awaited<ReturnType<typeof startServer>>;

export async function startServer(location: Location, options?: Launch) {
  const running = launch('serve', location, options);
  const [, url] = await running.printed(/(http:\S+)\/graphql/);

  /** The whole answer, with its errors. */
  async function ask(query: string, variables = {}, signal?: AbortSignal) {
    const response = await fetch(`${url}/graphql`, { method: 'POST', signal, ...requestOf(query, variables) });
    return JSON.parse(await response.text());
  }

  /** The value of the query's first field. Any error throws. */
  async function get(query: string, variables = {}) {
    const { data, errors } = await ask(query, variables);
    if (errors) throw new Error(JSON.stringify(errors));
    return data[Object.keys(data)[0]];
  }

  /** The events of a subscription, until the server ends it. */
  async function* subscribe(query: string, variables = {}) {
    const headers = { 'content-type': 'application/json', accept: 'text/event-stream' };
    const { body } = await fetch(`${url}/graphql`, { ...requestOf(query, variables), method: 'POST', headers });
    let rest = '';
    for await (const text of body?.pipeThrough(new TextDecoderStream()) ?? []) {
      const events = (rest + text).split('\n\n');
      rest = events.pop() ?? '';
      for (const event of events) if (event.startsWith('event: next')) yield JSON.parse(event.split('\ndata: ')[1]);
    }
  }

  return { ...running, url, ask, get, subscribe };
}

export async function startWorker(location: Location, options?: Launch) {
  const running = launch('worker', location, options);
  await running.printed(/"msg":"working"/);
  return running;
}
