// Damaged copies of sound files must give a sound answer or a clear refusal, and nothing else.
import { readFileSync } from 'node:fs';
import { checkContract, InputError, isIsoDate } from '@cadangan/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byAge, byAgeAnd, dateCell, SOA_EXPORT, workbook, workbookParts, xtbml, zipped } from './made-up-files.ts';
import { example, portfolioOf, tableOf } from './reading.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 250);

const TOKENS = [
  ...',;\t\n\r "\'.-+0179%<>&/()[]=:|\0\ufeff\u00a0\ud800',
  ...'1e308 1e-320 1e999 -0 NaN Infinity 99999999999999999999 1.000 0,5 130 131 200 110+ 2020 31/02/2020'.split(' '),
  ...'age qx lx male year sex select3 q[x-9]+1 P total __proto__ constructor </Axis> <Y> <row> &#0;'.split(' '),
];

const place = fc.nat(9999);
const edits = fc.array(fc.tuple(place, fc.nat(2), fc.oneof(fc.constantFrom('', ...TOKENS), place)), {
  minLength: 1,
  maxLength: 4,
});

/** Each edit replaces up to two of the text's words or marks with a token, or with a run of the text's own. */
function damaged(text, changes) {
  const pieces = text.match(/[\w.]+|[^\w.]/g);
  for (const [at, count, put] of changes) {
    const from = put % pieces.length;
    pieces.splice(
      at % pieces.length,
      count,
      ...(typeof put === 'string' ? [put] : pieces.slice(from, from + (at % 9))),
    );
  }
  return pieces.join('');
}

const textsLike = (...texts) =>
  fc.tuple(fc.constantFrom(...texts), edits).map(([text, changes]) => damaged(text, changes));

function workbooksLike(rows) {
  const parts = workbookParts({ A: rows });
  const names = fc.oneof(fc.constant('xl/sheet0.xml'), fc.constantFrom(...Object.keys(parts)));
  const inXml = fc
    .tuple(names, edits)
    .map(([name, changes]) => zipped({ ...parts, [name]: damaged(parts[name], changes) }));
  const inZip = fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 4 }).map((changes) => {
    const bytes = zipped(parts);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    return bytes;
  });
  const value = fc.oneof(fc.double(), fc.constantFrom(...TOKENS.filter((token) => !/[<&]/.test(token))));
  const inCell = fc.tuple(place, place, value, fc.nat(4)).map(([row, column, cell, style]) => {
    const copy = structuredClone(rows);
    copy[row % rows.length][column % rows[0].length] = typeof cell === 'number' ? { value: cell, style } : cell;
    return workbook({ A: copy });
  });
  return fc.oneof(inXml, inZip, inCell);
}

function expectClear({ en, id }) {
  for (const text of [en, id]) {
    expect(text).toMatch(/^[^\p{Cc}]{15,5000}$/u);
    // The file's own words stand in quotation marks.
    expect(text.replace(/".*"/, '')).not.toMatch(/undefined|NaN|Infinity|\[object/);
  }
}

async function checkTable(file) {
  const { mortality, notes } = await tableOf(file);
  expect(Object.keys(mortality)).not.toEqual([]);
  for (const { firstAge, qx, select } of Object.values(mortality)) {
    expect(Number.isInteger(firstAge) && firstAge >= 0 && qx.length > 0).toBe(true);
    expect([qx, select?.qx ?? []].flat(2).filter((rate) => !(rate >= 0 && rate <= 1) || Object.is(rate, -0))).toEqual(
      [],
    );
  }
  for (const { message } of notes) expectClear(message);
}

async function checkPortfolio(file) {
  const { rows, policies } = await portfolioOf(file);
  expect(rows).not.toEqual([]);
  expect(new Set(policies.map(({ policyId }) => policyId)).size).toBe(policies.length);
  for (const { policy, error } of rows) {
    if (error) expectClear(error.message);
    else {
      expect(() => checkContract(policy)).not.toThrow();
      expect(isIsoDate(policy.issueDate)).toBe(true);
    }
  }
}

const firstLines = (name, count) => readFileSync(example(name), 'utf8').split('\n', count).join('\n');

test.each([
  [
    'tables as text',
    checkTable,
    textsLike(
      firstLines('tables/contoh.csv', 9),
      'x,lx\n108,1000\n109,500\n110+,100\n',
      'Year  Age  qx\n2020  109  0.4\n2020  110+ 1.0\n',
      'age,qx,select1,select2\n40,,0.1,0.2\n41,,0.15,0.25\n42,0.3,,\n43,1,,\n',
      'age,0,1,2,3\nmale,0.1,0.2,0.3,0.4\nfemale,0.1,0.2,0.3,0.4\n',
    ),
  ],
  ['SOA exports', checkTable, textsLike(SOA_EXPORT)],
  ['XTbML', checkTable, textsLike(xtbml(byAgeAnd('Duration', { 40: { 1: 0.1, 2: 0.2 } }) + byAge({ 42: 0.3, 43: 1 })))],
  [
    'tables as XLSX',
    checkTable,
    workbooksLike([
      ['age', 'male', 'female'],
      [30, 0.1, 0.2],
      [31, 0.3, 0.4],
    ]),
  ],
  [
    'portfolios as text',
    checkPortfolio,
    textsLike(firstLines('portfolio-clean.csv', 4), firstLines('portfolio-indonesian.csv', 7)),
  ],
  [
    'portfolios as XLSX',
    checkPortfolio,
    workbooksLike([
      ['id', 'plan', 'UP', 'start date', 'dob', 'term'],
      ['A1', 'term', 1000, dateCell('2020-12-31'), '31/01/1990', 10],
    ]),
  ],
])(
  '%s',
  async (_, check, files) => {
    const outcomes = new Set();
    await fc.assert(
      fc.asyncProperty(files, async (file) => {
        try {
          await check(file);
          outcomes.add('answer');
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          for (const { message } of error.issues) expectClear(message);
          outcomes.add('refusal');
        }
      }),
      { seed: 20_251_231, numRuns: RUNS },
    );
    expect(outcomes.size).toBe(2);
  },
  RUNS * 240,
);
