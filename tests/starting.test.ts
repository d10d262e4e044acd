// Our scripts and package.json, run by npm in a small clone whose installer, bundler and program only report.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '../packages/cli/tests/command-line.ts';
import { needs, SIGNALS } from './needs.ts';
import { projectFiles } from './project-files.ts';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

const PROGRAM = `import { existsSync, readFileSync } from 'node:fs';
console.log(JSON.stringify({ args: process.argv.slice(2), isLocked: existsSync('dist/.lock'), input: readFileSync(0, 'utf8') }));
process.exitCode = 7;`;

const TOOL = `const fs = require('node:fs');
if (fs.existsSync('broken')) process.exit(1);
for (const folder of ['node_modules', 'dist/workbench']) fs.mkdirSync(folder, { recursive: true });`;

function smallClone() {
  const folder = folderWith({
    'package.json': JSON.stringify(manifest),
    'packages/workbench/package.json': '{}',
    'packages/workbench/node_modules/binary': '',
    'node_modules/binary': '',
    'examples/README.md': '',
    'dist/bin.js': PROGRAM,
    'tool.cjs': TOOL,
    ...Object.fromEntries(
      ['npm', 'npx'].flatMap((name) => [
        [`tools/${name}`, '#!/bin/sh\nnode tool.cjs\n'],
        [`tools/${name}.cmd`, '@node tool.cjs\r\n'],
      ]),
    ),
  });
  for (const name of ['npm', 'npx']) chmodSync(join(folder, 'tools', name), 0o755);
  cpSync('scripts', join(folder, 'scripts'), { recursive: true });

  /** Runs an npm script's line in the system's shell, on a Node that claims to be this one. */
  return Object.assign(
    async (script: string, { args = '', node = '22.12.0', arch = 'x64', input = '' } = {}) => {
      const claims = `Object.defineProperty(process.versions, 'node', { value: '${node}' });
        Object.defineProperty(process, 'arch', { value: '${arch}' });`;
      writeFileSync(join(folder, 'claims.cjs'), claims);
      const PATH = join(folder, 'tools') + delimiter + process.env.PATH;
      const env = { ...process.env, PATH, NODE_OPTIONS: '--require ./claims.cjs' };
      const child = spawn(`${manifest.scripts[script]} ${args}`, { cwd: folder, env, shell: true });
      child.stdin.end(input);
      const [stdout, stderr, [status]] = await Promise.all([
        text(child.stdout),
        text(child.stderr),
        once(child, 'exit'),
      ]);
      return { status, stdout, stderr };
    },
    { path: (name: string) => join(folder, name) },
  );
}

test('no npm script uses what cmd.exe lacks', () => {
  const manifests = projectFiles().filter((file) => file.endsWith('package.json'));
  const scripts = manifests.flatMap((file) => Object.values(JSON.parse(readFileSync(file, 'utf8')).scripts ?? {}));
  expect(scripts).toContain(manifest.scripts.start);
  expect(scripts.filter((line) => /['$;`]|(^|[&|] *)(\w+=|\.\/|(exec|rm|cp|mv|cat|env|sh|bash) )/.test(line))).toEqual(
    [],
  );
});

test('the command runs after set-up has given up its lock, with its own arguments, input and exit status', async () => {
  const run = smallClone();
  const first = await run('start', { args: '--tables "my tables"', input: 'age,qx' });
  expect(first).toMatchObject({ status: 7, stderr: expect.stringContaining('Installing') });
  expect(JSON.parse(first.stdout)).toEqual({
    args: ['serve', '--tables', 'my tables'],
    isLocked: false,
    input: 'age,qx',
  });
  expect(await run('cadangan')).toMatchObject({ status: 7, stderr: '' });
});

test('a failed set-up runs no command, and is tried again', async () => {
  const run = smallClone();
  writeFileSync(run.path('broken'), '');
  expect(await run('start')).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining('dependencies failed') });
  rmSync(run.path('broken'));
  expect(await run('start')).toMatchObject({ status: 7, stderr: expect.stringContaining('Installing') });
});

test.each(['18.20.8', '20.18.3', '21.7.3', '22.0.0', '22.11.0'])('Node %s is refused before any work', async (node) => {
  const run = smallClone();
  const stderr = expect.stringMatching(
    new RegExp(`^cadangan needs Node .* this is ${node}.*\ncadangan memerlukan.*\n$`),
  );
  for (const script of ['start', 'prepare'])
    expect(await run(script, { node })).toEqual({ status: 1, stdout: '', stderr });
});

test.each([{ node: '20.19.0' }, { node: '24.0.0' }, { arch: 'arm64' }])(
  'a change to %j installs afresh',
  async (change) => {
    const run = smallClone();
    const binaries = () =>
      ['.', 'packages/workbench'].filter((at) => existsSync(run.path(`${at}/node_modules/binary`)));
    await run('start');
    writeFileSync(run.path('pnpm-lock.yaml'), 'a new library, for which nothing need be removed');
    await run('start');
    expect(binaries()).toHaveLength(2);
    expect(await run('start', change)).toMatchObject({ status: 7, stderr: expect.stringContaining('Installing') });
    expect(binaries()).toEqual([]);
  },
);

test('SIGTERM to the real `npm start` stops the server cleanly', needs(SIGNALS), async () => {
  const env = { ...process.env, DATABASE_URL: '', CADANGAN_LOG_LEVEL: 'info' };
  const npm = spawn('npm', ['start', '--', '--port', '0', '--data-dir', folderWith()], { env, detached: true });
  let isClosed = false;
  // The pipes close only when the server, which shares them, has ended too.
  npm.on('close', () => (isClosed = true));
  onTestFinished(() => void (isClosed || process.kill(-npm.pid, 'SIGKILL')));
  let output = '';
  for (const stream of [npm.stdout, npm.stderr]) stream.on('data', (chunk) => (output += chunk));
  await vi.waitUntil(() => output.includes('/graphql'), { timeout: 50_000 });
  npm.kill('SIGTERM');
  await vi.waitUntil(() => isClosed, { timeout: 30_000 });
  expect(output).toContain('"msg":"stopping"');
});
