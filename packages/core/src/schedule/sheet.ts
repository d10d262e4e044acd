import { choiceFault, refuseFault, wholeNumberFault } from '../faults.ts';
import { INTERIMS, type Interim, momentOf } from '../policy/moment.ts';
import type { Policy } from '../policy/policy.ts';
import type { Text } from '../text.ts';
import { basisLines } from '../workings/basis-lines.ts';
import { linesOf } from '../workings/policy-lines.ts';
import { fractionText, monthsIn } from '../workings/within-year.ts';
import { inReadingOrder, type Operand, tex, type Working, working } from '../workings/working.ts';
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
  return linesOf(policy).reserve(t, lines.ownReserve(t, 0) ?? lines.prospective(t), unfloored[t], lines.mark);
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
  // A projection has no use for the net premium.
  const premium = schedule.projection ? [] : [lines.netPremium];
  const all = [...basisLines(schedule.policy, Math.floor(duration)), ...premium, ...lines.ofMethod, reserve];
  if (schedule.floorAtZero) {
    const label = { en: 'Reserve, not below 0', id: 'Cadangan, paling rendah 0' };
    const floored = tex`\max\left(0, ${reserve}\right)`;
    all.push(working(label, `\\left(${reserve.symbol}\\right)^{+}`, floored, Math.max(0, reserve.value)));
  }
  return inReadingOrder(all);
}

/**
 * A schedule's reserves as parts of another method's formulas. `mark` tells their symbols from that
 * method's own, and `name` their labels.
 */
export function reserveFormulas(
  schedule: Schedule,
  mark: string,
  name: Text = { en: mark, id: mark },
): (duration: number, interim?: Interim) => Operand {
  const lines = new ScheduleLines(schedule, mark);
  const known: Working[] = [];
  const lineAt = (t: number): Working => {
    if (!known[t]) {
      const line = atAnniversary(lines, t);
      known[t] = { ...line, label: { en: `${line.label.en} (${name.en})`, id: `${line.label.id} (${name.id})` } };
    }
    return known[t];
  };
  return (duration, interim = 'EXACT') => {
    const { t, s } = momentOf(schedule.policy, duration, 'duration');
    return s === 0 ? lineAt(t) : tex`\left(${lines.between(t, s, interim, lineAt)}\right)`;
  };
}
