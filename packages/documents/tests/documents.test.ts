import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { needs } from '../../../tests/needs.ts';
import { policies } from '../../conformance/src/index.ts';
import { scratchServer } from '../../server/tests/scratch-server.ts';
import { converted, LIBREOFFICE, PDFTOTEXT, textOfPdf } from './libreoffice.ts';
import { alarmOf, changed, partsOf, valuesNamed } from './workbook-parts.ts';

const server = scratchServer({ args: ['--plugin', './examples/ohio'] });

const DOCUMENT = `query ($inputs: [PolicyInput!]!, $methods: [MethodInput!]!, $format: DocumentFormat!, $language: Language, $step: Step, $interim: Interim) {
  document(inputs: $inputs, methods: $methods, format: $format, language: $language, step: $step, interim: $interim) { base64 }
}`;
const RESERVES = `query ($input: PolicyInput!, $methods: [MethodInput!]!) { policy(input: $input) { schedules(methods: $methods) { reserves } } }`;

const documentOf = async (variables) => Buffer.from((await server.get(DOCUMENT, variables)).base64, 'base64');
const reservesOf = async (input, methods) =>
  (await server.ask(RESERVES, { input, methods })).data.policy.schedules.map((schedule) => schedule?.reserves);

const ALLOWANCE = [0.01234, 0.02];
const LAPSE = [0.1357, 0.2];

async function everyMethod(which: 0 | 1) {
  const options = {
    zillmer: { allowance: { rate: ALLOWANCE[which] } },
    premiumSufficiency: { acquisition: { rate: ALLOWANCE[which] }, collection: 0.031 },
    grossPremium: {
      expenses: {
        initialOfSum: ALLOWANCE[which],
        ofPremium: [0.31, 0.021],
        ofSum: [0.00111],
        perClaim: 0.013,
        inflation: 0.033,
      },
      lapses: [LAPSE[which], 0.041],
      surrenderValues: { ofReserve: [0, 0.81] },
    },
  };
  return (await server.get('{ methods { id } }')).map(({ id }) => ({ [id]: options[id] ?? {} }));
}

const COUPLE = {
  plan: 'ENDOWMENT',
  sumInsured: 1e8,
  term: 20,
  lives: [
    { age: 35, sex: 'MALE' },
    { age: 32, sex: 'FEMALE' },
  ],
  basis: { mortality: { table: 'tmi-2019' }, interest: 0.05 },
};

/** What the five papers use, and last survivor. Nothing in their workbooks may be pasted. */
const PAPERS = [
  COUPLE,
  {
    ...COUPLE,
    term: 30,
    premiumTerm: 25,
    basis: { mortality: { makehamSgc: { s: 0.998, g: 0.9995, c: 1.09 } }, interest: 0.05 },
  },
  {
    ...COUPLE,
    plan: 'TERM',
    term: 10,
    premiumFrequency: 'MONTHLY',
    basis: { ...COUPLE.basis, annuityApproximation: 'WOOLHOUSE' },
  },
  { ...COUPLE, term: 6, lives: COUPLE.lives.slice(1), premiumFrequency: 'MONTHLY', grossPremium: 1.6e7 },
  { ...COUPLE, status: 'LAST_SURVIVOR' },
];

describe('in LibreOffice', { ...needs(LIBREOFFICE), timeout: 600_000 }, () => {
  test('a workbook whose inputs are changed gives what the API gives for them', async () => {
    const seeded = fc.sample(
      policies.filter(({ basis }) => !basis.interestModel && !basis.interestByYear?.length),
      { seed: 14, numRuns: 14 },
    );
    const [before, after] = [await everyMethod(0), await everyMethod(1)];
    const { rates } = await server.get('{ table(id: "tmi-2019") { rates(sex: FEMALE) { qx } } }');
    const trials = [];
    for (const input of [...PAPERS, ...seeded]) {
      const suited = await reservesOf(input, before);
      const [methods, others] = [before, after].map((all) => all.filter((_, at) => suited[at]));
      const bytes = await documentOf({ inputs: [input], methods, format: 'XLSX' });
      const parts = partsOf(bytes);
      for (const [at, reserves] of suited.filter(Boolean).entries()) {
        expect(valuesNamed(parts, `reserve_${Object.keys(methods[at])}`)).toEqual(reserves);
      }
      const named = { interest: input.basis.interest + 0.004, sum_insured: 1.1 * input.sumInsured };
      const next = { ...input, sumInsured: named.sum_insured, basis: { ...input.basis, interest: named.interest } };
      const replaced = [ALLOWANCE, LAPSE];
      if (input === PAPERS[3]) {
        replaced.push([rates[34].qx, 0.0123]);
        next.basis.mortality = {
          rates: { firstAge: 0, qx: rates.map(({ qx }) => (qx === rates[34].qx ? 0.0123 : qx)) },
        };
      }
      const isLive = !Object.values(parts).some((text) => text.includes('Shaded figures rest on'));
      expect(isLive || !PAPERS.includes(input), JSON.stringify(input)).toBe(true);
      if (isLive) trials.push({ next, others, bytes: changed(bytes, named, replaced) });
    }

    const recalculated = await converted(
      trials.map(({ bytes }) => bytes),
      'xlsx',
      'xlsx',
    );
    const compared = [];
    for (const [trial, { next, others }] of trials.entries()) {
      const parts = partsOf(recalculated[trial]);
      if (alarmOf(parts) !== '') continue;
      for (const [at, reserves] of (await reservesOf(next, others)).entries()) {
        const [id] = Object.keys(others[at]);
        const errors = valuesNamed(parts, `reserve_${id}`).map(
          (value, t) => Math.abs(value - reserves[t]) / next.sumInsured,
        );
        expect(Math.max(...errors), `${id} on ${JSON.stringify(next)}`).toBeLessThan(1e-7);
        compared.push(id);
      }
    }
    expect(new Set(compared).size).toBe(before.length);
    expect(compared.length).toBeGreaterThan(120);
  });

  test('a workbook says so when a change flips a premium test', async () => {
    const input = { ...COUPLE, plan: 'TERM', term: 30, deathBenefits: [1.234e8] };
    const bytes = await documentOf({ inputs: [input], methods: [{ illinois: {} }], format: 'XLSX' });
    const [same, flipped] = await converted(
      [changed(bytes, {}, []), changed(bytes, {}, [[1.234e8, 5e9]])],
      'xlsx',
      'xlsx',
    );
    expect([same, flipped].map((one) => alarmOf(partsOf(one)))).toEqual(['', expect.stringContaining('premium test')]);
  });

  test('a report’s equations are whole, its numbers Indonesian, and a title stays text', needs(PDFTOTEXT), async () => {
    const inputs = [
      { ...COUPLE, term: 5, reference: '=1+1 <b>&' },
      { ...COUPLE, term: 5, status: 'LAST_SURVIVOR', premiumFrequency: 'MONTHLY' },
    ];
    const asked = { inputs, methods: await everyMethod(0), language: 'ID', step: 'QUARTER' };
    const report = await documentOf({ ...asked, format: 'DOCX' });
    expect(partsOf(report)['word/document.xml'].match(/<m:oMath>/g).length).toBeGreaterThan(100);
    const text = textOfPdf((await converted([report], 'docx', 'pdf'))[0]);
    expect(text).not.toContain('¿');
    for (const words of ['=1+1 <b>&', '100.000.000,00', 'Perbandingan kasus', 'Arus kas yang', 'Tingkat lapse tahunan'])
      expect(text).toContain(words);
    expect(Object.values(partsOf(await documentOf({ ...asked, format: 'XLSX' }))).join()).not.toMatch(/<f>=?1\+1/);
  });
});

test('a document counts against the limits, and is refused whole if a method cannot value a case', async () => {
  const messageOf = async (variables) =>
    (await server.ask(DOCUMENT, { format: 'XLSX', ...variables })).errors[0].message;
  expect(await messageOf({ inputs: Array(200).fill(COUPLE), methods: [{ netLevel: {} }] })).toContain('(rows)');
  expect(
    await messageOf({ inputs: [{ ...COUPLE, plan: 'LIFE_ANNUITY', deferment: 5 }], methods: [{ illinois: {} }] }),
  ).toMatch(/^methods\.0\.illinois/);
  expect(await messageOf({ inputs: [], methods: [] })).toMatch(/^inputs:/);
});
