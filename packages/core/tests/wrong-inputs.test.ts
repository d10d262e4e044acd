import { expect, test } from 'vitest';
import { builtInTables, reconcile, scheduleOf, spreadAllowance, sult } from '../src/index.ts';
import { codes, refusal, sample } from './sample.ts';

const tmi = builtInTables.find(({ id }) => id === 'tmi-2019');
const [man, woman] = [
  { age: 40, sex: 'MALE' },
  { age: 37, sex: 'FEMALE' },
];
const policyWith = ({ basis = {}, ...changes } = {}) =>
  sample({ sumInsured: 1e8, lives: [man], ...changes, basis: { mortality: tmi, ...basis } });
const spread = (years) => (policy) => scheduleOf(policy, spreadAllowance(policy, 2e6, years));
const search = { method: spread(10), otherMethods: [{ name: 'Five years', apply: spread(5) }], tables: builtInTables };
const columnFor = (changes, method = search.method) => method(policyWith(changes)).reserves.slice(1).map(Math.round);
const causes = (reserves, changes = {}) => reconcile(search.method(policyWith(changes)), { reserves }, search).notes;

test.each([
  ['OTHER_SEX', 'female, not male', { lives: [{ ...man, sex: 'FEMALE' }] }],
  ['OTHER_AGE', '41, not 40', { lives: [{ ...man, age: 41 }] }],
  ['OTHER_AGE', '39, not 40', { lives: [{ ...man, age: 39 }] }],
  ['OTHER_INTEREST', '5.75%, not 5%', { basis: { interest: 0.0575 } }],
  ['OTHER_TABLE', sult.name, { basis: { mortality: sult } }],
])('%s is found: %s', (code, words, changes) => {
  const [found, ...rest] = causes(columnFor(changes));
  expect([found.code, rest]).toEqual([code, []]);
  expect(found.message.en).toContain(`: ${words}.`);
});

test('Another method is found', () => {
  expect(causes(columnFor({}, spread(5)))[0].message.id).toBe('Kolom Anda benar untuk metode lain: Five years.');
});

test('Of a couple, one life or both may be wrong', () => {
  const said = (lives) => causes(columnFor({ lives }), { lives: [man, woman] }).map(({ message }) => message.en);
  expect(said([man, { ...woman, sex: 'MALE' }])).toEqual([expect.stringContaining('male + male, not male + female')]);
  expect(said([man, woman].map((life) => ({ ...life, age: life.age + 1 })))).toEqual([
    expect.stringContaining('41 + 38, not 40 + 37'),
  ]);
});

test.each([{}, { plan: 'TERM' }, { plan: 'WHOLE_LIFE', term: null }, { premiumTerm: 10, premiumFrequency: 'MONTHLY' }])(
  'Any usual interest rate is found for %o',
  (plan) => {
    for (const percent of [0, 1, 2.5, 3.125, 4.99, 6, 8.25, 12, 15]) {
      const [found] = causes(columnFor({ ...plan, basis: { interest: percent / 100 } }), plan);
      expect(found?.message.en).toContain(`: ${percent}%,`);
    }
  },
);

test('A column that is too long because the life is younger is explained, not refused', () => {
  const plan = { plan: 'WHOLE_LIFE', term: null };
  expect(codes(causes(columnFor({ ...plan, lives: [{ ...man, age: 39 }] }), plan))).toEqual(['OTHER_AGE']);
});

test.each([
  ['two wrong inputs', columnFor({ lives: [{ age: 41, sex: 'FEMALE' }] })],
  ['an age off by two', columnFor({ lives: [{ ...man, age: 42 }] })],
  ['the other sex but for one cell', columnFor({ lives: [{ ...man, sex: 'FEMALE' }] }).with(7, 1e7)],
  ['another rate but for one cell', columnFor({ basis: { interest: 0.06 } }).with(7, 1e7)],
  ['one figure, which some rate always fits', columnFor({ basis: { interest: 0.06 } }).slice(0, 1)],
])('No input is blamed for %s', (_, reserves) => {
  expect(causes(reserves)).toEqual([]);
});

test('A search needs the method that made the schedule', () => {
  const reserves = columnFor({ lives: [woman] }, scheduleOf);
  expect(() => reconcile(search.method(policyWith()), { reserves }, {})).toThrow(/`method`/);
});

test('A monthly column is matched, and its slips and wrong inputs are named', () => {
  const monthly = { premiumFrequency: 'MONTHLY', term: 12 };
  const schedule = search.method(policyWith(monthly));
  const months = (one, interim = 'EXACT') => one.rows('MONTH', interim).map(({ reserve }) => reserve);
  const check = (reserves) => reconcile(schedule, { reserves, step: 'MONTH' }, search);
  const right = months(schedule).slice(1);

  const { matches, rows } = check(right);
  expect([matches, rows.length, rows[12].duration, rows[12].impliedPremium]).toEqual([true, 144, 13, null]);
  expect(rows[23].impliedPremium).toBeCloseTo(schedule.renewalPremium, 4);
  expect(check(right.with(29, 1))).toMatchObject({ firstDifference: 30, notes: [{ code: 'STRAY_MONTH' }] });
  expect(codes(check(months(schedule)).notes)).toEqual(['SHIFTED_BY_A_MONTH']);
  expect(codes(check(months(schedule, 'LINEAR').slice(1)).notes)).toContain('OTHER_INTERIM');
  const paid = right.map((reserve, index) => reserve + schedule.valuationPremium((index + 1) / 12) / 12);
  expect(codes(check(paid).notes)).toEqual(['AFTER_PREMIUM']);
  const older = search.method(policyWith({ ...monthly, lives: [{ ...man, age: 41 }] }));
  expect(codes(check(months(older).slice(1)).notes)).toEqual(['OTHER_AGE']);
  expect(refusal(() => check([...right, 1, 2])).reserves).toMatch(/ends at 144/);
});
