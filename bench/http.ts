import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import autocannon from 'autocannon';
import { inTurns, type Line, requireSame } from './measure.ts';
import { CLI, startServer } from './processes.ts';
import { ageOf, INTEREST, POLICIES, RESERVE_TOTAL, SUM_INSURED, termOf } from './workload.ts';

interface Answer {
  readonly data: { readonly policies?: { schedule: { reserves?: number[]; rows?: { reserve: number }[] } }[] };
  readonly errors?: unknown;
}

const inputs = Array.from({ length: POLICIES }, (_, k) => ({
  plan: 'ENDOWMENT',
  sumInsured: SUM_INSURED,
  term: termOf(k),
  lives: [{ age: ageOf(k) }],
  basis: { mortality: { table: 'sult' }, interest: INTEREST },
}));

const ROWS = 'rows { duration reserve valuationPremium }';
const many = (selection: string, basis: object = {}): object => ({
  query: `query ($inputs: [PolicyInput!]!) { policies(inputs: $inputs) { netPremium schedule { ${selection} } } }`,
  variables: { inputs: inputs.map((input) => ({ ...input, basis: { ...input.basis, ...basis } })) },
});

const REQUESTS = [
  {
    work: 'HTTP, one policy with rows',
    target: 0.15,
    // Policy 20 has the workload's mean term, 20 years.
    request: {
      query: `query ($input: PolicyInput!) { policy(input: $input) { netPremium schedule { ${ROWS} } } }`,
      variables: { input: inputs[20] },
    },
  },
  { work: 'HTTP, 1,000 policies as rows', target: 0.4, request: many(ROWS) },
  { work: 'HTTP, 1,000 policies as reserves', target: 0.4, request: many('reserves') },
];

const MODELS = {
  'a CIR model': {
    interest: null,
    interestModel: { cir: { initial: 0.05, speed: 0.3, mean: 0.06, volatility: 0.05 } },
  },
  'a survival formula': { mortality: { survival: 'exp(-0.00022 * x - 0.000023 * (1.124^x - 1))' } },
};

const headers = { 'content-type': 'application/json' };

async function send(url: string, method: string, body: string): Promise<string> {
  return (await fetch(url, { method, headers, body })).text();
}

function checkAnswer(work: string, { data, errors }: Answer): void {
  if (errors) throw new Error(`${work}: ${JSON.stringify(errors)}`);
  const reserves = data.policies?.flatMap(
    ({ schedule }) => schedule.reserves ?? schedule.rows?.map(({ reserve }) => reserve) ?? [],
  );
  if (reserves)
    requireSame(
      work,
      reserves.reduce((sum, reserve) => sum + reserve),
      RESERVE_TOTAL,
      1e-3,
    );
}

async function requestsASecond(url: string, body: string): Promise<number> {
  const result = await autocannon({ url, method: 'POST', headers, body, connections: 8, duration: 2 });
  if (result.errors + result.non2xx > 0) throw new Error(`${url} failed ${result.errors + result.non2xx} requests.`);
  return result['2xx'] / result.duration;
}

/** A model or a formula is worked out once for a request, so it may cost at most half as much again as a table at one rate. */
async function modelLines(url: string): Promise<Line[]> {
  const bodies = [{}, ...Object.values(MODELS)].map((basis) => JSON.stringify(many('reserves', basis)));
  for (const body of bodies) {
    const { errors } = JSON.parse(await send(url, 'POST', body));
    if (errors) throw new Error(JSON.stringify(errors));
  }
  const [baselineRate, ...rates] = await inTurns(bodies.map((body) => () => requestsASecond(url, body)));
  return Object.keys(MODELS).map((name, index) => ({
    work: `HTTP, 1,000 policies on ${name}`,
    baseline: 'on a table, at one rate',
    unit: 'requests',
    ourRate: rates[index],
    baselineRate,
    target: 0.67,
  }));
}

export async function httpLines(): Promise<Line[]> {
  const dataDir = await mkdtemp(join(tmpdir(), 'cadangan-bench-'));
  const ours = await startServer([CLI, 'serve', '--port', '0', '--data-dir', dataDir]);
  const bare = await startServer([fileURLToPath(new URL('./bare-server.js', import.meta.url))]);
  try {
    const lines: Line[] = [];
    for (const { work, target, request } of REQUESTS) {
      const body = JSON.stringify(request);
      const answer = await send(ours.url, 'POST', body);
      checkAnswer(work, JSON.parse(answer));
      await send(bare.url, 'PUT', answer);
      const [baselineRate, ourRate] = await inTurns(
        [bare, ours].map(
          ({ url }) =>
            () =>
              requestsASecond(url, body),
        ),
      );
      for (const { url } of [bare, ours]) {
        if ((await send(url, 'POST', body)) !== answer) throw new Error(`${work}: ${url} gave another answer.`);
      }
      lines.push({ work, baseline: 'bare node:http', unit: 'requests', ourRate, baselineRate, target });
    }
    return [...lines, ...(await modelLines(ours.url))];
  } finally {
    await Promise.all([ours.stop(), bare.stop()]);
    await rm(dataDir, { recursive: true });
  }
}
