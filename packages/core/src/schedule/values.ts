import type { Life } from '../mortality/life.ts';
import type { Policy } from '../policy/policy.ts';
import { type PremiumRule, Years } from '../policy/years.ts';

/** A schedule's exact figures at `t + s`: from valuation premiums, or from a projection of cash flows. */
export interface Values {
  reserve(t: number, s: number): number;
  pvBenefits(t: number, s: number): number;
  pvPremiums(t: number, s: number): number;
  premiumAnnuity(t: number, s: number): number;
  inForce(t: number, s: number): number;
  discount(t: number, s: number): number;
  /** The reserve of the same payments, were they to end at the first death among `lives`, who can last for `years`. */
  onJointLives(lives: readonly Life[], years: number): (t: number, s: number) => number;
}

/** What rows need besides reserves, at every anniversary. */
interface Columns {
  readonly pvBenefits: readonly number[];
  /** Negative, as they enter the reserve. */
  readonly lessPremiums: readonly number[];
  readonly lessAnnuity: readonly number[];
  readonly inForce: readonly number[];
  readonly discount: readonly number[];
}

function valueAt(
  years: Years,
  share: number,
  premium: PremiumRule,
  atAnniversaries: readonly number[],
  t: number,
  s: number,
): number {
  return s === 0 ? atAnniversaries[t] : years.presentValueBetween(share, premium, t, s, atAnniversaries[t + 1] ?? 0);
}

/** The values of the policy's own benefits, against a method's valuation premiums. */
export class PremiumValues implements Values {
  private readonly policy: Policy;
  private readonly premium: PremiumRule;
  private readonly reserves: readonly number[];
  private knownColumns: Columns | undefined = undefined;

  constructor(policy: Policy, premium: PremiumRule, reserves: readonly number[]) {
    this.policy = policy;
    this.premium = premium;
    this.reserves = reserves;
  }

  reserve(t: number, s: number): number {
    return valueAt(this.policy.years, 1, this.premium, this.reserves, t, s);
  }

  pvBenefits(t: number, s: number): number {
    return valueAt(this.policy.years, 1, () => 0, this.columns.pvBenefits, t, s);
  }

  pvPremiums(t: number, s: number): number {
    return -valueAt(this.policy.years, 0, this.premium, this.columns.lessPremiums, t, s);
  }

  premiumAnnuity(t: number, s: number): number {
    return -valueAt(this.policy.years, 0, unitPremium(this.policy), this.columns.lessAnnuity, t, s);
  }

  inForce(t: number, s: number): number {
    return this.columns.inForce[t] * (s === 0 ? 1 : this.policy.years.survival.survivesTo(t, s));
  }

  discount(t: number, s: number): number {
    return this.columns.discount[t] * (1 + this.policy.years.interest.at(t)) ** -s;
  }

  onJointLives(lives: readonly Life[], count: number): (t: number, s: number) => number {
    const years = new Years({ ...this.policy.terms, status: 'JOINT' }, lives, count);
    const reserves = years.presentValues(1, this.premium);
    return (t, s) => valueAt(years, 1, this.premium, reserves, t, s);
  }

  private get columns(): Columns {
    if (this.knownColumns) return this.knownColumns;
    const { years, term } = this.policy;
    const inForce = [1];
    const discount = [1];
    for (let t = 0; t < term; t++) {
      inForce.push(inForce[t] * years.survival.survives(t));
      discount.push(discount[t] / (1 + years.interest.at(t)));
    }
    this.knownColumns = {
      pvBenefits: years.presentValues(1, () => 0),
      lessPremiums: years.presentValues(0, this.premium),
      lessAnnuity: years.presentValues(0, unitPremium(this.policy)),
      inForce,
      discount,
    };
    return this.knownColumns;
  }
}

function unitPremium({ premiumTerm }: Policy): PremiumRule {
  return (t) => (t < premiumTerm ? 1 : 0);
}
