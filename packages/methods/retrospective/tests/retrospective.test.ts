import { checkMethod } from '@cadangan/conformance';
import { commutation, scheduleOf, scheduleWorkings, sult, valuePolicy } from '@cadangan/core';
import { expect, test } from 'vitest';
import method from '../src/index.ts';
import { retrospective } from '../src/rule.ts';

const lives = [{ age: 20 }];
const basisAt = (interest) => ({ mortality: sult, interest });
const scheduleFor = (input) => {
  const policy = valuePolicy({ plan: 'WHOLE_LIFE', sumInsured: 1000, lives, basis: basisAt(0.05), ...input });
  return scheduleOf(policy, retrospective(policy));
};

test('Retrospective equals prospective', () => {
  expect(checkMethod(method).refused).toBe(0);
});

test('A plain policy’s reserve and working are the papers’ (P·(Nx − Nx+t) − S·(Mx − Mx+t))/Dx+t', () => {
  const schedule = scheduleFor({ plan: 'ENDOWMENT', term: 20 });
  const { 0: x, 7: later } = commutation({ lives, basis: basisAt(0.05) });
  const expected = (schedule.policy.netPremium * (x.Nx - later.Nx) - 1000 * (x.Mx - later.Mx)) / later.Dx;
  expect(schedule.premiums.reserves[7]).toBeCloseTo(expected, 10);
  expect(schedule.notes()).toEqual([]);
  const [u, k, reserve] = scheduleWorkings(schedule, 7).slice(-3);
  expect([u.formula, k.formula]).toEqual(['\\frac{N_{20} - N_{27}}{D_{27}}', '\\frac{M_{20} - M_{27}}{D_{27}}']);
  expect(reserve.formula).toContain('\\cdot {}_{7}u_{20} - S \\cdot {}_{7}k_{20}');
});

test.each([0.05, -0.09])('At %s interest it hands over before rounding shows, and says so', (interest) => {
  const schedule = scheduleFor({ basis: basisAt(interest) });
  expect(schedule.notes().map(({ code }) => code)).toContain('RETROSPECTIVE_UNSTABLE');
  for (const [t, reserve] of scheduleOf(schedule.policy).reserves.entries()) {
    expect(schedule.reserves[t]).toBeCloseTo(reserve, 5);
  }
});

test('It hands over at the first duration whose divisor is below a millionth', () => {
  const columns = commutation({ lives, basis: basisAt(0.05) });
  expect(scheduleFor({}).premiums.reserves).toHaveLength(columns.findIndex(({ Dx }) => Dx / columns[0].Dx < 1e-6));
});

test('It refuses extrapolate, under which no recursion holds', () => {
  const basis = { ...basisAt(0.05), fractionalAge: 'BALDUCCI', extrapolate: true };
  expect(() => scheduleFor({ plan: 'TERM', term: 5, basis })).toThrow(/extrapolate/);
});
