import { expect, test } from 'vitest';
import { reconcile, scheduleOf, spreadAllowance } from '../src/index.ts';
import { codes, refusal, sample } from './sample.ts';

const policy = sample({ sumInsured: 100_000_000 });
const schedule = scheduleOf(policy, spreadAllowance(policy, 2_500_000, 10));
const right = schedule.reserves.slice(1);
const rounded = (values, places) => values.map((value) => Number(value.toFixed(places)));

test('Right figures match, and imply the valuation premiums', () => {
  const result = reconcile(schedule, { reserves: rounded(right, 2) });
  expect(result).toMatchObject({ matches: true, firstDifference: null, notes: [] });
  for (const { duration, impliedPremium } of result.rows)
    expect(impliedPremium).toBeCloseTo(schedule.valuationPremium(duration - 1), 1);
});

test.each([
  ['SHIFTED_BY_A_YEAR', schedule.reserves.slice(0, -1)],
  ['SHIFTED_BY_A_YEAR', schedule.reserves],
  ['SHIFTED_BY_A_YEAR', right.slice(1)],
  [
    'PER_UNIT',
    rounded(
      right.map((reserve) => reserve / 1e8),
      4,
    ),
  ],
  [
    'PER_MILLE',
    rounded(
      right.map((reserve) => reserve / 1e5),
      2,
    ),
  ],
  ['ALLOWANCE_LOST', scheduleOf(policy).reserves.slice(1)],
  ['AFTER_PREMIUM', right.map((reserve, index) => reserve + schedule.valuationPremium(index + 1))],
  ['STRAY_YEAR', right.with(10, right[10] + 266_972)],
])('%s is recognized (%#)', (code, reserves) => {
  const result = reconcile(schedule, { reserves });
  expect(result.matches).toBe(false);
  expect(codes(result.notes)).toEqual([code]);
});

test.each([
  ['figures 1% too high', right.map((reserve) => reserve * 1.01)],
  ['a column of zeros', right.map(() => 0)],
  ['a shift that does not hold throughout', schedule.reserves.slice(0, -1).with(12, 5)],
  ['two stray years', right.with(3, 1).with(9, 1)],
  [
    'per-unit figures rounded to nothing',
    rounded(
      right.map((reserve) => reserve / 1e8),
      0,
    ),
  ],
])('No cause is named for %s', (_, reserves) => {
  expect(reconcile(schedule, { reserves })).toMatchObject({ matches: false, notes: [] });
});

test('Nulls are skipped, and leave the next premium unknown', () => {
  const { rows, firstDifference } = reconcile(schedule, {
    reserves: [right[2], null, right[4] + 101],
    firstDuration: 3,
  });
  expect(rows.map(({ duration, impliedPremium }) => [duration, impliedPremium])).toEqual([
    [3, null],
    [5, null],
  ]);
  expect(firstDifference).toBe(5);
  expect(reconcile(schedule, { reserves: [right[0] + 101], tolerance: 200 }).matches).toBe(true);
});

test('A column that is empty, or too long for no known reason, is refused', () => {
  expect(refusal(() => reconcile(schedule, { reserves: [null] }))).toHaveProperty('reserves');
  expect(refusal(() => reconcile(schedule, { reserves: [...right, 1] })).reserves).toMatch(/ends at 20/);
});
