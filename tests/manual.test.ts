// Runs what the manual shows, page by page and in order, and compares the answers that it prints.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { scratchFolder, scratchServer } from '../packages/server/tests/scratch-server.ts';
import { type Example, examplesIn, PAGES } from './manual.ts';
import { needs, SH } from './needs.ts';

const server = scratchServer();

// A project in which cadangan is installed.
const home = scratchFolder();
if (SH.isMet) {
  mkdirSync(join(home, 'node_modules'));
  symlinkSync(resolve('.'), join(home, 'node_modules/cadangan'));
  symlinkSync(resolve('examples'), join(home, 'examples'));
  writeFileSync(join(home, 'package.json'), '{ "type": "module" }');
}

/** A number with decimals need only agree as far as it is printed. */
const atPrintedPrecision = (json: string) =>
  JSON.parse(json, (_, value) => {
    return typeof value === 'number' ? expect.closeTo(value, String(value).split('.')[1]?.length ?? 9) : value;
  });

/** Fails unless the command exits with 0. */
async function runInHome(command: string): Promise<string> {
  const env = { ...process.env, CADANGAN_TOKEN: undefined, DATABASE_URL: '' };
  return (await promisify(execFile)('sh', ['-ec', command], { cwd: home, env })).stdout;
}

async function tryExample({ language, code, shown }: Example) {
  if (language === 'graphql') {
    const answer = await server.ask(code);
    if (shown) expect(answer).toEqual(atPrintedPrecision(shown));
    else expect(answer.errors, code).toBeUndefined();
    return;
  }
  // These two are what is running.
  let command = code.replace(/^npm(\.cmd)? (start|test)\b.*/gm, '');
  if (language === 'js' || language === 'ts') {
    const file = /^\/\/ (\w+\.[jt]s)\n/.exec(code)?.[1] ?? 'example.js';
    writeFileSync(join(home, file), code);
    command = language === 'js' ? `node ${file}` : `"${resolve('node_modules/.bin/jiti')}" ${file}`;
  }
  const printed = await runInHome(
    command
      .replace(/npm(\.cmd)? run -s cadangan --|npx cadangan/g, `node "${resolve('dist/bin.js')}"`)
      .replaceAll('http://127.0.0.1:4000', server.url),
  );
  if (shown) expect(printed).toBe(shown);
}

for (const page of PAGES) {
  const examples = examplesIn(page);
  if (examples.length === 0) continue;
  const needed = examples.every(({ language }) => language === 'graphql') ? [] : [SH];
  test(`the examples in ${page} run`, { ...needs(...needed), timeout: 180_000 }, async () => {
    for (const example of examples) await tryExample(example);
  });
}

test('the table of methods holds the figures that the API gives', async () => {
  const rows = [...readFileSync('docs/methods.md', 'utf8').matchAll(/^\| `(\{.*\})` +\|(.*)\|$/gm)];
  const { schedules } = await server.get(`{
    policy(input: { plan: ENDOWMENT, sumInsured: 100000, term: 25, lives: { age: 40 }, basis: { mortality: { table: "sult" }, interest: 0.05 } }) {
      schedules(methods: [${rows.map(([, method]) => method)}]) { method { id } firstYearPremium renewalPremium modificationPeriod reserves }
    }
  }`);
  expect(new Set(schedules.map(({ method }) => method))).toEqual(new Set(await server.get('{ methods { id } }')));
  expect(
    schedules.map((each) => [
      each.firstYearPremium,
      each.renewalPremium,
      each.modificationPeriod,
      each.reserves[1],
      each.reserves[10],
    ]),
  ).toEqual(
    rows.map(([, , cells]) => cells.split('|').map((cell) => expect.closeTo(Number(cell.replace(',', '')), 2))),
  );
});

test('every link leads to a file, and to a heading in it', () => {
  const anchorsOf = (page: string) =>
    readFileSync(page, 'utf8')
      .match(/(?<=^#+ ).*/gm)
      ?.map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const broken = PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(target) || (anchor && !anchorsOf(target)?.includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
