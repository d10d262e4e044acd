import type { Life } from '../mortality/life.ts';
import { onMonth } from '../policy/moment.ts';
import type { Policy } from '../policy/policy.ts';
import { survivalOf } from '../policy/survival.ts';
import { type CashFlowFormulas, type CashFlows, outgoOf, PAYMENTS, type PresentValues } from './cash-flows.ts';
import { type FromValuation, valueFromValuation } from './from-valuation.ts';
import { Steps } from './steps.ts';
import { Timeline } from './timeline.ts';

/** A policy's cash flows, valued. Nothing is computed until it is asked for, and the valuation's own date costs least. */
export class Projection {
  readonly timeline: Timeline;
  readonly explain: () => CashFlowFormulas;
  private knownSteps: Steps | undefined = undefined;
  private knownFromValuation: FromValuation | undefined = undefined;

  constructor(policy: Policy, flows: CashFlows, explain: () => CashFlowFormulas = () => ({})) {
    this.explain = explain;
    this.timeline = new Timeline(policy, flows);
  }

  get steps(): Steps {
    this.knownSteps ??= new Steps(this.timeline);
    requireNumbers(this.knownSteps.values[0]);
    return this.knownSteps;
  }

  get fromValuation(): FromValuation {
    this.knownFromValuation ??= requireNumbers(valueFromValuation(this.timeline));
    return this.knownFromValuation;
  }

  /** `CASH_FLOW_COLUMNS` for each year from any duration. They are not discounted, so no curve matters. */
  yearsFrom(duration: number): readonly number[] {
    const { policy, flows } = this.timeline;
    if (duration === (flows.asAt ?? 0)) return this.fromValuation.years;
    return new Projection(policy, { ...flows, asAt: duration, discount: null }).fromValuation.years;
  }

  /** At the valuation's own date these come from one source, so a portfolio and a schedule agree to the last digit. */
  valuesAt(t: number, fraction: number): PresentValues {
    const { asAt } = this.timeline;
    const s = onMonth(fraction);
    return t === asAt.t && s === asAt.s ? this.fromValuation : this.steps.valuesAt(t, s);
  }

  reserve(t: number, s: number): number {
    return reserveOf(this.valuesAt(t, s));
  }

  pvBenefits(t: number, s: number): number {
    return outgoOf(this.valuesAt(t, s));
  }

  pvPremiums(t: number, s: number): number {
    return this.valuesAt(t, s).premiums;
  }

  premiumAnnuity(t: number, s: number): number {
    return this.steps.valuesAt(t, onMonth(s)).annuity;
  }

  inForce(t: number, s: number): number {
    return this.steps.inForceAt(t, onMonth(s));
  }

  discount(t: number, s: number): number {
    return this.steps.discountAt(t, onMonth(s));
  }

  /** The reserve of the same payments, were they to end at the first death among `lives`, who can last for `years`. */
  onJointLives(lives: readonly Life[], years: number): (t: number, s: number) => number {
    const { timeline } = this;
    const steps = new Steps(timeline, survivalOf({ ...timeline.policy.terms, status: 'JOINT' }, lives, years), years);
    return (t, s) => reserveOf(steps.valuesAt(t, onMonth(s)));
  }
}

function reserveOf(values: PresentValues): number {
  const reserve = outgoOf(values) - values.premiums;
  // A reserve that is 0 by construction should read 0, not 3e-9.
  return Math.abs(reserve) <= 1e-13 * Math.abs(values.premiums) ? 0 : reserve;
}

function requireNumbers<Values extends PresentValues>(values: Values): Values {
  if (Number.isFinite(outgoOf(values) - values.premiums)) return values;
  const names = PAYMENTS.filter((name) => !Number.isFinite(values[name]));
  throw new RangeError(`The method's cash flows give no number for ${names.join(', ')}.`);
}
