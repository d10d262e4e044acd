import { choiceFault, refuseFault, wholeNumberFault } from '../faults.ts';
import type { Policy } from '../policy/policy.ts';
import type { Text } from '../text.ts';
import { basisLines } from '../workings/basis-lines.ts';
import { linesOf } from '../workings/policy-lines.ts';
import { fractionText, monthsIn } from '../workings/within-year.ts';
import { inReadingOrder, tex, type Working, working } from '../workings/working.ts';
import { INTERIMS, type Interim } from './row.ts';
import { Schedule } from './schedule.ts';
import { ScheduleLines } from './schedule-lines.ts';

/** The calculation of a policy's net premium, which is its last line. */
export function policyWorkings(policy: Policy): Working[] {
  return inReadingOrder([...basisLines(policy, 0), linesOf(policy).netPremium]);
}

function atAnniversary(lines: ScheduleLines, t: number): Working {
  const { policy, premiums, unfloored } = lines.schedule;
  const own = premiums.reserveWorking?.(t);
  if (own) return { ...own, value: unfloored[t] };
  return linesOf(policy).reserve(t, lines.prospective(t), unfloored[t], lines.mark);
}

function interimLabel(t: number, s: number): Text {
  const months = monthsIn(s);
  return months === null
    ? {
        en: `Reserve at duration ${t} + ${fractionText(s)}`,
        id: `Cadangan pada durasi ${t} + ${fractionText(s).replace('.', ',')}`,
      }
    : {
        en: `Reserve after month ${months} of year ${t + 1}`,
        id: `Cadangan akhir bulan ke-${months} pada tahun ke-${t + 1}`,
      };
}

function atAnyDuration(lines: ScheduleLines, duration: number, interim: Interim): Working {
  const { policy, premiums } = lines.schedule;
  const row = new Schedule(policy, premiums, false).at(duration, interim);
  const t = Math.floor(row.duration);
  const s = row.duration - t;
  if (s === 0) return atAnniversary(lines, t);
  const expression = lines.between(t, s, interim, (year) => atAnniversary(lines, year));
  return working(
    interimLabel(t, s),
    lines.reserveSymbol(`${t > 0 ? `${t}+` : ''}${fractionText(s)}`),
    expression,
    row.reserve,
  );
}

/** The calculation of the reserve at a duration, which is its last line. `2 + 3/12` is three months into the third year. */
export function scheduleWorkings(schedule: Schedule, duration: number, interim: Interim = 'EXACT'): Working[] {
  refuseFault(['interim'], choiceFault(interim, INTERIMS));
  const isBetween = Number.isFinite(duration) && !Number.isInteger(duration);
  if (!isBetween) refuseFault(['duration'], wholeNumberFault(duration, 0, schedule.policy.lastDuration));
  const lines = new ScheduleLines(schedule);
  const reserve = isBetween ? atAnyDuration(lines, duration, interim) : atAnniversary(lines, duration);
  const all = [...basisLines(schedule.policy, Math.floor(duration)), lines.netPremium, ...lines.ofMethod, reserve];
  if (schedule.floorAtZero) {
    const label = { en: 'Reserve, not below 0', id: 'Cadangan, paling rendah 0' };
    const floored = tex`\max\left(0, ${reserve}\right)`;
    all.push(working(label, `\\left(${reserve.symbol}\\right)^{+}`, floored, Math.max(0, reserve.value)));
  }
  return inReadingOrder(all);
}
