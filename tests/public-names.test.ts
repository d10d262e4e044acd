// What programs are written against. A name may be added to these files, and never taken out.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';

const cadangan = (...args: string[]) => execFileSync(process.execPath, ['dist/bin.js', ...args], { encoding: 'utf8' });

test('schema.graphql is current; if not, run `npm run schema`', () => {
  expect(readFileSync('schema.graphql', 'utf8')).toBe(cadangan('schema'));
});

test('cadangan/schema.graphql leads to it', () => {
  expect(createRequire(import.meta.url).resolve('cadangan/schema.graphql')).toBe(resolve('schema.graphql'));
});

test('the exports and flags are those of public-names.txt', async () => {
  const entries = {
    cadangan: await import('cadangan'),
    'cadangan/methods': await import('cadangan/methods'),
    'cadangan/plugin': await import('cadangan/plugin'),
    'cadangan/documents': await import('cadangan/documents'),
    'cadangan/conformance': await import('cadangan/conformance'),
    'cadangan/server': await import('cadangan/server'),
  };
  const exported = Object.entries(entries).flatMap(([entry, module]) =>
    Object.keys(module)
      .sort()
      .map((name) => `${entry}: ${name}`),
  );
  const flags = ['serve', 'worker', 'reserve', 'table', 'fit-interest', 'value', 'schema'].flatMap((command) =>
    [...cadangan(command, '--help').matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(
      ([, flag]) => `cadangan ${command} ${flag}`,
    ),
  );
  expect([...exported, ...flags]).toEqual(readFileSync('tests/public-names.txt', 'utf8').trim().split('\n'));
});
