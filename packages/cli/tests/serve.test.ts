import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { needs, SIGNALS } from '../../../tests/needs.ts';
import { launch, startServer } from '../../server/tests/processes.ts';
import { scratchFolder } from '../../server/tests/scratch-server.ts';

const folder = scratchFolder();
const location = { dataDir: join(folder, 'data') };

async function refusalOf(...args: string[]) {
  const running = launch('serve', location, { args });
  expect(await running.exited).toBe(1);
  expect(running.output()).not.toMatch(/^\s+at /m);
  return running.output();
}

test.each(['SIGINT', 'SIGTERM'] as const)(
  'it serves on loopback, logs as JSON, and stops cleanly on %s',
  needs(SIGNALS),
  async (signal) => {
    const server = await startServer(location);
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    expect(await (await fetch(`${server.url}/health`)).json()).toEqual({ status: 'ok' });
    expect(await server.stop(signal)).toBe(0);
    const logged = server
      .output()
      .match(/^\{.*$/gm)
      ?.map((line) => JSON.parse(line));
    expect(logged).toMatchObject([
      { level: 'info', msg: 'listening' },
      { msg: 'stopping', signal },
    ]);
  },
);

test('a port that is taken gets a plain message', async () => {
  const first = await startServer(location);
  onTestFinished(() => first.stop());
  const { port } = new URL(first.url);
  expect(await refusalOf('--port', port)).toContain(`Port ${port} is already in use`);
});

test.each([
  [['--limit', 'row=5'], 'There is no limit "row"'],
  [['--limit', 'rows=many'], 'NAME=NUMBER'],
  [['--cors-origin', '*'], 'not one site’s origin'],
  [['--plugin', './no-such-plugin'], 'The plugin ./no-such-plugin cannot be used'],
])('%j is refused', async (args, cause) => {
  expect(await refusalOf(...args)).toContain(cause);
});

test('a plugin that throws stops start-up and is named', async () => {
  const throwing = join(folder, 'throwing.js');
  writeFileSync(throwing, 'throw new Error("no luck");');
  expect(await refusalOf('--plugin', throwing)).toMatch(/throwing\.js cannot be used: no luck/);
});

test('a plugin with a built-in id replaces that method, and the log says so', async () => {
  const clashing = join(folder, 'clashing.ts');
  writeFileSync(
    clashing,
    `import { defineMethod, levelPremiums } from 'cadangan/plugin';
     export default defineMethod({ id: 'zillmer', name: 'Z', description: { en: 'Z', id: 'Z' }, apply: levelPremiums });`,
  );
  const server = await startServer(location, { args: ['--plugin', clashing] });
  onTestFinished(() => server.stop());
  expect(await server.get('{ methods { id name } }')).toContainEqual({ id: 'zillmer', name: 'Z' });
  await server.printed(/clashing\.ts replaces the built-in method zillmer/);
});
