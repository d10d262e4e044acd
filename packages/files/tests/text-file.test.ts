import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { example, policiesOf, portfolioOf, refusalOf, tableOf } from './reading.ts';

const HEADER = 'policyId;plan;sumInsured;issueDate;age';
const rowOf = (id) => `${id};whole life;1000;2020-12-31;30`;
const idsOf = async (file) => (await policiesOf(file)).map(({ policyId }) => policyId);

test.each([
  ['utf8', false, 'UTF-8'],
  ['utf8', true, 'UTF-8'],
  ['utf16le', false, 'UTF-16LE'],
  ['utf16le', true, 'UTF-16LE'],
  ['utf16be', false, 'UTF-16BE'],
  ['utf16be', true, 'UTF-16BE'],
  ['windows-1252', false, 'Windows-1252'],
])('%s, byte-order mark %s', async (encoding, addBOM, name) => {
  const { policies, notes } = await portfolioOf(
    iconv.encode(`${HEADER}\r\n${rowOf('é1–€')}\r\n`, encoding, { addBOM }),
  );
  expect(policies[0].policyId).toBe('é1–€');
  expect(notes.FILE_FORMAT).toBe(`Read as ${name} text, with semicolons between the cells.`);
});

test.each(['\n', '\r\n', '\r'])('rows that end in %j have the numbers that a spreadsheet shows', async (end) => {
  const { rows } = await portfolioOf(['sep=;', 'Title', '', HEADER, rowOf('"A\n1"'), '', rowOf('B2')].join(end));
  expect(rows.map(({ row }) => row)).toEqual([4, 6]);
});

test('quoted cells keep their separators and quotation marks', async () => {
  expect(await idsOf(`${HEADER}\n${rowOf('"A;1"')}\n${rowOf('"B""2"')}\n${rowOf('C"3')}`)).toEqual([
    'A;1',
    'B"2',
    'C"3',
  ]);
});

test('a chunk may end anywhere: within a letter, a quoted cell or a line end', async () => {
  const tail = `\r\n${rowOf('"é€;\r\n1"')}\r\n${rowOf('B2')}`;
  const start = `${HEADER};remark\r\n${rowOf('A1')};`;
  for (let before = 0; before <= Buffer.byteLength(tail); before++) {
    const { rows } = await portfolioOf(start.padEnd(64 * 1024 - before, 'x') + tail);
    expect(rows.map(({ row, policy }) => `${row} ${policy.policyId}`)).toEqual(['2 A1', '3 é€;\n1', '4 B2']);
  }
});

test('aligned text may have spaces within cells, and blank cells', async () => {
  const policies = await policiesOf(`No Polis  Produk         UP              Tgl Terbit        Usia  Masa  Masa Bayar
A1        Dwiguna Murni  Rp 100.000.000  31 Desember 2020  35    10    5
A2        Seumur Hidup   Rp 5.000.000    1 Mei 2020        35          20`);
  expect(policies).toMatchObject([
    { plan: 'PURE_ENDOWMENT', sumInsured: 1e8, term: 10, premiumTerm: 5 },
    { plan: 'WHOLE_LIFE', issueDate: '2020-05-01', term: null, premiumTerm: 20 },
  ]);
});

test('an open quotation mark does not swallow the rows after it', async () => {
  const { text } = await refusalOf(portfolioOf(`${HEADER}\n${rowOf('A1')}\n${rowOf('"B2')}\n${rowOf('C3')}`));
  expect(text).toMatch(/Row 3 has a quotation mark/);
});

test.each([
  ['an old Excel file', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls/],
  ['a PDF', Buffer.from('%PDF-1.7\n'), /PDF/],
  ['an endless row', Buffer.alloc(1_200_000, 'x'), /longer than/],
  ['a folder', { path: example('tables') }, /not a regular file/],
])('refuses %s', async (_, file, cause) => {
  expect((await refusalOf(tableOf(file))).text).toMatch(cause);
});

test('a message cannot steer a terminal', async () => {
  expect((await refusalOf(tableOf('age,qx\n30,\x1b[2J\n31,0.1'))).text).toContain('"\ufffd[2J"');
});

test('an aborted reading stops', async () => {
  const signal = AbortSignal.abort(new Error('gone'));
  await expect(portfolioOf(`${HEADER}\n${rowOf('A1')}`, { signal })).rejects.toThrow('gone');
});
