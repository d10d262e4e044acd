// The chance that a status holds. Everything here is conditional on its holding at the anniversary `t`.
import { type FractionalAge, steepness, survivalWithinYear } from '../mortality/fractional-age.ts';
import type { Life } from '../mortality/life.ts';

export interface Survival {
  /** The chance of holding to `t + 1`. */
  survives(t: number): number;
  /** The chance of failing by `t + 1`; computed apart, since `1 − survives` loses a small one. */
  fails(t: number): number;
  /** The chance of holding to `t + s`. */
  survivesTo(t: number, s: number): number;
  /** A bound on the status's force of mortality in the year. */
  steepness(t: number): number;
}

function totalSteepness(lives: readonly Life[], assumption: FractionalAge, t: number): number {
  let total = 0;
  for (const { qx } of lives) if (t < qx.length) total += steepness(assumption, qx[t]);
  return total;
}

/** Holds while all of its lives live. One life is the simplest case. */
export class JointSurvival implements Survival {
  private readonly lives: readonly Life[];
  private readonly assumption: FractionalAge;

  constructor(lives: readonly Life[], assumption: FractionalAge) {
    this.lives = lives;
    this.assumption = assumption;
  }

  survives(t: number): number {
    let p = 1;
    for (let k = 0; k < this.lives.length; k++) p *= 1 - this.lives[k].qx[t];
    return p;
  }

  fails(t: number): number {
    let q = 0;
    for (let k = 0; k < this.lives.length; k++) q += this.lives[k].qx[t] * (1 - q);
    return q;
  }

  survivesTo(t: number, s: number): number {
    let p = 1;
    for (let k = 0; k < this.lives.length; k++) p *= survivalWithinYear(this.assumption, this.lives[k].qx[t], s);
    return p;
  }

  steepness(t: number): number {
    return totalSteepness(this.lives, this.assumption, t);
  }
}

/** Holds while any of its lives lives. */
export class LastSurvivorSurvival implements Survival {
  private readonly lives: readonly Life[];
  private readonly assumption: FractionalAge;
  /** For each anniversary, each life's chance of being alive. */
  private readonly alive: (readonly number[])[];
  /** For each anniversary, the chance that any is. */
  private readonly anyAlive: number[];

  constructor(lives: readonly Life[], assumption: FractionalAge, years: number) {
    this.lives = lives;
    this.assumption = assumption;
    this.alive = [lives.map(() => 1)];
    for (let t = 0; t + 1 < years; t++) {
      const next = this.alive[t].map((alive, k) => (alive > 0 ? alive * (1 - lives[k].qx[t]) : 0));
      // Among chances this small only their ratios matter, so scaling them up averts underflow and changes nothing.
      this.alive.push(Math.max(...next) < 1e-200 ? next.map((alive) => alive * 1e100) : next);
    }
    this.anyAlive = this.alive.map((_, t) => this.anyAliveAt(t, 0));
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

  survives(t: number): number {
    return this.survivesTo(t, 1);
  }

  /** All dead at `t + 1` but not at `t`, built up a life at a time from terms that are never negative. */
  fails(t: number): number {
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

  steepness(t: number): number {
    return totalSteepness(this.lives, this.assumption, t);
  }
}
