// One result among a million, by its policy's id, on the default storage.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inTurns, type Line, rateOf } from './measure.ts';
import { type Ask, startValuation, withServer } from './stored.ts';
import { writeVariedPortfolio } from './varied-portfolio.ts';

const POLICIES = 1_000_000;

async function measureWith(ask: Ask, path: string): Promise<Line[]> {
  const id = await startValuation(ask, path);
  for (let state = ''; state !== 'DONE'; await sleep(500)) {
    ({ state } = await ask<{ state: string }>(`{ valuation(id: "${id}") { state } }`));
    if (state === 'FAILED') throw new Error('The valuation failed.');
  }
  let slowest = 0;
  async function first(where: string, expected: string): Promise<number> {
    const start = performance.now();
    const { results } = await ask<{ results: { edges: { node: { policyId: string } }[] } }>(
      `{ valuation(id: "${id}") { results(first: 1 ${where}) { edges { node { policyId reserve } } } } }`,
    );
    slowest = Math.max(slowest, performance.now() - start);
    if (results.edges[0]?.node.policyId !== expected) throw new Error(`Policy ${expected} was not found.`);
    return 1;
  }
  const works = [() => first(`policyId: "${POLICIES}"`, String(POLICIES)), () => first('', '0000001')];
  const [ourRate, baselineRate] = await inTurns(works.map((work) => () => rateOf(work, 0.5)));
  return [
    {
      work: 'The last of 1,000,000 results, by its id',
      baseline: 'the first result',
      unit: 'requests',
      ourRate,
      baselineRate,
      remark: `slowest ${slowest.toFixed(0)} ms`,
      missed: slowest > 1000,
    },
  ];
}

export async function findLines(): Promise<Line[]> {
  const folder = await mkdtemp(join(tmpdir(), 'cadangan-bench-'));
  try {
    const path = join(folder, 'portfolio.csv');
    await writeVariedPortfolio(path, POLICIES);
    return await withServer({ CADANGAN_DATA_DIR: join(folder, 'data') }, (ask) => measureWith(ask, path));
  } finally {
    await rm(folder, { recursive: true });
  }
}
