import { expect, test } from 'vitest';
import { durationBetween, isIsoDate, scheduleOf, tmi2019, valueAtDate } from '../src/index.ts';

test.each([
  ['2020-01-15', '2025-01-15', 60],
  ['2023-07-01', '2025-12-31', 29 + 30 / 31],
  ['2019-01-31', '2019-02-28', 1],
  ['2019-01-31', '2019-02-27', 27 / 28],
  ['2019-01-31', '2019-03-30', 1 + 30 / 31],
  ['2020-02-29', '2021-02-28', 12],
  ['2020-02-29', '2025-12-31', 70 + 2 / 31],
])('From %s to %s is %s months', (start, date, months) => {
  expect(durationBetween(start, date) * 12).toBeCloseTo(months, 12);
});

test('Only real dates are dates', () => {
  expect(['2024-02-29', '2023-02-29', '2100-02-29', '2024-13-01', '2024-1-1', '2024-04-00'].map(isIsoDate)).toEqual([
    true,
    false,
    false,
    false,
    false,
    false,
  ]);
});

test.each([
  ['2019-12-31', {}, 'NOT_STARTED', null],
  ['2020-01-01', {}, 'IN_FORCE', 0],
  ['2030-01-01', {}, 'IN_FORCE', 1000],
  ['2030-01-02', {}, 'EXPIRED', null],
  ['2027-01-01', { lives: [{ age: 105, sex: 'MALE' }] }, 'FAILED', null],
  ['2030-01-01', { count: 2.5 }, 'IN_FORCE', 2500],
  ['2019-12-31', { policyStatus: 'TERMINATED' }, 'TERMINATED', null],
  ['2025-01-01', { lives: [{ age: 40 }] }, 'FAILED', null],
])('On %s a ten-year endowment from 2020 with %j is %s', (date, changes, state, reserve) => {
  const policy = {
    policyId: '007',
    issueDate: '2020-01-01',
    plan: 'ENDOWMENT',
    sumInsured: 1000,
    term: 10,
    lives: [{ age: 40, sex: 'MALE' }],
    ...changes,
  };
  const result = valueAtDate(policy, {
    date,
    basis: { mortality: tmi2019, interest: 0.05 },
    method: (valued) => scheduleOf(valued),
    interim: 'EXACT',
  });
  expect(result).toMatchObject({ policyId: '007', state, reserve });
  expect(result.error !== null).toBe(state === 'FAILED');
});
