import { execFile } from 'node:child_process';
import { createReadStream } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { durationBetween, type Policy, scheduleOf, tmi2019, type ValuationPremiums, valuePolicy } from 'cadangan';
import { grossPremium, illinois } from 'cadangan/methods';
import { ASSUMPTIONS } from './bare-projection.ts';
import { inTurns, type Line, requireSame } from './measure.ts';
import { CLI } from './processes.ts';
import { variedPolicies, writeVariedPortfolio } from './varied-portfolio.ts';

const POLICIES = 1_000_000;
const DATE = '2025-12-31';
const FLAGS = ['--date', DATE, '--table', 'tmi-2019', '--interest', '0.05'];
const ILLINOIS = ['--method', 'illinois'];
const MOST_MEGABYTES = 400;
const MOST_GROWTH = 12;

const BARE_CSV = fileURLToPath(new URL('bare-csv.js', import.meta.url));
const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** A whole process, from start to exit. */
async function timed(args: readonly string[]): Promise<{ seconds: number; stdout: string; stderr: string }> {
  const start = performance.now();
  const output = await promisify(execFile)(process.execPath, ['--import', REPORT_PEAK, ...args]);
  return { ...output, seconds: (performance.now() - start) / 1000 };
}

/** Holds every line of the results against the library, with no file in between, and gives their total. */
async function checkResults(path: string, method: Method): Promise<number> {
  const lines = createInterface({ input: createReadStream(path) })[Symbol.asyncIterator]();
  await lines.next();
  let total = 0;
  for (const issued of variedPolicies(POLICIES)) {
    const [policyId, , , reserve] = String((await lines.next()).value).split(',');
    const duration = durationBetween(issued.issueDate, DATE);
    let expected = 0;
    if (duration >= 0 && duration <= (issued.term ?? Infinity)) {
      const policy = valuePolicy({ ...issued, basis: { mortality: tmi2019, interest: 0.05 } });
      expected = scheduleOf(policy, method(policy, duration)).at(duration).reserve;
    }
    requireSame(
      `The reserve of ${issued.policyId}`,
      policyId === issued.policyId ? Number(reserve) : Number.NaN,
      expected,
      0,
    );
    total += expected;
  }
  return total;
}

type Method = (policy: Policy, asAt: number) => ValuationPremiums;

interface Contender {
  rate(): Promise<number>;
  checkedPeak(method: Method): Promise<number>;
}

/** `cadangan value` on the large file under one method. It keeps the peak of memory, and checks its last results. */
function contender(file: string, flags: readonly string[], results: string): Contender {
  let [megabytes, total] = [0, 0];
  return {
    async rate(): Promise<number> {
      const { seconds, stderr } = await timed([CLI, 'value', file, ...FLAGS, ...flags, '--output', results]);
      megabytes = Math.max(megabytes, (Number(/peak (\d+)/.exec(stderr)?.[1]) * 1024) / 1e6);
      total = Number(/Total reserve at \S+ (\S+)/.exec(stderr)?.[1]);
      return POLICIES / seconds;
    },
    async checkedPeak(method: Method): Promise<number> {
      const expected = await checkResults(results, method);
      // The check's own sum rounds at every step.
      requireSame('The total reserve', total, expected, Math.abs(expected) * 1e-12);
      return megabytes;
    },
  };
}

async function measureIn(folder: string): Promise<Line[]> {
  const [large, small, settings] = ['large.csv', 'small.csv', 'settings.json'].map((name) => join(folder, name));
  await Promise.all([
    writeVariedPortfolio(large, POLICIES),
    writeVariedPortfolio(small, POLICIES / 10),
    writeFile(settings, JSON.stringify({ method: { grossPremium: ASSUMPTIONS } })),
  ]);
  const net = contender(large, ILLINOIS, join(folder, 'illinois.csv'));
  const gross = contender(large, ['--settings', settings], join(folder, 'gross.csv'));

  async function baseline(): Promise<number> {
    const { seconds, stdout } = await timed([BARE_CSV, large]);
    requireSame('The rows that csv-parse read', Number(stdout), POLICIES + 1, 0);
    return POLICIES / seconds;
  }
  async function tenth(): Promise<number> {
    const { seconds } = await timed([
      CLI,
      'value',
      small,
      ...FLAGS,
      ...ILLINOIS,
      '--output',
      join(folder, 'tenth.csv'),
    ]);
    return POLICIES / 10 / seconds;
  }

  const [netRate, grossRate, baselineRate, tenthRate] = await inTurns([net.rate, gross.rate, baseline, tenth], 3);
  const netPeak = await net.checkedPeak((policy) => illinois(policy));
  const grossPeak = await gross.checkedPeak((policy, asAt) => grossPremium(policy, { ...ASSUMPTIONS, asAt }));
  const growth = (10 * tenthRate) / netRate;
  return [
    {
      work: '`cadangan value`, 1,000,000 varied policies, Illinois',
      baseline: 'csv-parse only reading the file',
      unit: 'policies',
      ourRate: netRate,
      baselineRate,
      target: 0.5,
      remark: `peak ${netPeak.toFixed(0)} MB; ${growth.toFixed(1)} times as long as 100,000`,
      missed: !(netPeak < MOST_MEGABYTES && growth <= MOST_GROWTH),
    },
    {
      work: '`cadangan value`, the same, gross premium',
      baseline: 'under Illinois',
      unit: 'policies',
      ourRate: grossRate,
      baselineRate: netRate,
      target: 0.334,
      remark: `peak ${grossPeak.toFixed(0)} MB`,
      missed: !(grossPeak < MOST_MEGABYTES),
    },
  ];
}

export async function valueLines(): Promise<Line[]> {
  const folder = await mkdtemp(join(tmpdir(), 'cadangan-bench-'));
  return measureIn(folder).finally(() => rm(folder, { recursive: true }));
}
