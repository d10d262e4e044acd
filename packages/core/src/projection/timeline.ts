import { refuse, within } from '../input-error.ts';
import { type InterestCurve, interestCurve } from '../interest/curve.ts';
import { type Moment, momentOf, onMonth } from '../policy/moment.ts';
import { continuousFlow } from '../policy/payments.ts';
import type { Policy } from '../policy/policy.ts';
import type { Survival } from '../policy/survival.ts';
import { PAYMENTS_A_YEAR, type Terms } from '../policy/terms.ts';
import type { CashFlows } from './cash-flows.ts';

/** The first thing in a policy that has no dates, and the way out. */
function undatedPart({ premiumFrequency, annuityFrequency, survivorAnnuity, basis }: Terms): [string, string] | null {
  if (premiumFrequency === 'CONTINUOUS') {
    return ['CONTINUOUS premiums. Use MONTHLY', 'premi CONTINUOUS. Pakai MONTHLY'];
  }
  if (annuityFrequency === 'CONTINUOUS') {
    return ['a CONTINUOUS annuity. Use MONTHLY', 'anuitas CONTINUOUS. Pakai MONTHLY'];
  }
  if (basis.annuityApproximation === 'WOOLHOUSE') {
    return ['WOOLHOUSE. Set annuityApproximation to EXACT', 'WOOLHOUSE. Isi annuityApproximation dengan EXACT'];
  }
  if (basis.extrapolate) return ['extrapolate. Turn it off', 'extrapolate. Matikan pilihan itu'];
  if (survivorAnnuity > 0) return ['a survivorAnnuity. Leave it out', 'survivorAnnuity. Kosongkan isian itu'];
  return null;
}

/**
 * The dates and the interest of a projection. Each year is cut into steps so short that nothing is paid within one,
 * except a death benefit. A date is the policy year `t` and a fraction of it.
 */
export class Timeline {
  readonly policy: Policy;
  readonly flows: CashFlows;
  readonly asAt: Moment;
  readonly periodsAYear: number;
  readonly stepsAYear: number;
  /** Null where the basis gives the interest. */
  readonly curve: InterestCurve | null;
  readonly installmentsAYear: number;

  constructor(policy: Policy, flows: CashFlows) {
    const { terms } = policy;
    const undated = undatedPart(terms);
    if (undated) {
      refuse([], {
        en: `This method values each payment on its own date, so it cannot take ${undated[0]}, or use another method.`,
        id: `Metode ini menilai setiap pembayaran pada tanggalnya sendiri, sehingga tidak menerima ${undated[1]}, atau pakai metode lain.`,
      });
    }
    const { t, s } = momentOf(policy, flows.asAt ?? 0, 'asAt');
    this.policy = policy;
    this.flows = flows;
    this.asAt = { t, s: onMonth(s) };
    this.periodsAYear = PAYMENTS_A_YEAR[terms.premiumFrequency];
    this.installmentsAYear = PAYMENTS_A_YEAR[terms.annuityFrequency];
    this.stepsAYear = terms.benefitTiming === 'END_OF_MONTH' ? 12 : Math.max(this.periodsAYear, this.installmentsAYear);
    this.curve = flows.discount ? curveOf(flows.discount, policy.term - t) : null;
  }

  /** What is due to a policy in force at the start of the year's step number `step`. */
  survivalBenefit(t: number, step: number): number {
    const { terms, years } = this.policy;
    const due = step === 0 ? years.survivalBenefits.at(t) : 0;
    return this.isInstallmentDue(t, step) ? due + terms.sumInsured / this.installmentsAYear : due;
  }

  /** Of an annuity that is paid more than once a year. A yearly one is among the survival benefits. */
  isInstallmentDue(t: number, step: number): boolean {
    const { installmentsAYear, stepsAYear, policy } = this;
    return installmentsAYear > 1 && t >= policy.terms.deferment && (step * installmentsAYear) % stepsAYear === 0;
  }

  /** The fraction of the year at which a death in this step is paid for; null if that is at once. */
  claimDate(step: number): number | null {
    const timing = this.policy.terms.benefitTiming;
    if (timing === 'END_OF_MONTH') return (step + 1) / this.stepsAYear;
    return timing === 'END_OF_YEAR' ? 1 : timing === 'MID_YEAR' ? 0.5 : null;
  }

  /** The whole years from the valuation to `t + s`, or 0 before it. */
  curveYear(t: number, s: number): number {
    return Math.max(0, t - this.asAt.t - (s < this.asAt.s ? 1 : 0));
  }

  /** The effective rate just after `t + s`. */
  rate(t: number, s: number): number {
    return this.curve ? this.curve.at(this.curveYear(t, s)) : this.policy.years.interest.at(t);
  }

  /** The value at `t + from` of 1 at `t + to`, which may be the earlier date. */
  discount(t: number, from: number, to: number): number {
    if (to < from) return 1 / this.discount(t, to, from);
    const { s } = this.asAt;
    if (this.curve && from < s && s < to) return this.discount(t, from, s) * this.discount(t, s, to);
    return Math.exp((from - to) * Math.log1p(this.rate(t, from)));
  }

  /** The value at `t + from` of 1 paid at the moment of a death before `t + to`, if the status holds at `t + from`. */
  paidAtOnce(survival: Survival, t: number, from: number, to: number): number {
    const holds = survival.survivesTo(t, from);
    const { s } = this.asAt;
    if (this.curve && from < s && s < to) {
      const carry = (this.discount(t, from, s) * survival.survivesTo(t, s)) / holds;
      return this.paidAtOnce(survival, t, from, s) + carry * this.paidAtOnce(survival, t, s, to);
    }
    const fails = 1 - survival.survivesTo(t, to) / holds;
    const force = Math.log1p(this.rate(t, from));
    const growth = force * (to - from);
    const { lives, terms } = this.policy;
    if (growth === 0) return fails;
    // One life's deaths are spread evenly under UDD.
    if (lives.length === 1 && terms.basis.fractionalAge === 'UDD') return (fails * -Math.expm1(-growth)) / growth;
    // Its value at `to`, and the interest that it earns until then. The flow runs to a year's end, so it is moved back.
    const { times, weights } = continuousFlow(force, Math.exp(-force), from + 1 - to, survival.steepness(t));
    let value = fails * Math.exp(-growth);
    for (let k = 0; k < times.length; k++)
      value += weights[k] * (1 - survival.survivesTo(t, times[k] + to - 1) / holds);
    return value;
  }
}

function curveOf(model: NonNullable<CashFlows['discount']>, years: number): InterestCurve {
  const curve = within(['discount'], () => interestCurve(model));
  curve.requireYears(years, ['discount']);
  return curve;
}
