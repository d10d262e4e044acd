import { mkdtempSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll } from 'vitest';
import { type Launch, type Server, startServer } from './processes.ts';

/** A folder that lasts for the tests of one file or group. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'cadangan-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** A server with no stored data, for the tests of one file or group. It is filled in before they run. */
export function scratchServer(options?: Launch): Server {
  const dataDir = scratchFolder();
  const server = {} as Server;
  beforeAll(async () => void Object.assign(server, await startServer({ dataDir }, options)));
  afterAll(() => server.stop?.());
  return server;
}

/** A request with exactly these headers; fetch would not send a Host of our choosing. */
export function send(url: string, { method = 'GET', headers = {}, body = '' } = {}) {
  return new Promise<{ status?: number; headers: Record<string, unknown>; body: string }>((resolve, reject) => {
    request(url, { method, headers }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    )
      .on('error', reject)
      .end(body);
  });
}

export const POLICY = {
  plan: 'ENDOWMENT',
  sumInsured: 1000,
  term: 9,
  lives: [{ age: 34 }],
  basis: { mortality: { table: 'sult' }, interest: 0.05 },
};

/** A portfolio of such policies, as CSV. */
export function portfolioOf(count: number): string {
  const rows = Array.from({ length: count }, (_, k) => `P${k},endowment,1000,2020-01-31,34,M,9`);
  return ['policyId,plan,sumInsured,issueDate,age,sex,term', ...rows].join('\n');
}

export const IMPORT = 'mutation ($text: String!) { importPortfolio(name: "p", source: { text: $text }) { id } }';
