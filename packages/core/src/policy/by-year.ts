// Interest and benefits, as a number for each policy year. No formula asks where the number came from.
import type { Basis, Terms } from './terms.ts';

const NONE: readonly number[] = [];

/** A number for each of the first policy years, and one for all that follow. */
export class ByYear {
  readonly early: readonly number[];
  readonly later: number;

  constructor(early: readonly number[], later: number) {
    this.early = early;
    this.later = later;
  }

  /** That of the year that starts at duration `t`. */
  at(t: number): number {
    return t < this.early.length ? this.early[t] : this.later;
  }

  /** The one number of all years; null if they differ. */
  get level(): number | null {
    return this.early.every((value) => value === this.later) ? this.later : null;
  }

  equals({ early, later }: ByYear): boolean {
    if (later !== this.later || early.length !== this.early.length) return false;
    return early.length === 0 || early.every((value, t) => value === this.early[t]);
  }
}

const NOTHING = new ByYear(NONE, 0);

/** Each year's effective rate. This is the only place that reads it from a basis. */
export function interestOf({ interestByYear, interest }: Basis): ByYear {
  return new ByYear(interestByYear, interest);
}

/** What is paid if the status fails in the year. */
export function deathBenefitsOf({ plan, sumInsured, deferment, deathBenefits }: Terms): ByYear {
  const later = deathBenefits?.at(-1) ?? (plan === 'PURE_ENDOWMENT' || plan === 'LIFE_ANNUITY' ? 0 : sumInsured);
  const length = Math.max(deferment, deathBenefits?.length ?? 0);
  if (length === 0) return new ByYear(NONE, later);
  return new ByYear(
    Array.from({ length }, (_, t) => (t < deferment ? 0 : (deathBenefits?.[t] ?? later))),
    later,
  );
}

/** What is paid at the year's start if the status holds then. At the stated term, `maturityOf` takes its place. */
export function survivalBenefitsOf({ plan, sumInsured, deferment, survivalBenefits }: Terms): ByYear {
  const annuity = plan === 'LIFE_ANNUITY' ? sumInsured : 0;
  if (annuity === 0 && survivalBenefits.length === 0) return NOTHING;
  const length = Math.max(deferment, ...survivalBenefits.map(({ duration }) => duration + 1));
  const early = Array.from({ length }, (_, t) => (t < deferment ? 0 : annuity));
  for (const { duration, amount } of survivalBenefits) early[duration] += amount;
  return new ByYear(early, annuity);
}

/** What is paid at the stated term if the status holds then. */
export function maturityOf({ plan, sumInsured, term, survivalBenefits }: Terms): number {
  let total = plan === 'ENDOWMENT' || plan === 'PURE_ENDOWMENT' ? sumInsured : 0;
  for (const { duration, amount } of survivalBenefits) if (duration === term) total += amount;
  return total;
}
