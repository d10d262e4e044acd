import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { eventually } from '../../../portfolio/tests/samples.ts';
import { type Server, startServer } from '../processes.ts';
import { download, IMPORT_PORTFOLIO, IMPORT_TABLE, importPortfolio, portfolioCsv, value } from './requests.ts';

const MB = 2 ** 20;
const TABLE = 'age,qx\n30,0.1\n31,1\n';
const OVER_PORTFOLIO = 'over the limit of 2 MB for a portfolio (portfolioBytes)';
const OVER_TABLE = 'over the limit of 1 MB for a table (tableBytes)';

let folder: string;
let temporary: string;
let server: Server;

const uploadFolders = () => readdirSync(temporary).filter((name) => name.startsWith('cadangan-upload-'));
const noUploadsLeft = () => eventually(() => expect(uploadFolders()).toEqual([]));

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'cadangan-uploads-'));
  temporary = join(folder, 'tmp');
  // What a killed process left. No process has so high an id.
  mkdirSync(join(temporary, 'cadangan-upload-2147483646-abc'), { recursive: true });
  const args = ['portfolioBytes=2MB', 'tableBytes=1MB', 'unpackedBytes=1000', 'jsonBytes=3MB'].flatMap((limit) => [
    '--limit',
    limit,
  ]);
  server = await startServer({ dataDir: join(folder, 'data') }, { args, env: { TMPDIR: temporary } });
});

afterAll(async () => {
  await server.stop();
  rmSync(folder, { recursive: true });
  expect(server.output()).not.toContain('"level":"error"');
});

const field = (name: string, content: unknown) =>
  `--b\r\ncontent-disposition: form-data; name="${name}"\r\n\r\n${JSON.stringify(content)}\r\n`;
const fileStart = (name: string) => `--b\r\ncontent-disposition: form-data; name="${name}"; filename="a.csv"\r\n\r\n`;
const file = (name: string) => `${fileStart(name)}${TABLE}\r\n`;
const operations = (query = IMPORT_TABLE) => field('operations', { query, variables: { id: 'mine', file: null } });
const MAP = field('map', { 0: ['variables.file'] });
const END = '--b--\r\n';

/** Sends the start of a request, and leaves it open. */
function begin(start: string, headers = {}) {
  const sending = request(`${server.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'multipart/form-data; boundary=b', ...headers },
  });
  sending.on('error', () => {}).write(start);
  return sending;
}

async function refusalOf(sending: ReturnType<typeof begin>) {
  const [response] = await once(sending, 'response');
  const { errors } = await json(response);
  sending.destroy();
  expect(errors).toMatchObject([{ extensions: { code: 'BAD_USER_INPUT' } }]);
  return [response.statusCode, errors[0].message];
}

it('removes at start the uploads of a killed process', () => {
  expect(uploadFolders()).toEqual([]);
});

describe.each([
  ['portfolio', IMPORT_PORTFOLIO, 2 * MB, portfolioCsv(1), OVER_PORTFOLIO],
  ['table', IMPORT_TABLE, MB, TABLE, OVER_TABLE],
])('a %s', (_, query, limit, content, refusal) => {
  const start = operations(query) + MAP + fileStart('0');

  it('is taken at its limit, and refused one byte over', async () => {
    const ofSize = (size: number) => ({ id: 'mine', file: new Blob([content.padEnd(size, `${' '.repeat(999)}\n`)]) });
    expect(await server.get(query, ofSize(limit))).toHaveProperty('id');
    await expect(server.get(query, ofSize(limit + 1))).rejects.toThrow(refusal);
    await noUploadsLeft();
  });

  it('is refused by its declared length, before it is sent', async () => {
    const sending = begin(start + content.padEnd(100), { 'content-length': limit + MB / 8 });
    expect(await refusalOf(sending)).toEqual([413, expect.stringContaining(refusal)]);
  });

  it('is refused on passing the limit, if it declares no length and never ends', async () => {
    expect(await refusalOf(begin(start + 'x'.repeat(limit + 100)))).toEqual([413, expect.stringContaining(refusal)]);
    await noUploadsLeft();
  });
});

it('holds a table to its own limit beside a portfolio, and as text', async () => {
  const text = TABLE.padEnd(MB + 1);
  await expect(server.get(`${IMPORT_TABLE} # importPortfolio`, { id: 'big', file: new Blob([text]) })).rejects.toThrow(
    OVER_TABLE,
  );
  const query = 'mutation ($text: String) { importTable(id: "big", source: { text: $text }) { id } }';
  await expect(server.get(query, { text })).rejects.toThrow(OVER_TABLE);
});

it('takes a file’s limit from the field that it is given to, whatever else the query holds', async () => {
  const query = `${IMPORT_TABLE.replace('importTable', 'importPortfolio: importTable')} # importPortfolio`;
  const sending = begin(operations(query) + MAP + fileStart('0') + 'x'.repeat(MB + 100));
  expect(await refusalOf(sending)).toEqual([413, expect.stringContaining(OVER_TABLE)]);
  const file = new Blob([portfolioCsv(1).padEnd(MB + 100, `${' '.repeat(999)}\n`)]);
  expect(await server.get(`${IMPORT_PORTFOLIO} # importTable`, { file })).toMatchObject({ policyCount: 1 });
});

it.each(['', '; boundary=', `; boundary=${'b'.repeat(300)}`])(
  'refuses the content type %#, whose boundary is no use',
  async (rest) => {
    const sending = begin(operations() + END, { 'content-type': `multipart/form-data${rest}` }).end();
    expect(await refusalOf(sending)).toEqual([400, expect.stringContaining('boundary is wrong')]);
  },
);

it('refuses a workbook that unpacks to more than its limit', async () => {
  const valuation = await value(server, await importPortfolio(server, portfolioCsv(50)));
  const workbook = await (await download(server, valuation, 'XLSX')).blob();
  await expect(server.get(IMPORT_PORTFOLIO, { file: workbook })).rejects.toThrow(/unpackedBytes/);
});

it('holds the operations to the limit on JSON', async () => {
  const sending = begin(operations(IMPORT_TABLE.padEnd(3 * MB)) + MAP + file('0') + END).end();
  expect(await refusalOf(sending)).toEqual([413, expect.stringContaining('3 MB of JSON (jsonBytes)')]);
});

it('takes the rates of each sex from its own file', async () => {
  const query = `mutation ($male: File, $female: File) {
    importTable(id: "pair", source: { file: $male }, femaleSource: { file: $female }) {
      male: rates(sex: MALE) { qx } female: rates(sex: FEMALE) { qx }
    }
  }`;
  const files = { male: new Blob([TABLE]), female: new Blob([TABLE.replace('0.1', '0.05')]) };
  expect(await server.get(query, files)).toEqual({ male: [{ qx: 0.1 }, { qx: 1 }], female: [{ qx: 0.05 }, { qx: 1 }] });
});

it.each([
  ['no operations', MAP + file('0') + END, 'needs a part "operations"'],
  ['a file before the map', operations() + file('0') + MAP + END, 'needs a part "map"'],
  ['a file that the map lacks', operations() + MAP + file('1') + END, 'a file that "map" does not list'],
  ['one file twice', operations() + MAP + file('0') + file('0') + END, 'a file that "map" does not list'],
  ['a missing file', operations() + MAP + END, 'was not sent'],
  [
    'a map into a prototype',
    operations() + field('map', { 0: ['variables.__proto__.x'] }) + file('0') + END,
    'not a null among',
  ],
  ['no last boundary', operations() + MAP + file('0'), 'cut short'],
])('refuses a request with %s', async (_, body, cause) => {
  expect(await refusalOf(begin(body).end())).toEqual([400, expect.stringContaining(cause)]);
  await noUploadsLeft();
});

it('takes no path from a client in the place of a file', async () => {
  const named = { path: join(folder, 'data', 'cadangan.db'), size: 1 };
  await expect(server.get(IMPORT_TABLE, { id: 'mine', file: named })).rejects.toThrow(/uploaded in a multipart/);
});

it('stays healthy during an upload, and removes it when its client leaves', async () => {
  const sending = begin(operations() + MAP + fileStart('0') + TABLE.repeat(1000));
  await eventually(() => expect(readdirSync(join(temporary, uploadFolders()[0]))).toHaveLength(1));
  expect((await fetch(`${server.url}/health`)).status).toBe(200);
  sending.destroy();
  await noUploadsLeft();
});
