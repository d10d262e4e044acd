import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const METHODS = readdirSync('packages/methods');

/** Each package, and the others that its source may import. */
const ARROWS: Record<string, string[]> = {
  core: [],
  schema: ['core'],
  files: ['core'],
  portfolio: ['core', 'files'],
  conformance: ['core', 'schema'],
  ...Object.fromEntries(METHODS.map((method) => [`methods/${method}`, ['core', 'schema']])),
  engine: ['core', 'schema', ...METHODS.map((method) => `method-${method}`)],
  server: ['core', 'schema', 'engine', 'files', 'portfolio'],
  cli: ['core', 'schema', 'engine', 'files', 'portfolio', 'server'],
  cadangan: ['core', 'schema', 'conformance', 'server', 'cli', ...METHODS.map((method) => `method-${method}`)],
  workbench: ['core'],
};

const sourcesOf = (folder: string) =>
  readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => join(folder, 'src', file));

const importsOf = (file: string) =>
  ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);
const namedImportsIn = (folder: string) =>
  [...new Set(sourcesOf(folder).flatMap(importsOf))].filter((name) => name[0] !== '.');
const packageOf = (name: string) => /^(@[^/]+\/)?[^/]+/.exec(name)?.[0] ?? name;

test('every package has its arrows', () => {
  expect(new Set(Object.keys(ARROWS).map((name) => name.split('/')[0]))).toEqual(new Set(readdirSync('packages')));
});

test.each(Object.entries(ARROWS))('%s imports only along the arrows', (name, allowed) => {
  const folder = join('packages', name);
  const ours = namedImportsIn(folder).filter((imported) => /^@?cadangan/.test(imported));
  expect(ours.filter((imported) => !allowed.includes(imported.split('/')[1]))).toEqual([]);

  const escapes = sourcesOf(folder).flatMap((file) =>
    importsOf(file).filter((path) => path[0] === '.' && relative(folder, join(dirname(file), path)).startsWith('..')),
  );
  expect(escapes).toEqual([]);
});

test('core, and each method’s rule, use neither Node nor GraphQL', () => {
  expect(namedImportsIn('packages/core')).toEqual(['ml-levenberg-marquardt']);
  const inRules = METHODS.flatMap((method) => importsOf(`packages/methods/${method}/src/rule.ts`));
  expect(new Set(inRules.filter((name) => name[0] !== '.'))).toEqual(new Set(['@cadangan/core']));
});

test('from core to engine, nothing of Node’s is used', () => {
  const inBrowser = ['core', 'schema', 'engine', ...METHODS.map((method) => `methods/${method}`)];
  expect(inBrowser.flatMap((name) => namedImportsIn(join('packages', name))).filter(isBuiltin)).toEqual([]);
});

test('the workbench takes from core only the declared fields', () => {
  expect(namedImportsIn('packages/workbench').filter((name) => name.startsWith('@cadangan'))).toEqual([
    '@cadangan/core/fields',
  ]);
});

test('the Ohio example imports only cadangan/plugin', () => {
  expect(namedImportsIn('examples/ohio')).toEqual(['cadangan/plugin']);
});

test('the published package depends on exactly the libraries that it imports', () => {
  const bundled = Object.keys(ARROWS).filter((name) => name !== 'workbench');
  const imported = bundled
    .flatMap((name) => namedImportsIn(join('packages', name)))
    .filter((name) => !/^(node:|@cadangan)/.test(name));
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(new Set(Object.keys(dependencies))).toEqual(new Set(imported.map(packageOf)));
});
