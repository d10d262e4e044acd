import { type Policy, scheduleOf, sult, type ValuationPremiums, valuePolicy } from 'cadangan';
import { illinois, netLevel } from 'cadangan/methods';
import { bareIllinois, bareJointMonthly, bareNetLevel, PARTNER_OLDER_BY } from './bare-loop.ts';
import { inTurns, type Line, rateOf, requireSame } from './measure.ts';
import { ageOf, INTEREST, POLICIES, RESERVE_TOTAL, SUM_INSURED, termOf, VARIED_SUMS } from './workload.ts';

/** The workload through the public API, from building each input to reading each reserve. */
function reserveTotal(method: (policy: Policy) => ValuationPremiums, jointMonthly: boolean): number {
  let total = 0;
  for (let k = 0; k < POLICIES; k++) {
    const age = ageOf(k);
    const policy = valuePolicy({
      plan: 'ENDOWMENT',
      sumInsured: VARIED_SUMS[k],
      term: termOf(k),
      lives: jointMonthly ? [{ age }, { age: age + PARTNER_OLDER_BY }] : [{ age }],
      premiumFrequency: jointMonthly ? 'MONTHLY' : 'ANNUAL',
      basis: { mortality: sult, interest: INTEREST },
    });
    const { reserves } = scheduleOf(policy, method(policy));
    for (let t = 0; t < reserves.length; t++) total += reserves[t];
  }
  return total;
}

export async function coreLines(): Promise<Line[]> {
  requireSame('The bare loop', bareNetLevel(new Float64Array(POLICIES).fill(SUM_INSURED)), RESERVE_TOTAL, 1e-3);
  const contenders: [string, () => number, number][] = [
    ['The bare loop', bareNetLevel, bareNetLevel()],
    ['Net level', () => reserveTotal(netLevel, false), bareNetLevel()],
    ['Illinois', () => reserveTotal(illinois, false), bareIllinois()],
    ['Two lives, monthly', () => reserveTotal(netLevel, true), bareJointMonthly()],
  ];
  const [bare, level, modified, joint] = await inTurns(
    contenders.map(
      ([name, total, expected]) =>
        () =>
          rateOf(() => {
            requireSame(name, total(), expected, 1e-3);
            return POLICIES;
          }, 0.5),
    ),
    7,
  );
  const line = { unit: 'policies', target: 0.2 };
  return [
    { ...line, work: 'Core, net level', baseline: 'bare loop', ourRate: level, baselineRate: bare },
    {
      ...line,
      work: 'Core, Illinois',
      baseline: 'our net level',
      ourRate: modified,
      baselineRate: level,
      target: 0.55,
    },
    { ...line, work: 'Core, two lives, monthly', baseline: 'our net level', ourRate: joint, baselineRate: level },
  ];
}
