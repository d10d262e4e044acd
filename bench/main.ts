// `npm run bench [-- GROUP...]` prints a Markdown table, and fails if a target is missed or a number differs.
import { availableParallelism, cpus } from 'node:os';
import { coreLines } from './core.ts';
import { findLines } from './find.ts';
import { grossPremiumLines } from './gross-premium.ts';
import { httpLines } from './http.ts';
import type { Line } from './measure.ts';
import { valueLines } from './value.ts';
import { workerLines } from './workers.ts';

const GROUPS: Readonly<Record<string, () => Promise<Line[]>>> = {
  core: coreLines,
  'gross-premium': grossPremiumLines,
  http: httpLines,
  value: valueLines,
  find: findLines,
  workers: workerLines,
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !(name in GROUPS));
if (unknown) throw new Error(`There is no group "${unknown}"; the groups are ${Object.keys(GROUPS).join(', ')}.`);

const { format } = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}\n`);
console.log('| Work | Ours, a second | Baseline | Its rate | Ratio | Target | |\n|---|---|---|---|---|---|---|');
for (const group of named.length > 0 ? named : Object.keys(GROUPS)) {
  for (const { work, baseline, unit, ourRate, baselineRate, target, remark, missed } of await GROUPS[group]()) {
    const ratio = ourRate / baselineRate;
    const fails = missed || ratio < (target ?? 0);
    if (fails) process.exitCode = 1;
    const verdict = [fails && 'MISSED', remark].filter(Boolean).join(': ');
    console.log(
      `| ${work} | ${format(ourRate)} ${unit} | ${baseline} | ${format(baselineRate)} | ${ratio.toFixed(2)} | ${target ?? ''} | ${verdict} |`,
    );
  }
}
