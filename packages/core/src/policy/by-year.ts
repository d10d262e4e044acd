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
    if (early === this.early) return true;
    for (let t = 0; t < early.length; t++) if (early[t] !== this.early[t]) return false;
    return true;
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
  if (deferment === 0 && deathBenefits === null) return new ByYear(NONE, later);
  return new ByYear(deferred(deathBenefits ?? NONE, deferment), later);
}

/** The amounts, with 0 for each year of the deferment. */
function deferred(amounts: readonly number[], deferment: number): number[] {
  return [...new Array<number>(deferment).fill(0), ...amounts.slice(deferment)];
}

/** What is paid in the year, in installments, while the status holds. Null where nothing is. */
export function installmentsOf({ annuityFrequency, sumInsured, deferment }: Terms): ByYear | null {
  return annuityFrequency === 'ANNUAL' ? null : new ByYear(deferred(NONE, deferment), sumInsured);
}

/** What is paid at the year's start if the status holds then. At the stated term, `maturityOf` takes its place. */
export function survivalBenefitsOf({ plan, sumInsured, annuityFrequency, deferment, survivalBenefits }: Terms): ByYear {
  const annuity = plan === 'LIFE_ANNUITY' && annuityFrequency === 'ANNUAL' ? sumInsured : 0;
  if (annuity === 0 && survivalBenefits.length === 0) return NOTHING;
  const early = deferred(NONE, deferment);
  for (const { duration, amount } of survivalBenefits) {
    while (early.length <= duration) early.push(annuity);
    early[duration] += amount;
  }
  return new ByYear(early, annuity);
}

/** What is paid at the stated term if the status holds then. */
export function maturityOf({ plan, sumInsured, term, survivalBenefits }: Terms): number {
  let total = plan === 'ENDOWMENT' || plan === 'PURE_ENDOWMENT' ? sumInsured : 0;
  for (let k = 0; k < survivalBenefits.length; k++) {
    if (survivalBenefits[k].duration === term) total += survivalBenefits[k].amount;
  }
  return total;
}
