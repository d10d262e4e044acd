// The chance that a status holds. Everything here is conditional on its holding at the anniversary `t`.
import { type FractionalAge, steepness, survivalWithinYear } from '../mortality/fractional-age.ts';
import type { Life } from '../mortality/life.ts';
import { momentsOf, type Payments } from './payments.ts';
import type { Terms } from './terms.ts';

export abstract class Survival {
  /** For each year, the chance of failing in it. */
  abstract readonly qx: readonly number[];
  /** The chance of holding through it, where `1 − qx` would lose a small one. */
  abstract readonly px: readonly number[] | null;
  protected readonly lives: readonly Life[];
  protected readonly assumption: FractionalAge;

  constructor(lives: readonly Life[], assumption: FractionalAge) {
    this.lives = lives;
    this.assumption = assumption;
  }

  /** The chance of holding to `t + s`. */
  abstract survivesTo(t: number, s: number): number;

  /** Writes `survivesTo` the end of each of `count` spans, which lie between `dates`. */
  survivesToEach(t: number, dates: Float64Array, count: number, chances: Float64Array): void {
    const isLinear = this.assumption === 'UDD' && this.lives.length === 1;
    const q = this.qx[t];
    for (let k = 0; k < count; k++) chances[k] = isLinear ? 1 - dates[k + 1] * q : this.survivesTo(t, dates[k + 1]);
  }

  /** The chance of holding to `t + 1`. */
  survives(t: number): number {
    return this.px ? this.px[t] : 1 - this.qx[t];
  }

  fails(t: number): number {
    return this.qx[t];
  }

  /** The sum of the payments from `t + from` on, each made only if the status holds then, given that it holds at `t + from`. */
  expected({ times, weights }: Payments, t: number, from: number): number {
    let value = 0;
    for (let k = 0; k < times.length; k++) value += weights[k] * this.survivesTo(t, times[k]);
    return from === 0 ? value : value / this.survivesTo(t, from);
  }

  /** A bound on the status's force of mortality in the year. */
  steepness(t: number): number {
    let total = 0;
    for (const { qx } of this.lives) if (t < qx.length) total += steepness(this.assumption, qx[t]);
    return total;
  }
}

/** Holds while all of its lives live. One life is the simplest case. */
class JointSurvival extends Survival {
  readonly qx: readonly number[];
  readonly px: readonly number[] | null;

  constructor(lives: readonly Life[], assumption: FractionalAge, years: number) {
    super(lives, assumption);
    this.qx = lives[0].qx;
    this.px = null;
    if (lives.length === 1) return;
    const qx = new Array<number>(years);
    const px = new Array<number>(years);
    for (let t = 0; t < years; t++) {
      let q = 0;
      let p = 1;
      for (let k = 0; k < lives.length; k++) {
        q += lives[k].qx[t] * (1 - q);
        p *= 1 - lives[k].qx[t];
      }
      qx[t] = q;
      px[t] = p;
    }
    this.qx = qx;
    this.px = px;
  }

  survivesTo(t: number, s: number): number {
    let p = 1;
    for (let k = 0; k < this.lives.length; k++) p *= survivalWithinYear(this.assumption, this.lives[k].qx[t], s);
    return p;
  }

  /**
   * Under UDD the chance of holding, `Π(1 − s·q)`, is a polynomial in `s`, so only the payments' moments matter.
   * Each life turns `M(j)` into `M(j) − q·M(j+1)`. Late in a year that would cancel, so it serves whole years only.
   */
  override expected(payments: Payments, t: number, from: number): number {
    if (this.assumption !== 'UDD' || from > 0) return super.expected(payments, t, from);
    let { m0, m1, m2, m3, m4 } = momentsOf(payments);
    for (let k = 0; k < this.lives.length; k++) {
      const q = this.lives[k].qx[t];
      m0 -= q * m1;
      m1 -= q * m2;
      m2 -= q * m3;
      m3 -= q * m4;
    }
    return m0;
  }
}

/** Holds while any of its lives lives. */
class LastSurvivorSurvival extends Survival {
  readonly qx: readonly number[];
  readonly px: readonly number[];
  /** For each anniversary, each life's chance of being alive. */
  private readonly alive: (readonly number[])[];
  /** For each anniversary, the chance that any is. */
  private readonly anyAlive: number[];

  constructor(lives: readonly Life[], assumption: FractionalAge, years: number) {
    super(lives, assumption);
    this.alive = [lives.map(() => 1)];
    for (let t = 0; t + 1 < years; t++) {
      const next = this.alive[t].map((alive, k) => (alive > 0 ? alive * (1 - lives[k].qx[t]) : 0));
      // Among chances this small only their ratios matter, so scaling them up averts underflow and changes nothing.
      this.alive.push(Math.max(...next) < 1e-200 ? next.map((alive) => alive * 1e100) : next);
    }
    this.anyAlive = this.alive.map((_, t) => this.anyAliveAt(t, 0));
    this.qx = this.alive.map((_, t) => this.lastDiesIn(t));
    this.px = this.alive.map((_, t) => this.survivesTo(t, 1));
  }

  /** `a + p·(1 − a)` for each life in turn: `1 − Π(1 − p)` would cancel to 0 at old ages. */
  private anyAliveAt(t: number, s: number): number {
    const alive = this.alive[t];
    let any = 0;
    for (let k = 0; k < alive.length; k++) {
      if (alive[k] > 0) any += alive[k] * survivalWithinYear(this.assumption, this.lives[k].qx[t], s) * (1 - any);
    }
    return any;
  }

  /** All dead at `t + 1` but not at `t`, built up a life at a time from terms that are never negative. */
  private lastDiesIn(t: number): number {
    let [allDeadBefore, lastDiesNow] = [1, 0];
    for (const [k, alive] of this.alive[t].entries()) {
      const diesNow = alive > 0 ? alive * this.lives[k].qx[t] : 0;
      lastDiesNow = lastDiesNow * (1 - alive + diesNow) + allDeadBefore * diesNow;
      allDeadBefore *= 1 - alive;
    }
    return lastDiesNow / this.anyAlive[t];
  }

  survivesTo(t: number, s: number): number {
    return this.anyAliveAt(t, s) / this.anyAlive[t];
  }
}

export function survivalOf({ status, basis }: Terms, lives: readonly Life[], years: number): Survival {
  return status === 'LAST_SURVIVOR' && lives.length > 1
    ? new LastSurvivorSurvival(lives, basis.fractionalAge, years)
    : new JointSurvival(lives, basis.fractionalAge, years);
}
