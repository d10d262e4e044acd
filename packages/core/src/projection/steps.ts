import type { Survival } from '../policy/survival.ts';
import { type Span, spanOf, type ValuesToCome, valuesBefore } from './span.ts';
import type { Timeline } from './timeline.ts';

const NOTHING = { premiums: 0, deathBenefits: 0, survivalBenefits: 0, surrenders: 0, expenses: 0, annuity: 0 };

/** Every step of a projection from issue on, valued by one backward recursion. Any other date takes one span more. */
export class Steps {
  readonly spans: Span[] = [];
  /** At the start of each step, and at the end of the last. So are the next two, which are seen from issue. */
  readonly values: ValuesToCome[];
  readonly inForce = [1];
  readonly discount = [1];
  private readonly timeline: Timeline;
  private readonly survival: Survival;

  /** `survival` may be that of some of the policy's lives, who can last for `years`. */
  constructor(timeline: Timeline, survival = timeline.policy.years.survival, years = timeline.policy.term) {
    this.timeline = timeline;
    this.survival = survival;
    const { stepsAYear, policy } = timeline;
    const count = years * stepsAYear;
    for (let k = 0; k < count; k++) {
      const step = k % stepsAYear;
      const span = spanOf(timeline, survival, (k - step) / stepsAYear, step / stepsAYear, (step + 1) / stepsAYear);
      this.spans.push(span);
      this.inForce.push(this.inForce[k] * span.stays);
      this.discount.push(this.discount[k] * span.discount);
    }
    this.values = new Array<ValuesToCome>(count + 1);
    this.values[count] = { ...NOTHING, survivalBenefits: policy.years.maturity };
    for (let k = count - 1; k >= 0; k--) this.values[k] = valuesBefore(this.spans[k], this.values[k + 1]);
  }

  /** The number, from issue, of the step that starts or runs at `t + s`. */
  stepAt(t: number, s: number): number {
    return t * this.timeline.stepsAYear + Math.floor(s * this.timeline.stepsAYear);
  }

  /** The span from `t + s` to the end of its step. */
  restOfStep(t: number, s: number): Span {
    const { timeline } = this;
    return spanOf(timeline, this.survival, t, s, (this.stepAt(0, s) + 1) / timeline.stepsAYear);
  }

  valuesAt(t: number, s: number): ValuesToCome {
    const k = this.stepAt(t, s);
    return s === this.startOfStep(s) ? this.values[k] : valuesBefore(this.restOfStep(t, s), this.values[k + 1]);
  }

  inForceAt(t: number, s: number): number {
    const { survival } = this;
    const since = s === 0 ? 1 : survival.survivesTo(t, s) / survival.survivesTo(t, this.startOfStep(s));
    return this.inForce[this.stepAt(t, s)] * since;
  }

  discountAt(t: number, s: number): number {
    return this.discount[this.stepAt(t, s)] * (s === 0 ? 1 : this.timeline.discount(t, this.startOfStep(s), s));
  }

  private startOfStep(s: number): number {
    return this.stepAt(0, s) / this.timeline.stepsAYear;
  }
}
