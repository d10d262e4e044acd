import { type Schedule, scheduleOf, sult, valuePolicy } from 'cadangan';
import { grossPremium } from 'cadangan/methods';
import { ASSUMPTIONS, bareGrossPremium, durationOf, premiumOf } from './bare-projection.ts';
import { inTurns, type Line, rateOf, requireSame } from './measure.ts';
import { ageOf, INTEREST, POLICIES, termOf, VARIED_SUMS } from './workload.ts';

const { expenses, lapses, discount } = ASSUMPTIONS;

function scheduleFor(k: number, term: number, asAt: number): Schedule {
  const policy = valuePolicy({
    plan: 'ENDOWMENT',
    sumInsured: VARIED_SUMS[k],
    grossPremium: premiumOf(k),
    term,
    lives: [{ age: ageOf(k) }],
    premiumFrequency: 'MONTHLY',
    basis: { mortality: sult, interest: INTEREST },
  });
  return scheduleOf(policy, grossPremium(policy, { expenses, lapses, discount, asAt }));
}

function reserveTotal(): number {
  let total = 0;
  for (let k = 0; k < POLICIES; k++) total += scheduleFor(k, termOf(k), durationOf(k)).at(durationOf(k)).reserve;
  return total;
}

/** Reads the reserve of every month, and gives how many there were. */
function everyMonth(term: number): number {
  const rows = scheduleFor(0, term, 0).rows('MONTH');
  if (!rows.every(({ reserve }) => Number.isFinite(reserve))) throw new Error('A month has no reserve.');
  return rows.length;
}

export async function grossPremiumLines(): Promise<Line[]> {
  const expected = bareGrossPremium();
  const checked = (total: () => number) => (): number => {
    requireSame('The gross premium reserves', total(), expected, 1e-3);
    return POLICIES;
  };
  const works = [checked(bareGrossPremium), checked(reserveTotal), () => everyMonth(10), () => everyMonth(80)];
  const [bare, ours, short, long] = await inTurns(
    works.map((work) => () => rateOf(work, 0.5)),
    7,
  );
  return [
    {
      work: 'Gross premium, monthly, at a date',
      baseline: 'bare loop',
      unit: 'policies',
      ourRate: ours,
      baselineRate: bare,
      target: 0.3,
    },
    // Time in proportion to the square of the months would give 0.125.
    {
      work: 'Gross premium, every month of 80 years',
      baseline: 'of 10 years',
      unit: 'months',
      ourRate: long,
      baselineRate: short,
      target: 0.7,
    },
  ];
}
