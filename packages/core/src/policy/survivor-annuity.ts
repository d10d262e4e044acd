import { survivalWithinYear } from '../mortality/fractional-age.ts';
import type { Life } from '../mortality/life.ts';
import type { ByYear } from './by-year.ts';
import type { Terms } from './terms.ts';

/** The annuity that the sole survivor of two joint lives draws from the end of the stated term. */
export class SurvivorAnnuity {
  private readonly terms: Terms;
  private readonly interest: ByYear;
  private readonly lives: readonly Life[];
  /** For each life and anniversary, its value should that life be the sole survivor then. */
  private readonly values: readonly number[][];

  constructor(terms: Terms, lives: readonly Life[], interest: ByYear) {
    this.interest = interest;
    this.terms = terms;
    this.lives = lives;
    this.values = lives.map(({ qx }) => {
      const values = new Array<number>(qx.length + 1).fill(0);
      for (let t = qx.length - 1; t >= 0; t--) {
        const due = t >= (terms.term ?? Infinity) ? terms.survivorAnnuity : 0;
        values[t] = due + ((1 - qx[t]) / (1 + interest.at(t))) * values[t + 1];
      }
      return values;
    });
  }

  private survivesRestOfYear(life: number, t: number, s: number): number {
    const q = this.lives[life].qx[t];
    return (1 - q) / survivalWithinYear(this.terms.basis.fractionalAge, q, s);
  }

  /** Its value at `t + s` when only `life` is alive. */
  toSurvivor(life: number, t: number, s: number): number {
    if (s === 0) return this.values[life][t] ?? 0;
    const discount = (1 + this.interest.at(t)) ** (s - 1);
    return discount * this.survivesRestOfYear(life, t, s) * this.values[life][t + 1];
  }

  /** The value at `t + s`, with both alive, of one dying in the rest of the year and leaving it to the other. */
  cost(t: number, s: number): number {
    const leftTo = (life: number): number => {
      const atYearEnd = this.survivesRestOfYear(life, t, s) * this.values[life][t + 1];
      return atYearEnd * (1 - this.survivesRestOfYear(1 - life, t, s));
    };
    return (1 + this.interest.at(t)) ** (s - 1) * (leftTo(0) + leftTo(1));
  }
}
