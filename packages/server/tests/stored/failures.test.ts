import { setTimeout as sleep } from 'node:timers/promises';
import { ExactSum } from '@cadangan/core';
import type { Database } from '@cadangan/portfolio';
import { expect, it, onTestFinished, vi } from 'vitest';
import { PASSWORD } from '../../../portfolio/tests/cluster.ts';
import { onBothDatabases, onPostgres, onSqlite } from '../../../portfolio/tests/databases.ts';
import { eventually, open, rowCount } from '../../../portfolio/tests/samples.ts';
import { launch, type Server } from '../processes.ts';
import { createGate, GATED, GATED_COUNT, GATED_CSV, GATED_PLUGIN } from './gate.ts';
import { cellsOf, done, download, IMPORT_PORTFOLIO, importPortfolio, portfolioCsv, select, value } from './requests.ts';
import { serve, work } from './until-test-ends.ts';

// A test starts up to four processes, and may wait for a lost job to be offered again.
vi.setConfig({ testTimeout: 180_000 });

const PORTFOLIOS = '{ portfolios { edges { node { policyCount } } } }';
/** Long enough that its import is still under way well after its first chunk is stored. */
const LONG = new Blob([portfolioCsv(300_000)]);

function shutGate() {
  const gate = createGate();
  onTestFinished(gate.remove);
  gate.shut();
  return gate;
}

const firstChunk = ({ sql }: Database) =>
  eventually(() => sql.selectFrom('policy_chunk').select('start').limit(1).executeTakeFirstOrThrow());

/** Starts a valuation that stops with two of its three chunks stored. */
async function stuckValuation(server: Server, gate: ReturnType<typeof createGate>) {
  const portfolio = await importPortfolio(server, GATED_CSV);
  const valuation = await value(server, portfolio, GATED);
  await gate.reached();
  await eventually(async () => expect((await select(server, valuation, 'progress')).progress).toBe(2 / 3));
  return { portfolio, valuation };
}

/** Each policy is there once, and all is as in a valuation that nothing disturbed. */
async function expectWhole(server: Server, { portfolio, valuation }: Awaited<ReturnType<typeof stuckValuation>>) {
  const lines = cellsOf(await (await download(server, valuation)).text());
  expect(lines.map(([id]) => id)).toEqual(Array.from({ length: GATED_COUNT }, (_, k) => `P${k}`));
  const total = new ExactSum();
  for (const [, , , reserve] of lines) total.add(Number(reserve));

  const fields = 'totalReserve byPlan { policyCount sumInsured reserve }';
  const totals = await done(server, valuation, fields);
  expect(totals).toMatchObject({ totalReserve: total.value, byPlan: [{ policyCount: GATED_COUNT }] });
  expect(totals).toEqual(await done(server, await value(server, portfolio, { method: { netLevel: {} } }), fields));
}

onBothDatabases((newLocation) => {
  it('lets two servers start at once on empty storage', async () => {
    const location = await newLocation();
    const [one, other] = await Promise.all([serve(location), serve(location)]);
    const valuation = await value(one, await importPortfolio(other, portfolioCsv(3)));
    expect(await done(other, valuation, 'progress')).toEqual({ progress: 1 });
  });

  it('shows nothing of an import that SIGKILL cut short, and later removes its rows', async () => {
    const location = await newLocation();
    const [killed, database] = [await serve(location), await open(location)];
    const importing = killed.ask(IMPORT_PORTFOLIO, { file: LONG }).catch(() => 'lost');
    await firstChunk(database);
    await killed.stop('SIGKILL');
    expect(await importing).toBe('lost');

    const restarted = await serve(location);
    expect(await restarted.get(PORTFOLIOS)).toEqual({ edges: [] });
    expect(await rowCount(database)).toBeGreaterThan(1);
    await database.sql.updateTable('portfolio').set({ attended_at: 0 }).execute();
    await work(location);
    await eventually(async () => expect(await rowCount(database)).toBe(0));
  });

  it('stays healthy during an import, and stops it when its client leaves', async () => {
    const location = await newLocation();
    const [server, database] = [await serve(location), await open(location)];
    const client = new AbortController();
    const importing = server.ask(IMPORT_PORTFOLIO, { file: LONG }, client.signal).catch(() => 'left');
    await firstChunk(database);
    expect((await fetch(`${server.url}/health`)).status).toBe(200);
    client.abort();
    expect(await importing).toBe('left');
    await eventually(async () =>
      expect(await database.sql.selectFrom('portfolio').select('state').execute()).toEqual([]),
    );
    expect(await importPortfolio(server, portfolioCsv(3))).toMatchObject({ policyCount: 3 });
    expect(server.output()).not.toContain('"level":"error"');
  });

  it('finishes a valuation after SIGKILL and a restart', async () => {
    const [location, gate] = [await newLocation(), shutGate()];
    const stopped = await serve(location, gate.launch);
    const stuck = await stuckValuation(stopped, gate);
    await stopped.stop('SIGKILL');
    await expectWhole(await serve(location, { args: GATED_PLUGIN }), stuck);
  });
});

onSqlite((newLocation) => {
  it('stops cleanly on SIGTERM in a valuation, which the next start finishes', async () => {
    const [location, gate] = [await newLocation(), shutGate()];
    const stopped = await serve(location, gate.launch);
    const stuck = await stuckValuation(stopped, gate);
    expect(await stopped.stop()).toBe(0);
    await expectWhole(await serve(location, { args: GATED_PLUGIN }), stuck);
  });
});

onPostgres((newLocation, cluster) => {
  it('leaves the chunk of a killed process to a worker that has the plugin; one that lacks it says so', async () => {
    const [location, gate] = [await newLocation(), shutGate()];
    const [killed, lacking] = await Promise.all([serve(location, gate.launch), work(location)]);
    const stuck = await stuckValuation(killed, gate);
    await lacking.printed(/needs the method \\"gated\\", from a server or worker.*--plugin/);
    const [reader] = await Promise.all([serve(location), work(location, { args: GATED_PLUGIN })]);
    await killed.stop('SIGKILL');
    await expectWhole(reader, stuck);
  });

  it('outlives a database that goes away in a valuation, and never shows its password', async () => {
    const [location, gate] = [await newLocation(), shutGate()];
    const [server, worker] = await Promise.all([serve(location, gate.launch), work(location, gate.launch)]);
    const stuck = await stuckValuation(server, gate);
    const watcher = server.subscribe('subscription ($id: ID!) { valuation(id: $id) { state } }', stuck.valuation);
    await watcher.next();

    await cluster().stop();
    const answers = [];
    try {
      gate.open();
      await Promise.all([server, worker].map(({ printed }) => printed(/The database cannot be used just now/)));
      answers.push(
        await server.ask(PORTFOLIOS),
        // So long a request is answered on another thread.
        await server.ask(PORTFOLIOS.padEnd(1_000_000)),
        await server.ask(IMPORT_PORTFOLIO, { file: new Blob([portfolioCsv(3)]) }),
      );
      expect(await server.get('{ table(id: "sult") { id } }')).toEqual({ id: 'sult' });
      expect(await server.get('{ tables { id } }'.padEnd(1_000_000))).toContainEqual({ id: 'sult' });
      expect((await fetch(`${server.url}/ready`)).status).toBe(503);
      expect((await fetch(`${server.url}/downloads/${stuck.valuation.id}.csv`)).status).toBe(503);
      // Long enough for the queue's own upkeep to meet the outage too.
      await sleep(2500);
    } finally {
      await cluster().start();
    }
    for (const { errors } of answers) expect(errors).toMatchObject([{ extensions: { code: 'UNAVAILABLE' } }]);

    expect((await watcher.next()).value).toEqual({ data: { valuation: { state: 'DONE' } } });
    await expectWhole(server, stuck);
    expect(await server.get(PORTFOLIOS)).toEqual({ edges: [{ node: { policyCount: GATED_COUNT } }] });
    await worker.printed(/The database answers again/);
    expect(await Promise.all([server.stop(), worker.stop()])).toEqual([0, 0]);
    expect(server.output() + worker.output() + JSON.stringify(answers)).not.toContain(PASSWORD);
  });

  it.each(['serve', 'worker'] as const)(
    '%s refuses a wrong password in one line that does not hold it',
    async (command) => {
      const { databaseUrl } = (await newLocation()) as { databaseUrl: string };
      const { exited, output } = launch(command, { databaseUrl: databaseUrl.replace(PASSWORD, 'salah-ketik') });
      expect(await exited).toBe(1);
      expect(output()).toBe(
        'error: Cannot open the database of DATABASE_URL: password authentication failed for user "cadangan"\n',
      );
    },
  );
});
