import { expect, test, vi } from 'vitest';
import { ask, POLICY, TABLES } from './ask.ts';

const MANY = 'query ($inputs: [PolicyInput!]!) { policies(inputs: $inputs) { netPremium schedule { reserves } } }';
const on = (table: string) => ({ ...POLICY, basis: { mortality: { table }, interest: 0.05 } });

test('1,000 policies on two tables make one batch', async () => {
  const find = vi.fn(TABLES.find);
  const inputs = Array.from({ length: 1000 }, (_, k) => on(k % 2 ? 'sult' : 'ilt'));
  const { data, errors } = await ask(MANY, { inputs }, { tables: { ...TABLES, find } });
  expect(errors).toBeUndefined();
  expect(data.policies).toHaveLength(1000);
  expect(find.mock.calls).toEqual([[['ilt', 'sult']]]);
});

test('aliases share a batch too', async () => {
  const find = vi.fn(TABLES.find);
  const query =
    'query ($a: PolicyInput!, $b: PolicyInput!) { a: policy(input: $a) { netPremium } b: policy(input: $b) { netPremium } }';
  await ask(query, { a: on('sult'), b: on('ilt') }, { tables: { ...TABLES, find } });
  expect(find.mock.calls).toEqual([[['sult', 'ilt']]]);
});

test('a bad policy costs the others nothing, and its error leads to the field', async () => {
  const bad = { ...POLICY, basis: { ...POLICY.basis, interest: 5 } };
  const { data, errors } = await ask(MANY, { inputs: [POLICY, bad, on('SULT'), POLICY] });
  expect(data.policies.map(Boolean)).toEqual([true, false, false, true]);
  expect(errors).toMatchObject([
    {
      path: ['policies', 1],
      message: expect.stringContaining('for 5% write 0.05'),
      extensions: { code: 'BAD_USER_INPUT', issues: [{ path: ['inputs', 1, 'basis', 'interest'] }] },
    },
    { path: ['policies', 2], message: expect.stringContaining('Did you mean sult?') },
  ]);
});

test('an explicit null means the default', async () => {
  const nulls = {
    ...POLICY,
    status: null,
    premiumTerm: null,
    premiumFrequency: null,
    benefitTiming: null,
    deferment: null,
    lives: [{ age: 34, sex: null, mortality: null, mortalityFactor: null }],
    basis: { ...POLICY.basis, fractionalAge: null, annuityApproximation: null, extrapolate: null },
  };
  const plain = await ask('query ($input: PolicyInput!) { policy(input: $input) { schedule { rows { reserve } } } }', {
    input: POLICY,
  });
  const query = `query ($input: PolicyInput!) { policy(input: $input) {
    schedule(method: { level: { floorAtZero: null } }) { rows(step: null, interim: null) { reserve } } } }`;
  expect(plain.data.policy.schedule.rows).toHaveLength(11);
  expect(await ask(query, { input: nulls })).toEqual(plain);
});

test('a policy gives back its reference, and its terms as valued', async () => {
  const query =
    'query ($inputs: [PolicyInput!]!) { policies(inputs: $inputs) { reference plan sumInsured term premiumTerm } }';
  const basis = { mortality: { deMoivre: { omega: 40 } }, interest: 0.05 };
  const inputs = [
    { ...POLICY, reference: '007', premiumTerm: 4 },
    { ...POLICY, plan: 'WHOLE_LIFE', term: null, premiumTerm: 20, basis },
  ];
  expect((await ask(query, { inputs })).data.policies).toEqual([
    { reference: '007', plan: 'ENDOWMENT', sumInsured: 1000, term: 10, premiumTerm: 4 },
    { reference: null, plan: 'WHOLE_LIFE', sumInsured: 1000, term: 6, premiumTerm: 6 },
  ]);
});

test('a note says whether it is a warning', async () => {
  const query = 'query ($input: PolicyInput!) { policy(input: $input) { notes { code warning } } }';
  const { data } = await ask(query, { input: { ...POLICY, lives: [{ age: 34, mortalityFactor: 150 }] } });
  expect(data.policy.notes).toContainEqual({ code: 'MORTALITY_FACTOR_LARGE', warning: true });
});
