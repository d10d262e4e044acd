import { survivalWithinYear } from '../mortality/fractional-age.ts';
import { lifespan } from '../mortality/life.ts';
import type { Policy } from '../policy/policy.ts';
import { type PremiumRule, Years } from '../policy/years.ts';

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
  private readonly premium: PremiumRule;
  /** For each life, its chance of being alive at each anniversary. */
  private readonly survivors: readonly number[][];
  private readonly jointPolicies: { years: Years; reserves: number[] }[] = [];

  constructor(policy: Policy, premium: PremiumRule) {
    this.policy = policy;
    this.premium = premium;
    this.survivors = policy.lives.map(({ qx }) => {
      const alive = [1];
      for (const [t, q] of qx.entries()) alive.push(alive[t] * (1 - q));
      return alive;
    });
  }

  /** `whole` is the status as a whole, which on joint lives is the state in which all are alive. */
  at(t: number, s: number, whole: Omit<StateReserve, 'alive'>): StateReserve[] {
    const { lives, terms, years } = this.policy;
    const allAlive = { alive: lives.map(() => true), probability: whole.probability, reserve: whole.reserve };
    const isJoint = terms.status === 'JOINT' || lives.length === 1;
    if (isJoint && !years.survivorAnnuity) return [allAlive];

    const chances = lives.map(({ qx }, life) => {
      const alive = this.survivors[life][t] ?? 0;
      return alive > 0 && s > 0 ? alive * survivalWithinYear(terms.basis.fractionalAge, qx[t], s) : alive;
    });
    const jointReserves: number[] = [];
    const states: StateReserve[] = [];
    for (const group of GROUPS[lives.length]) {
      const alive = this.members(group);
      const probability = chances.reduce((product, chance, life) => product * (alive[life] ? chance : 1 - chance), 1);
      if (probability === 0) continue;
      if (!years.survivorAnnuity) {
        states.push({ alive, probability, reserve: this.lastSurvivorReserve(group, t, s, jointReserves) });
      } else if (sizeOf(group) === lives.length) {
        states.push(allAlive);
      } else {
        const reserve = years.survivorAnnuity.toSurvivor(alive.indexOf(true), t, s);
        if (reserve > 0) states.push({ alive, probability, reserve });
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
    if (!this.jointPolicies[group]) {
      const members = this.members(group);
      const lives = this.policy.lives.filter((_, life) => members[life]);
      const count = Math.min(this.policy.term, ...lives.map(lifespan));
      const years = new Years({ ...this.policy.terms, status: 'JOINT' }, lives, count);
      this.jointPolicies[group] = { years, reserves: years.presentValues(1, this.premium) };
    }
    const { years, reserves } = this.jointPolicies[group];
    return s === 0 ? reserves[t] : years.presentValueBetween(1, this.premium, t, s, reserves[t + 1]);
  }
}
