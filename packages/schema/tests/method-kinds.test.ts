// What a stranger's method can do beyond a premium for each year.
import { expect, test } from 'vitest';
import { defineMethod, levelPremiums, onBasis, scheduleOf, withReserves } from '../src/plugin-api.ts';
import { apiWith, ask, level, POLICY } from './ask.ts';

/** Holds a blend of the net level reserves on several bases. */
const blend = defineMethod({
  ...level,
  id: 'blend',
  options: (t) => ({
    parts: t.groupList({
      required: true,
      options: { weight: t.float({ defaultValue: 1 }), basis: t.basis({ required: true }) },
    }),
  }),
  apply(policy, { parts }) {
    const schedules = parts.map(({ basis }, index) => scheduleOf(onBasis(policy, basis, ['parts', index, 'basis'])));
    return withReserves(levelPremiums(policy), (duration) =>
      parts.reduce((sum, { weight }, index) => sum + weight * schedules[index].at(duration).reserve, 0),
    );
  },
});

const api = apiWith(blend);
const basisOf = (table: string, interest: number) => ({ mortality: { table }, interest });
const scheduleIn = (selection: string, method: object, basis = POLICY.basis) =>
  ask(
    `query ($input: PolicyInput!, $method: MethodInput) { policy(input: $input) { schedule(method: $method) { ${selection} } } }`,
    { input: { ...POLICY, basis }, method },
    { api },
  );

const FIGURES = 'reserves at(duration: 3.4) { reserve }';
const figuresOf = ({ data }) => [...data.policy.schedule.reserves, data.policy.schedule.at.reserve];
const parts = [{ weight: 0.25, basis: basisOf('ilt', 0.03) }, { basis: basisOf('sult', 0.07) }];

test('a list of groups holds bases, and a method’s own reserves hold between anniversaries too', async () => {
  const [one, other] = await Promise.all(
    parts.map(async ({ basis }) => figuresOf(await scheduleIn(FIGURES, { level: {} }, basis))),
  );
  expect(figuresOf(await scheduleIn(FIGURES, { blend: { parts } }))).toEqual(
    one.map((reserve, index) => expect.closeTo(0.25 * reserve + other[index], 9)),
  );
});

test('the working and the check of a spreadsheet follow those reserves', async () => {
  const figures = figuresOf(await scheduleIn(FIGURES, { blend: { parts } }));
  const { data } = await scheduleIn(
    `workings(duration: 4) { value } reconcile(reserves: [${figures.slice(1, -1)}]) { firstDifference }`,
    { blend: { parts } },
  );
  expect(data.policy.schedule.workings.at(-1).value).toBe(figures[4]);
  expect(data.policy.schedule.reconcile.firstDifference).toBeNull();
});

test.each([
  [basisOf('nowhere', 0.05), ['mortality', 'table']],
  [basisOf('sult', 5), ['interest']],
  [{ mortality: { rates: { firstAge: 34, qx: [0.01, 0.02] } }, interest: 0.05 }, ['mortality']],
])('a fault in %j is placed within its option', async (basis, path) => {
  const { errors } = await scheduleIn('reserves', { blend: { parts: [parts[0], { basis }] } });
  expect(errors[0].extensions.issues[0].path).toEqual(['method', 'blend', 'parts', 1, 'basis', ...path]);
});
