import { scheduleOf, sult, valuePolicy } from '@cadangan/core';
import { expect, test } from 'vitest';
import { reservesAreProspective } from '../src/laws.ts';

test.each(['benefits', 'carry'])(
  'Reserves are not prospective if core’s own recursion is wrong in its %s',
  (column) => {
    const basis = { mortality: sult, interest: 0.05 };
    const policy = valuePolicy({ plan: 'ENDOWMENT', sumInsured: 1000, term: 20, lives: [{ age: 40 }], basis });
    reservesAreProspective(scheduleOf(policy));

    policy.years[column][5] *= 1.001;
    const schedule = scheduleOf(policy);
    // The schedule still agrees with itself, so only a separate sum can tell.
    for (const row of schedule.rows()) expect(row.reserve).toBeCloseTo(row.pvBenefits - row.pvPremiums, 9);
    expect(() => reservesAreProspective(schedule)).toThrow(/equals the prospective/);
  },
);
