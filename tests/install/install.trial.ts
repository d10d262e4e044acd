// Installs the last commit as a user would, into an empty folder outside the checkout.
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { POLICY, scratchFolder } from '../../packages/server/tests/scratch-server.ts';
import { needs, SH } from '../needs.ts';

const ROOT = process.cwd();
// Without what `npm run` has added, which would lead back to the checkout.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_registry)|NODE_|CADANGAN_|DATABASE_URL)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
};
const run = (cwd: string, command: string) =>
  execSync(command, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function tarball(folder: string): string {
  run(folder, `git clone --quiet "${ROOT}" clone`);
  return join(folder, 'clone', run(join(folder, 'clone'), 'npm pack --silent').trim());
}

describe.each([
  ['a tarball', tarball],
  ['a git URL', () => `git+${pathToFileURL(ROOT)}`],
])('installed from %s', needs(SH), (_, sourceIn) => {
  const folder = scratchFolder();
  const home = join(folder, 'home');

  beforeAll(() => {
    mkdirSync(home);
    writeFileSync(join(home, 'package.json'), '{ "private": true, "type": "module" }');
    run(home, `npm install --loglevel=error "${sourceIn(folder)}" typescript@5 @types/node@20 esbuild`);
    cpSync('examples/ohio', join(home, 'ohio'), { recursive: true });
    cpSync('examples/files', home, { recursive: true });
    cpSync('tests/install/user', home, { recursive: true });
  });

  test('serve gives the API with a plugin, GraphiQL and the workbench', async () => {
    const server = spawn('node_modules/.bin/cadangan', ['serve', '--port', '0', '--plugin', './ohio'], {
      cwd: home,
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    onTestFinished(async () => void (server.kill() && (await once(server, 'exit'))));
    const [, url] = /(http:\S+)\/graphql/.exec(String(await once(server.stdout, 'data'))) ?? [];
    const page = async (path: string) => (await fetch(new URL(path, url), { headers: { accept: 'text/html' } })).text();

    const query =
      'query ($inputs: [PolicyInput!]!) { policies(inputs: $inputs) { schedule(method: { ohio: {} }) { reserves } } }';
    const body = JSON.stringify({ query, variables: { inputs: new Array(500).fill(POLICY) } });
    const answer = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    expect((await answer.json()).data.policies[499].schedule.reserves.at(-1)).toBe(1000);
    expect(await page('/graphql')).toContain('FiveMethods');
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await page('/')) ?? [];
    expect(await page(script)).toContain('PolicyInput');
  });

  test('value gives the sample portfolio’s reserves', () => {
    const printed = run(
      home,
      'node_modules/.bin/cadangan value portfolio-indonesian.csv --date 2025-12-31 --table tmi-2019 --interest 5% --method illinois',
    );
    const reserves = (csv: string) =>
      csv
        .trim()
        .split(/\r?\n/)
        .slice(1)
        .map((line) => Number(line.split(',')[3]));
    const expected = reserves(readFileSync('examples/files/portfolio-reserves.csv', 'utf8'));
    expect(reserves(printed)).toEqual(expected.map((reserve) => expect.closeTo(reserve, 1)));
  });

  test('cadangan/schema.graphql is there for code generators', () => {
    const path = run(home, `node -p "require.resolve('cadangan/schema.graphql')"`).trim();
    expect(readFileSync(path, 'utf8')).toContain('type Query {');
  });

  test('a user’s code and plugin pass the type checker', () => {
    expect(
      run(
        home,
        'node_modules/.bin/tsc --noEmit --strict --skipLibCheck --allowImportingTsExtensions --module nodenext --target es2022 library.ts mounted.ts || true',
      ),
    ).toBe('');
  });

  test('the library bundles for a browser, and runs with nothing of Node’s', () => {
    const printed: string[] = [];
    runInNewContext(run(home, 'node_modules/.bin/esbuild library.ts --bundle --platform=browser'), {
      console: { log: (text: string) => printed.push(text) },
    });
    expect(printed).toEqual(['17192174.86']);
  });

  test('the API mounts in another server, which then ends by itself, and the conformance kit runs', () => {
    run(
      home,
      'node_modules/.bin/esbuild mounted.ts --bundle --packages=external --format=esm --outfile=mounted.js --log-level=error',
    );
    expect(run(home, 'node mounted.js')).toMatch(/\{"id":"ohio"\}.*valued: \d+/s);
  });
});
