import { checkMethod } from '@cadangan/conformance';
import { ilt, scheduleOf, scheduleWorkings, sult, valuePolicy } from '@cadangan/core';
import { expect, test } from 'vitest';
import method from '../src/index.ts';
import { grossPremium } from '../src/rule.ts';

const only = ({ terms }) =>
  terms.premiumFrequency !== 'CONTINUOUS' &&
  terms.annuityFrequency !== 'CONTINUOUS' &&
  terms.basis.annuityApproximation === 'EXACT' &&
  terms.survivorAnnuity === 0;

const scheduleFor = (input, options) => {
  const basis = { mortality: sult, interest: 0.05 };
  const policy = valuePolicy({ plan: 'ENDOWMENT', sumInsured: 1e5, term: 20, lives: [{ age: 40 }], basis, ...input });
  return scheduleOf(policy, grossPremium(policy, options));
};

const everything = ({ sumInsured: S, term }) => ({
  expenses: {
    initial: 0.01 * S,
    initialOfSum: 0.005,
    ofPremium: [0.4, 0.05],
    perPolicy: [0.002 * S, 0.001 * S],
    ofSum: [0.0005],
    perClaim: 0.003 * S,
    ofClaim: 0.01,
    inflation: 0.04,
  },
  lapses: [0.2, 0.1, 0.05],
  paidUpLapses: 0.02,
  surrenderValues: {
    ofSum: [0, 0.01],
    ofReserve: [0, 0.5, 0.9],
    basis: { mortality: { table: 'ilt' }, interest: 0.06 },
  },
  discount: term % 2 ? { spotRates: [0.04, 0.05, 0.055] } : undefined,
  asAt: (0.37 * term) % (term - 0.01),
});

test('Frees, Life Contingencies: a term policy with a claim expense', () => {
  const expenses = { perPolicy: [50, 6], ofSum: [0.005, 0.0005], perClaim: 25, ofClaim: 0.0001 };
  const schedule = scheduleFor(
    {
      plan: 'TERM',
      term: 10,
      lives: [{ age: 30 }],
      benefitTiming: 'IMMEDIATE',
      basis: { mortality: ilt, interest: 0.06 },
    },
    { expenses: { ...expenses, ofPremium: [0.82, 0.145, 0.145, 0.145, 0.145, 0.07] } },
  );
  expect(Math.abs(schedule.premiums.grossPremium - 385)).toBeLessThan(1);
  expect(schedule.reserves[5]).toBeCloseTo(-363, 0);
});

test('SOA FAM-L sample question 7.10: the gross premium is 977.60', () => {
  const options = { expenses: { perPolicy: [500, 50], ofPremium: [0.6, 0.02] } };
  const schedule = scheduleFor({ plan: 'WHOLE_LIFE', term: null, lives: [{ age: 45 }] }, options);
  expect(schedule.premiums.grossPremium).toBeCloseTo(977.6, 2);
  expect(scheduleWorkings(schedule, 1).map(({ symbol }) => symbol)).toEqual(
    expect.arrayContaining(['G', ...['G', 'D', 'L', 'W', 'E'].map((letter) => `\\mathrm{PV${letter}}_{1}`)]),
  );
});

test('With no assumptions it is net level', () => {
  const also = (schedule) => {
    const level = scheduleOf(schedule.policy);
    for (const duration of [0, 0.3, schedule.policy.lastDuration]) {
      expect(schedule.at(duration).reserve / schedule.policy.sumInsured).toBeCloseTo(
        level.at(duration).reserve / schedule.policy.sumInsured,
        8,
      );
    }
  };
  const isPriced = (policy) => only(policy) && policy.terms.grossPremium === null;
  expect(checkMethod(method, { only: isPriced, also, runs: 40 }).refused).toBe(0);
});

test('With every assumption, its present values and cash flows add up to the reserve', { timeout: 120_000 }, () => {
  const also = ({ premiums, policy, projection }) => {
    const { asAt } = projection.timeline;
    const values = premiums.presentValues();
    // The faster twin, against the projection that is written to be read.
    const plain = projection.steps.valuesAt(asAt.t, asAt.s);
    for (const name in values) expect((values[name] - plain[name]) / policy.sumInsured).toBeCloseTo(0, 9);
    const [years, months] = [premiums.cashFlows(), premiums.cashFlows('MONTH')];
    const quick = projection.fromValuation.years;
    expect(quick).toHaveLength(6 * years.length);
    for (const [column, name] of Object.keys(values).entries()) {
      const total = (rows) => rows.reduce((sum, row) => sum + row[name], 0) / policy.sumInsured;
      expect(total(months)).toBeCloseTo(total(years), 9);
      for (const row of years)
        expect((quick[6 * row.start + column + 1] - row[name]) / policy.sumInsured).toBeCloseTo(0, 9);
    }
  };
  const report = checkMethod(method, { only, options: everything, equivalence: false, also, runs: 40 });
  expect(report.valued).toBeGreaterThan(35);
});

test('Surrender at the whole reserve costs nothing', () => {
  const schedule = scheduleFor({}, { lapses: [0.3, 0.1], surrenderValues: { ofReserve: [1] } });
  expect(schedule.premiums.grossPremium).toBeCloseTo(schedule.policy.netPremium, 7);
  for (const [t, reserve] of scheduleOf(schedule.policy).reserves.entries())
    expect(schedule.reserves[t]).toBeCloseTo(reserve, 6);
  expect(schedule.notes()).toEqual([]);
});

test('A reserve rolls forward by its cash flows and interest', () => {
  const options = {
    expenses: { perPolicy: [300, 40], ofPremium: [0.3, 0.02] },
    lapses: [0.1],
    surrenderValues: { ofSum: [0.02] },
  };
  const schedule = scheduleFor({ grossPremium: 3300 }, options);
  const rows = schedule.premiums.cashFlows();
  for (let t = 0; t < 20; t++) {
    const { inForce, premiums, expenses, deathBenefits, surrenders } = rows[t];
    const closing = (inForce * schedule.reserves[t] + premiums - expenses) * 1.05 - deathBenefits - surrenders;
    expect(closing).toBeCloseTo(rows[t + 1].inForce * schedule.reserves[t + 1], 6);
  }
});

test('Lapses that are paid nothing give a warning, except on a term policy', () => {
  const codes = (plan) =>
    scheduleFor({ plan }, { lapses: [0.1] })
      .notes()
      .map(({ code }) => code);
  expect(codes('ENDOWMENT')).toContain('LAPSE_WITHOUT_VALUE');
  expect(codes('TERM')).not.toContain('LAPSE_WITHOUT_VALUE');
});

test.each([
  [{}, { lapses: [0.1, 5] }, /lapses\.1: .*For 5% write 0\.05/],
  [{}, { expenses: { ofPremium: [1] } }, /expenses\.ofPremium: These expenses take all/],
  [{}, { expenses: { perClaim: -1 } }, /expenses\.perClaim/],
  [{}, { asAt: 21 }, /asAt: Duration 21 is outside/],
  [
    {},
    { surrenderValues: { ofReserve: [1], basis: { mortality: sult, interest: 5 } } },
    /surrenderValues\.basis\.interest/,
  ],
  [{ premiumFrequency: 'CONTINUOUS' }, {}, /CONTINUOUS premiums/],
])('It refuses %j with %j', (input, options, message) => {
  expect(() => scheduleFor(input, options)).toThrow(message);
});
