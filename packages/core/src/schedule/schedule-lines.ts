// A schedule's premiums and reserves as lines. A working and a workbook are both made from these.

import type { Interim } from '../policy/moment.ts';
import { PAYMENTS_A_YEAR } from '../policy/terms.ts';
import { reserveExpression } from '../projection/lines.ts';
import { dueAtStart } from '../workings/benefit-lines.ts';
import { linesOf, type PolicyLines } from '../workings/policy-lines.ts';
import { given, identityOf, type Quantity } from '../workings/quantity.ts';
import { abridged, sumOf } from '../workings/sums.ts';
import { fraction, fractionText, WithinYear } from '../workings/within-year.ts';
import {
  type Expression,
  formulaOf,
  inReadingOrder,
  joined,
  type Operand,
  tex,
  type Working,
} from '../workings/working.ts';
import type { Schedule } from './schedule.ts';

export class ScheduleLines {
  readonly schedule: Schedule;
  readonly netPremium: Working;
  /** The method's mark on its symbols. */
  readonly mark: string;
  /** Undefined if the method does not say whether it has any. */
  readonly tests: readonly Working[] | undefined;
  /** The method's own lines, its tests first. */
  readonly ofMethod: readonly Working[];
  private readonly lines: PolicyLines;
  /** The method's lines and all that they use. */
  private readonly named: readonly Working[];
  private readonly premiums: (Quantity | null)[] = [];

  constructor(schedule: Schedule, mark = schedule.premiums.symbolMark) {
    const { policy, premiums } = schedule;
    this.schedule = schedule;
    this.lines = linesOf(policy);
    this.netPremium = this.lines.netPremium;
    this.mark = mark ?? (schedule.modificationPeriod > 0 ? 'mod' : '');
    this.tests = premiums.premiumTests?.();
    this.ofMethod = [...(this.tests ?? []), ...(premiums.workings?.(this.mark) ?? [])];
    this.named = inReadingOrder([this.netPremium, ...this.ofMethod]);
    for (let t = 0; t < policy.term; t++) this.premiums.push(this.namePremium(t));
  }

  /** The net premiums of the reference policies that the method uses. */
  get referencePremiums(): Working[] {
    return this.named.filter((line) => identityOf(line)?.name === 'netPremium' && line !== this.netPremium);
  }

  reserveSymbol(duration: number | string): string {
    return this.lines.reserveSymbol(duration, this.mark);
  }

  /** The valuation premium of the year from `t`; null where there is none. */
  premiumIn(t: number): Quantity | null {
    return this.premiums[t] ?? null;
  }

  /** The value at `t` of the valuation premiums to come. */
  premiumsFrom(t: number): Expression {
    return sumOf(this.premiumTerms(t));
  }

  /** The formula of the exact reserve at `t + s`, where that does not follow from the premiums; otherwise null. */
  ownReserve(t: number, s: number): Expression | Quantity | null {
    const { schedule } = this;
    const { own, projection, isListed } = schedule;
    const asGiven = (): Quantity => given('V_{\\mathrm{given}}', schedule.exactReserve(t, s));
    if (own) return own.explain?.(t + s) ?? asGiven();
    if (projection) return reserveExpression(projection, { t, s });
    return isListed && s === 0 ? asGiven() : null;
  }

  /** Benefits less premiums. */
  prospective(t: number): Expression {
    return joined([this.lines.benefitsFrom(t), ...this.premiumTerms(t)], ' - ');
  }

  /** The reserve at `t + s`, from those at the anniversaries around it. */
  between(t: number, s: number, interim: Interim, reserveAt: (t: number) => Quantity): Expression {
    const { policy } = this.schedule;
    const { deathBenefit } = this.lines.year(t);
    const canSurvive = t < policy.lastDuration;
    const premium = this.premiumIn(t);
    if (interim !== 'EXACT' || this.schedule.isListed) {
      const due = dueAtStart(policy, t);
      const opening = due.length > 0 ? tex`\left(${joined([reserveAt(t), ...due], ' - ')}\right)` : reserveAt(t);
      const closing = canSurvive ? reserveAt(t + 1) : deathBenefit;
      const linear = tex`${fraction(1 - s)} \cdot ${opening} + ${fraction(s)} \cdot ${closing}`;
      const f = PAYMENTS_A_YEAR[policy.terms.premiumFrequency];
      const unearned = interim !== 'LINEAR_PLUS_UNEARNED' || f === Infinity ? 0 : Math.ceil(s * f - 1e-12) / f - s;
      return premium && unearned > 1e-12 ? tex`${linear} + ${fraction(unearned)} \cdot ${premium}` : linear;
    }
    const own = this.ownReserve(t, s);
    if (own) return tex`${own}`;
    const rest = new WithinYear(this.lines, t, s);
    const { years } = policy;
    const others = years.failureCost(t, s) - deathBenefit.value * years.units.death(t, s);
    const installments = years.installmentsFrom(t, s) > 0 && rest.annuity(policy.terms.annuityFrequency);
    const benefits = sumOf([
      ...(installments ? [tex`${this.lines.sumInsured} \cdot ${installments}`] : []),
      ...(deathBenefit.value === 0 ? [] : [tex`${deathBenefit} \cdot ${rest.insurance}`]),
      ...(others === 0 ? [] : [given(`B_{${t}+${fractionText(s)}}`, others)]),
      ...(canSurvive ? [tex`${rest.endowment} \cdot ${reserveAt(t + 1)}`] : []),
    ]);
    const annuity = premium && rest.annuity(policy.terms.premiumFrequency);
    return premium && annuity ? tex`${benefits} - ${premium} \cdot ${annuity}` : benefits;
  }

  /** One term for each run of years with the same premium. */
  private premiumTerms(t: number): Operand[] {
    const { premiums } = this;
    const terms: Expression[] = [];
    for (let from = t, to = t + 1; from < premiums.length; from = to++) {
      const premium = premiums[from];
      while (to < premiums.length && premiums[to] === premium) to++;
      if (premium) terms.push(tex`${premium} \cdot ${this.lines.functions.annuity(t, from, to)}`);
    }
    return abridged(terms);
  }

  /**
   * The line that says it is the year's premium, or else the only one with its value. Where two have that value, a
   * workbook could follow the wrong one once they part, so the premium is only given.
   */
  private namePremium(t: number): Quantity | null {
    const value = this.schedule.valuationPremium(t);
    const equal = this.named.filter((line) => line.value === value);
    const yearsOf = (line: Working) => (identityOf(line)?.name === 'premium' ? identityOf(line)?.at : undefined);
    const declared = equal.find((line) => {
      const [from, to] = yearsOf(line) ?? [0, 0];
      return from <= t && t < to;
    });
    if (declared) return declared;
    if (value === 0) return null;
    const undeclared = equal.filter((line) => !yearsOf(line));
    // `α = c` is two lines with one value, but the first only renames the second.
    const distinct = undeclared.filter((line) => !undeclared.some((other) => formulaOf(other) === line));
    if (distinct.length === 1) return distinct[0];
    if (distinct.includes(this.netPremium) && distinct.every((line) => identityOf(line))) return this.netPremium;
    return this.premiums[t - 1]?.value === value ? this.premiums[t - 1] : given(`\\pi_{${t + 1}}`, value);
  }
}
