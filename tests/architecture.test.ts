import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const METHODS = readdirSync('packages/methods');

/** Each package, and the others that its source may import. */
const ARROWS: Record<string, string[]> = {
  core: [],
  documents: ['core'],
  schema: ['core', 'documents'],
  files: ['core'],
  portfolio: ['core', 'files'],
  conformance: ['core', 'schema'],
  ...Object.fromEntries(METHODS.map((method) => [`methods/${method}`, ['core', 'schema']])),
  engine: ['core', 'schema', ...METHODS.map((method) => `method-${method}`)],
  server: ['core', 'schema', 'engine', 'files', 'portfolio'],
  'in-browser': ['core', 'schema', 'engine', 'files'],
  cli: ['core', 'documents', 'schema', 'engine', 'files', 'portfolio', 'server'],
  cadangan: [
    'core',
    'documents',
    'schema',
    'conformance',
    'server',
    'cli',
    ...METHODS.map((method) => `method-${method}`),
  ],
  workbench: ['core', 'in-browser'],
};

const sourcesOf = (folder: string) =>
  readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => join(folder, 'src', file));

const importsOf = (file: string) =>
  ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);
const namedImportsIn = (folder: string) =>
  [...new Set(sourcesOf(folder).flatMap(importsOf))].filter((name) => !/^[.#]/.test(name));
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

test('the gross premium method uses nothing that a stranger cannot', () => {
  const namesIn = (file: string) =>
    [...readFileSync(file, 'utf8').matchAll(/\{([^{}]*)\} from '@cadangan\/core'/g)].flatMap(
      ([, names]) => names.replaceAll('type ', '').match(/\w+/g) ?? [],
    );
  const published = namesIn('packages/schema/src/plugin-api.ts');
  const used = sourcesOf('packages/methods/gross-premium').flatMap(namesIn);
  expect(used).toContain('withCashFlows');
  expect(used.filter((name) => !published.includes(name))).toEqual([]);
});

/** For each folder of a package's `src`, and each file that lies beside them, the others that it imports. */
function partsOf(folder: string) {
  const partOf = (file: string) => relative(join(folder, 'src'), file).split(sep)[0];
  const parts = new Map<string, Set<string>>();
  for (const file of sourcesOf(folder)) {
    const imported = importsOf(file).filter((path) => path[0] === '.');
    const others = imported.map((path) => partOf(join(dirname(file), path))).filter((part) => part !== partOf(file));
    parts.set(partOf(file), new Set([...(parts.get(partOf(file)) ?? []), ...others]));
  }
  return parts;
}

/** A shortest way from a part back to itself. */
function circleThrough(start: string, parts: Map<string, Set<string>>) {
  const ways = new Map([[start, start]]);
  for (const [part, way] of ways) {
    for (const next of parts.get(part) ?? []) {
      if (next === start) return [`${way} → ${start}`];
      if (!ways.has(next)) ways.set(next, `${way} → ${next}`);
    }
  }
  return [];
}

test('a circle is found, however long', () => {
  const parts = new Map(Object.entries({ a: new Set('bd'), b: new Set('c'), c: new Set('a'), d: new Set<string>() }));
  expect(['a', 'd'].map((part) => circleThrough(part, parts))).toEqual([['a → b → c → a'], []]);
});

test.each(Object.keys(ARROWS))('no folder of %s is in a circle of imports', (name) => {
  const parts = partsOf(join('packages', name));
  const folders = [...parts.keys()].filter((part) => !/\.tsx?$/.test(part));
  expect(folders.flatMap((folder) => circleThrough(folder, parts))).toEqual([]);
});

test('core, and each method’s rule, use neither Node nor GraphQL', () => {
  expect(namedImportsIn('packages/core').sort()).toEqual(['jsep', 'ml-levenberg-marquardt']);
  const inRules = METHODS.flatMap((method) => importsOf(`packages/methods/${method}/src/rule.ts`));
  expect(new Set(inRules.filter((name) => name[0] !== '.'))).toEqual(new Set(['@cadangan/core']));
});

test('from core to engine, nothing of Node’s is used', () => {
  const inBrowser = [
    'core',
    'documents',
    'schema',
    'engine',
    'in-browser',
    ...METHODS.map((method) => `methods/${method}`),
  ];
  expect(inBrowser.flatMap((name) => namedImportsIn(join('packages', name))).filter(isBuiltin)).toEqual([]);
});

test('the workbench takes only the declared fields, and its worker’s protocol', () => {
  expect(
    namedImportsIn('packages/workbench')
      .filter((name) => name.startsWith('@cadangan'))
      .sort(),
  ).toEqual(['@cadangan/core/fields', '@cadangan/in-browser/protocol']);
});

test('the Ohio example imports only cadangan/plugin', () => {
  expect(namedImportsIn('examples/ohio')).toEqual(['cadangan/plugin']);
});

test('the published package depends on exactly the libraries that it imports', () => {
  const bundled = Object.keys(ARROWS).filter((name) => name !== 'workbench' && name !== 'in-browser');
  const imported = bundled
    .flatMap((name) => namedImportsIn(join('packages', name)))
    // docx is bundled, and only a browser needs buffer.
    .filter((name) => !/^(node:|@cadangan|docx|buffer\/)/.test(name));
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(new Set(Object.keys(dependencies))).toEqual(new Set(imported.map(packageOf)));
});
