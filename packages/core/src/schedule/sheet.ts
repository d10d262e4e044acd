import { refuseFault, wholeNumberFault } from '../faults.ts';
import type { Policy } from '../policy/policy.ts';
import { linesOf, reserveWorking } from '../workings/policy-lines.ts';
import {
  type Expression,
  given,
  inReadingOrder,
  type Quantity,
  sumOf,
  tex,
  type Working,
  working,
} from '../workings/working.ts';
import type { Schedule } from './schedule.ts';

/** The calculation of a policy's net premium, which is its last line. */
export function policyWorkings(policy: Policy): Working[] {
  return inReadingOrder([linesOf(policy).netPremium]);
}

/** One term for each run of years with the same premium, named after the line that gave that premium. */
function premiumsExpression(schedule: Schedule, t: number, named: readonly Quantity[]): Expression {
  const { policy } = schedule;
  const terms: Expression[] = [];
  for (let from = t, to = t + 1; from < policy.term; from = to++) {
    const premium = schedule.valuationPremium(from);
    while (to < policy.term && schedule.valuationPremium(to) === premium) to++;
    if (premium === 0) continue;
    const quantity = named.find(({ value }) => value === premium) ?? given(`\\pi_{${from + 1}}`, premium);
    terms.push(tex`${quantity} \cdot ${linesOf(policy).functions.annuity(t, from, to)}`);
  }
  return sumOf(terms);
}

function prospectiveReserve(schedule: Schedule, t: number, named: readonly Quantity[]): Working {
  const { pvBenefits, pvPremiums } = schedule.at(t);
  const benefits = working(
    {
      en: `Present value of future benefits at duration ${t}`,
      id: `Nilai sekarang manfaat yang akan datang pada durasi ${t}`,
    },
    `\\mathrm{PVB}_{${t}}`,
    linesOf(schedule.policy).benefitsFrom(t),
    pvBenefits,
  );
  const premiums = working(
    {
      en: `Present value of future valuation premiums at duration ${t}`,
      id: `Nilai sekarang premi valuasi yang akan datang pada durasi ${t}`,
    },
    `\\mathrm{PVP}_{${t}}`,
    premiumsExpression(schedule, t, named),
    pvPremiums,
  );
  return reserveWorking(t, tex`${benefits} - ${premiums}`, schedule.unfloored[t]);
}

/** The calculation of the reserve at an anniversary, which is its last line. */
export function scheduleWorkings(schedule: Schedule, duration: number): Working[] {
  const { policy, premiums } = schedule;
  refuseFault(['duration'], wholeNumberFault(duration, 0, policy.lastDuration));
  const { netPremium } = linesOf(policy);
  const ofMethod = premiums.workings?.() ?? [];
  const named = [netPremium, ...inReadingOrder(ofMethod).reverse()];
  const own = premiums.reserveWorking?.(duration);
  const reserve = own ? { ...own, value: schedule.unfloored[duration] } : prospectiveReserve(schedule, duration, named);
  const lines = [netPremium, ...ofMethod, reserve];
  if (schedule.floorAtZero) {
    const label = { en: 'Reserve, not below 0', id: 'Cadangan, paling rendah 0' };
    lines.push(
      working(label, `${reserve.symbol}^{+}`, tex`\max\left(0, ${reserve}\right)`, Math.max(0, reserve.value)),
    );
  }
  return inReadingOrder(lines);
}
