import { setTimeout as sleep } from 'node:timers/promises';
import { ExactSum } from '@cadangan/core';
import { expect, it } from 'vitest';
import {
  deletePortfolio,
  endValuation,
  findValuation,
  type JobOptions,
  listResults,
  listValuations,
  streamResults,
  watchValuation,
} from '../src/index.ts';
import { jobsLeft, listUnfinished, readJob, storeResults } from '../src/jobs/progress.ts';
import { valueChunk } from '../src/valuing/index.ts';
import { onBothDatabases, onPostgres } from './databases.ts';
import { ALL, eventually, open, policies, reached, rowCount, ruleOf, SETTINGS, store, value, work } from './samples.ts';

const direct = (count: number) =>
  policies(count)
    .map(ruleOf(SETTINGS))
    .map(({ schedule, ...result }) => result);

function totalOf(amounts: (number | null)[]) {
  const sum = new ExactSum();
  for (const amount of amounts) sum.add(amount ?? 0);
  return sum.value;
}

/** Values `count` chunks, and holds each later one until it is told to give up. */
function stallingAfter(count: number) {
  const seen = { started: 0, abandoned: 0 };
  const stall: JobOptions['valueChunk'] = async (settings, records, signal) => {
    if (++seen.started > count) await sleep(60_000, null, { signal }).finally(() => seen.abandoned++);
    return valueChunk(records, ruleOf(settings));
  };
  return { seen, options: { valueChunk: stall, concurrency: 1 } };
}

onBothDatabases((newLocation) => {
  it("gives each policy's own result in the file's order, with totals by plan and by state", async () => {
    const location = await newLocation();
    const database = await open(location);
    const queued = await value(database, await store(database, 95));
    expect(queued).toMatchObject({ state: 'QUEUED', progress: 0, totalReserve: null, byPlan: [] });
    await work(location);
    const done = await reached(database, queued, 'DONE');

    const results = direct(95);
    expect((await listResults(database, done, ALL)).items.map(({ node }) => node)).toMatchObject(results);
    const streamed = [];
    for await (const chunk of streamResults(database, done)) streamed.push(...chunk);
    expect(streamed).toMatchObject(results);
    expect(done.totalReserve).toBe(totalOf(results.map(({ reserve }) => reserve)));
    for (const { state, policyCount } of done.byState) {
      expect(policyCount).toBeGreaterThan(0);
      expect(policyCount).toBe(results.filter((result) => result.state === state).length);
    }
    expect(done.byPlan.map(({ plan }) => plan)).toEqual(['TERM', 'WHOLE_LIFE', 'ENDOWMENT']);
    const terms = policies(95).flatMap((policy, k) =>
      policy.plan === 'TERM' && results[k].state === 'IN_FORCE' ? { ...policy, ...results[k] } : [],
    );
    expect(done.byPlan[0]).toEqual({
      plan: 'TERM',
      policyCount: terms.length,
      sumInsured: totalOf(terms.map(({ sumInsured }) => sumInsured)),
      reserve: totalOf(terms.map(({ reserve }) => reserve)),
    });
  });

  it('reaches the same total to the last bit, whatever the size and order of chunks and however often each is done', async () => {
    const database = await open(await newLocation());
    const reserves = direct(120).map(({ reserve }) => reserve ?? 0);
    expect(reserves.reduce((a, b) => a + b)).not.toBe(reserves.reduceRight((a, b) => a + b));
    for (const [chunkSize, stride] of [
      [120, 1],
      [7, 5],
      [11, 10],
    ]) {
      const { id } = await value(database, await store(database, 120, chunkSize));
      const jobs = await jobsLeft(database, (await listUnfinished(database))[0]);
      for (const k of jobs.keys()) {
        const job = jobs[(k * stride) % jobs.length];
        const valued = valueChunk((await readJob(database, job))?.records ?? '', ruleOf(SETTINGS));
        await Promise.all([storeResults(database, job, valued), storeResults(database, job, valued)]);
      }
      expect(await findValuation(database, id)).toMatchObject({ state: 'DONE', totalReserve: totalOf(reserves) });
    }
  });

  it('streams every result of chunks that are longer than a batch', async () => {
    const location = await newLocation();
    const database = await open(location);
    await work(location);
    const done = await reached(database, await value(database, await store(database, 700, 600)), 'DONE');
    const streamed = [];
    for await (const batch of streamResults(database, done)) streamed.push(...batch);
    expect(streamed).toMatchObject(direct(700));
  });

  it('values a portfolio with no policies at once', async () => {
    const database = await open(await newLocation());
    const valuation = await value(database, await store(database, 0));
    expect(valuation).toMatchObject({ state: 'DONE', progress: 1, totalReserve: 0 });
  });

  it('shows a watcher the progress that another process makes', async () => {
    const location = await newLocation();
    const database = await open(location);
    const queued = await value(database, await store(database, 40));
    const first = await work(location, stallingAfter(1).options);
    const seen = [];
    for await (const { state, progress } of watchValuation(database, queued, new AbortController().signal)) {
      seen.push([state, progress]);
      if (progress === 0.25) await first.stop().then(() => work(location));
    }
    expect([seen[0], seen[1], seen.at(-1)]).toEqual([
      ['QUEUED', 0],
      ['RUNNING', 0.25],
      ['DONE', 1],
    ]);
  });

  it('stops the work of a canceled valuation, and shows none of its results', async () => {
    const location = await newLocation();
    const database = await open(location);
    const portfolio = await store(database, 50);
    const { id } = await value(database, portfolio);
    const { seen, options } = stallingAfter(2);
    await work(location, options);
    await eventually(() => expect(seen.started).toBe(3));
    await endValuation(database, id, 'CANCELED');
    await eventually(() => expect(seen.abandoned).toBe(1));

    await work(location);
    const canceled = await reached(database, { id }, 'CANCELED');
    expect(canceled).toMatchObject({ progress: 0.4, totalReserve: null, byPlan: [] });
    expect((await listResults(database, canceled, ALL)).items).toEqual([]);
  });

  it('leaves a finished valuation as it is when asked to cancel, and lists the newest first', async () => {
    const location = await newLocation();
    const database = await open(location);
    const portfolio = await store(database, 5);
    await work(location);
    const older = await reached(database, await value(database, portfolio), 'DONE');
    const newer = await reached(database, await value(database, portfolio), 'DONE');
    await endValuation(database, older.id, 'CANCELED');
    expect((await listValuations(database, portfolio, ALL)).items.map(({ node }) => node)).toEqual([newer, older]);
  });

  it('deletes a portfolio in the middle of its valuation, which ends for its watcher as canceled', async () => {
    const location = await newLocation();
    const database = await open(location);
    const portfolio = await store(database, 50);
    const queued = await value(database, portfolio);
    const { seen, options } = stallingAfter(2);
    const { lines } = await work(location, options);
    await eventually(() => expect(seen.started).toBe(3));
    await deletePortfolio(database, portfolio.id);
    await eventually(() => expect(seen.abandoned).toBe(1));

    const states = [];
    for await (const { state } of watchValuation(database, queued, new AbortController().signal)) states.push(state);
    expect(states).toEqual(['QUEUED', 'CANCELED']);
    expect([await findValuation(database, queued.id), await rowCount(database), lines]).toEqual([null, 0, []]);
  });

  it('fails a valuation whose method throws, and logs the cause without showing it to clients', async () => {
    const location = await newLocation();
    const database = await open(location);
    const { lines } = await work(location, { valueChunk: () => Promise.reject(new Error('a slip in the plugin')) });
    const failed = await reached(database, await value(database, await store(database, 30)), 'FAILED');
    expect(failed).toMatchObject({ totalReserve: null, error: { code: 'INTERNAL_ERROR' } });
    expect(JSON.stringify(failed)).not.toContain('a slip');
    expect(lines[0]).toContain('a slip in the plugin');
  });

  it('says that no process has a method, and goes on when one starts that has it', async () => {
    const location = await newLocation();
    const database = await open(location);
    const queued = await value(database, await store(database, 30), 'ohio-plugin');
    await database.sql.updateTable('valuation').set({ attended_at: 0 }).execute();
    const { lines } = await work(location);
    await eventually(async () =>
      expect((await findValuation(database, queued.id))?.error?.message.en).toMatch(/"ohio".*--plugin/),
    );
    expect(lines).toEqual([expect.stringMatching(/left to another process.*"ohio"/)]);
    await work(location, { methods: ['ohio-plugin'] });
    expect(await reached(database, queued, 'DONE')).toMatchObject({ error: null });
  });
});

onPostgres((newLocation) => {
  it('shares the chunks among processes, each chunk to one', async () => {
    const location = await newLocation();
    const database = await open(location);
    const counts = [0, 0];
    for (const k of counts.keys()) {
      await work(location, {
        async valueChunk(settings, records) {
          counts[k]++;
          await eventually(() => expect(counts).not.toContain(0));
          return valueChunk(records, ruleOf(settings));
        },
      });
    }
    await reached(database, await value(database, await store(database, 200)), 'DONE');
    expect(counts[0] + counts[1]).toBe(20);
  });
});
