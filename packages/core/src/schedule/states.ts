import { survivalWithinYear } from '../mortality/fractional-age.ts';
import { lifespan } from '../mortality/life.ts';
import type { Policy } from '../policy/policy.ts';
import type { Values } from './values.ts';

export interface StateReserve {
  /** One entry a life. */
  readonly alive: readonly boolean[];
  /** From issue. */
  readonly probability: number;
  readonly reserve: number;
}

// A group of lives is a bit set in which the first life is the highest bit.

function sizeOf(group: number): number {
  return group === 0 ? 0 : (group & 1) + sizeOf(group >> 1);
}

/** For each number of lives, their non-empty groups: most lives first, then earlier lives first. */
const GROUPS = [0, 1, 2, 3, 4].map((lives) =>
  Array.from({ length: 2 ** lives - 1 }, (_, index) => index + 1).sort((a, b) => sizeOf(b) - sizeOf(a) || b - a),
);

/** The reserve of a policy for each combination of lives that may be alive. */
export class States {
  private readonly policy: Policy;
  private readonly values: Values;
  /** For each life, its chance of being alive at each anniversary. */
  private readonly survivors: readonly number[][];
  private readonly jointReserves: ReturnType<Values['onJointLives']>[] = [];

  constructor(policy: Policy, values: Values) {
    this.policy = policy;
    this.values = values;
    this.survivors = policy.lives.map(({ qx }) => {
      const alive = [1];
      for (const [t, q] of qx.entries()) alive.push(alive[t] * (1 - q));
      return alive;
    });
  }

  /** Whether all lives are alive whenever anything can be paid. */
  get isSingle(): boolean {
    const { lives, terms, years } = this.policy;
    return (terms.status === 'JOINT' || lives.length === 1) && !years.survivorAnnuity;
  }

  /** `reserve` is that of the status as a whole, which on joint lives is the state in which all are alive. */
  at(t: number, s: number, reserve: number): StateReserve[] {
    const { lives, terms, years } = this.policy;
    const chances = lives.map(({ qx }, life) => {
      const alive = this.survivors[life][t] ?? 0;
      return alive > 0 && s > 0 ? alive * survivalWithinYear(terms.basis.fractionalAge, qx[t], s) : alive;
    });
    const allAlive = { alive: lives.map(() => true), probability: chances.reduce((a, b) => a * b), reserve };
    if (this.isSingle) return [allAlive];

    const known: number[] = [];
    const states: StateReserve[] = [];
    for (const group of GROUPS[lives.length]) {
      const alive = this.members(group);
      const probability = chances.reduce((product, chance, life) => product * (alive[life] ? chance : 1 - chance), 1);
      if (probability === 0) continue;
      if (!years.survivorAnnuity) {
        states.push({ alive, probability, reserve: this.lastSurvivorReserve(group, t, s, known) });
      } else if (sizeOf(group) === lives.length) {
        states.push(allAlive);
      } else {
        const annuity = years.survivorAnnuity.toSurvivor(alive.indexOf(true), t, s);
        if (annuity > 0) states.push({ alive, probability, reserve: annuity });
      }
    }
    return states;
  }

  private members(group: number): boolean[] {
    const { lives } = this.policy;
    return lives.map((_, life) => (group & (1 << (lives.length - 1 - life))) !== 0);
  }

  /** By inclusion and exclusion over joint lives, as in `V(last of x, y) = V(x) + V(y) − V(xy)`. */
  private lastSurvivorReserve(group: number, t: number, s: number, known: number[]): number {
    let reserve = 0;
    for (let part = group; part > 0; part = (part - 1) & group) {
      known[part] ??= this.jointReserve(part, t, s);
      reserve += sizeOf(part) % 2 === 1 ? known[part] : -known[part];
    }
    // What is left of terms that cancel, as they do at issue, is rounding.
    return Math.abs(reserve) <= 1e-14 * this.policy.sumInsured ? 0 : reserve;
  }

  /** The reserve of the same benefits and premiums, were they to end at the first death in `group`. */
  private jointReserve(group: number, t: number, s: number): number {
    if (!this.jointReserves[group]) {
      const members = this.members(group);
      const lives = this.policy.lives.filter((_, life) => members[life]);
      this.jointReserves[group] = this.values.onJointLives(lives, Math.min(this.policy.term, ...lives.map(lifespan)));
    }
    return this.jointReserves[group](t, s);
  }
}
