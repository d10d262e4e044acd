import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { resultsAsCsv, resultsAsXlsx } from '../src/index.ts';
import { openFile } from '../src/sheets/open.ts';

const HEADER = ['policyId', 'state', 'duration', 'reserve', 'error'];
const valued = (policyId) => ({ policyId, state: 'IN_FORCE', duration: 1 / 3, reserve: 0.1 + 0.2, error: null });
const failed = (en) => ({ policyId: 'A', state: 'FAILED', duration: null, reserve: null, error: { message: { en } } });

async function written(write, batches, ...rest) {
  const source = (async function* () {
    yield* batches;
  })();
  const chunks = [];
  for await (const chunk of write(source, ...rest)) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
}

describe('CSV', () => {
  const rowsOf = async (...batches) =>
    Papa.parse(String(await written(resultsAsCsv, batches)).trimEnd(), { delimiter: ',' }).data;

  test('has one header, every digit, and the cause of a failure', async () => {
    expect(await rowsOf([valued('007')], [], [failed('"x", in row 2')])).toEqual([
      HEADER,
      ['007', 'IN_FORCE', '0.3333333333333333', '0.30000000000000004', ''],
      ['A', 'FAILED', '', '', '"x", in row 2'],
    ]);
    expect(await rowsOf()).toEqual([HEADER]);
  });

  test.each([
    ['=1+1', "'=1+1"],
    ['+1', "'+1"],
    ['-1', "'-1"],
    ['@A1', "'@A1"],
    [' =1', "' =1"],
    ['\t=1', "\t'=1"],
    ['A;=1+1', "A;'=1+1"],
    ['A-1=2', 'A-1=2'],
  ])('the text %j is no formula', async (text, cell) => {
    const [, first, second] = await rowsOf([valued(text), failed(text)]);
    expect([first[0], second[4]]).toEqual([cell, cell]);
  });

  test('a negative reserve stays a number', async () => {
    expect((await rowsOf([{ ...valued('A'), reserve: -5 }]))[1][3]).toBe('-5');
  });
});

describe('XLSX', () => {
  async function sheetsOf(bytes) {
    const sheets = {};
    for (const sheet of (await openFile({ bytes }, {}, 1e9)).sheets) {
      sheets[sheet.name] = [];
      for await (const { rows } of sheet.read()) sheets[sheet.name].push(...rows.map(({ cells }) => cells));
    }
    return sheets;
  }

  test('text stays text, and numbers keep every digit', async () => {
    const ids = ['=1+1', '007', '1E5', '2020-12-31', '<a> & "b"', ' A ', 'A\x01\r', '_x0041_', '😀'];
    const bytes = await written(resultsAsXlsx, [ids.map(valued), [failed('=cause')]]);
    expect(await sheetsOf(bytes)).toEqual({
      Reserves: [HEADER, ...ids.map((id) => [id, 'IN_FORCE', 1 / 3, 0.1 + 0.2]), ['A', 'FAILED', '', '', '=cause']],
    });
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
  });

  test.each([
    [0, { Reserves: '' }],
    [2, { Reserves: 'ab' }],
    [5, { Reserves: 'ab', 'Reserves 2': 'cd', 'Reserves 3': 'e' }],
  ])('%i results, where a sheet holds two', async (count, expected) => {
    const results = [...'abcde'].slice(0, count).map(valued);
    const sheets = await sheetsOf(await written(resultsAsXlsx, [results.slice(0, 3), results.slice(3)], 2));
    expect(Object.keys(sheets)).toEqual(Object.keys(expected));
    for (const [name, ids] of Object.entries(expected))
      expect(sheets[name].map(([id]) => id)).toEqual(['policyId', ...ids]);
  });
});
