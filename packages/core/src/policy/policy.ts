import { requireWholeYears } from '../faults.ts';
import { FOR_LIFE, type Life, lifeNotes, lifeOf, lifespan, requireRates } from '../mortality/life.ts';
import type { Note, Text } from '../text.ts';
import { checkPolicy } from './check.ts';
import { requireInterest } from './check-basis.ts';
import { ExtrapolatedYears } from './extrapolation.ts';
import { checkPolicyKeys } from './keys.ts';
import { PAYMENTS_A_YEAR, type PolicyInput, type Terms } from './terms.ts';
import { Years } from './years.ts';

/** How a reference policy is told apart from the user's own in notes and workings. */
export interface ReferenceName {
  readonly superscript: string;
  readonly text: Text;
}

/** A reference policy for a sum insured of 1, from which that of any sum is scaled. */
export interface UnitPolicy {
  readonly name: ReferenceName;
  readonly policy: Policy;
  /** The net level reserves that have been asked for. */
  readonly reserves: number[];
}

function livesOf({ lives, basis }: Terms): Life[] {
  const found = new Array<Life>(lives.length);
  for (let index = 0; index < lives.length; index++) found[index] = lifeOf(lives[index], index, basis);
  return found;
}

/** The years that a policy runs: its term, cut to those that its status can last. */
function termOf(terms: Terms, lives: readonly Life[]): number {
  const joint = terms.status === 'JOINT';
  let lasts = joint ? Infinity : 0;
  for (let index = 0; index < lives.length; index++) {
    lasts = joint ? Math.min(lasts, lifespan(lives[index])) : Math.max(lasts, lifespan(lives[index]));
  }
  const term = Math.min(terms.term ?? FOR_LIFE, lasts);
  for (let index = 0; index < lives.length; index++) requireRates(lives[index], index, yearsOfRates(terms, term));
  requireInterest(terms.basis, terms.survivorAnnuity > 0 ? Math.max(...lives.map(lifespan)) : term);
  return term;
}

function yearsOfRates({ survivorAnnuity }: Terms, term: number): number {
  return survivorAnnuity > 0 ? FOR_LIFE : term;
}

function yearsFor(terms: Terms, lives: readonly Life[]): Years {
  const term = termOf(terms, lives);
  return terms.basis.extrapolate ? new ExtrapolatedYears(terms, lives, term) : new Years(terms, lives, term);
}

function mayMeanInstallments({ plan, premiumFrequency, annuityFrequency }: Terms): boolean {
  return plan === 'LIFE_ANNUITY' && premiumFrequency !== 'ANNUAL' && annuityFrequency === 'ANNUAL';
}

function annuityPaidYearly({ premiumFrequency }: Terms): Note {
  const message = {
    en: `This annuity pays once a year: ${premiumFrequency} is how its premiums are paid. For the annuity to pay as often, set annuityFrequency to ${premiumFrequency}.`,
    id: `Anuitas ini dibayarkan sekali setahun: ${premiumFrequency} adalah cara bayar preminya. Agar anuitas dibayarkan sesering itu, isi annuityFrequency dengan ${premiumFrequency}.`,
  };
  return { code: 'ANNUITY_PAID_YEARLY', warning: true, message };
}

/** A policy valued on its basis. Amounts are in the unit of the sum insured, and premiums are yearly rates. */
export class Policy {
  /** The input, with its defaults filled in. */
  readonly terms: Terms;
  /** The years that it runs: the stated term, cut to the years that the status can last. */
  readonly term: number;
  /** The years of premiums, cut likewise. */
  readonly premiumTerm: number;
  /** The term, or the last anniversary at which the status can hold. */
  readonly lastDuration: number;
  readonly netSinglePremium: number;
  /** The present value of premiums of 1 a year. */
  readonly premiumAnnuity: number;
  /** A year's net level premium. */
  readonly netPremium: number;
  /** @internal */
  readonly lives: readonly Life[];
  private readonly unit: UnitPolicy | null;
  /** A reference policy has none until more than its unit's figures are asked for. */
  private ownYears: Years | null;

  /** @internal */
  constructor(terms: Terms, lives: readonly Life[] = livesOf(terms), unit: UnitPolicy | null = null) {
    const years = unit ? unit.policy.years : yearsFor(terms, lives);
    this.terms = terms;
    this.lives = lives;
    this.unit = unit;
    this.ownYears = unit ? null : years;
    this.term = years.count;
    this.premiumTerm = years.premiumYears;
    this.lastDuration = years.canMature ? years.count : years.count - 1;
    this.netSinglePremium = (unit ? terms.sumInsured : 1) * years.singlePremium;
    this.premiumAnnuity = years.premiumAnnuity;
    this.netPremium = this.netSinglePremium / this.premiumAnnuity;
  }

  /** @internal As seen from issue. */
  get years(): Years {
    this.ownYears ??= yearsFor(this.terms, this.lives);
    return this.ownYears;
  }

  /** @internal Null unless this is a reference policy. */
  get referenceName(): ReferenceName | null {
    return this.unit?.name ?? null;
  }

  /** The caller's own name for this policy. */
  get reference(): string | null {
    return this.terms.reference;
  }

  get sumInsured(): number {
    return this.terms.sumInsured;
  }

  /** Of premiums. Infinity when they are continuous. */
  get paymentsAYear(): number {
    return PAYMENTS_A_YEAR[this.terms.premiumFrequency];
  }

  /** One payment of the net premium; null when premiums are continuous. */
  get netInstallment(): number | null {
    const { premiumFrequency } = this.terms;
    return premiumFrequency === 'CONTINUOUS' ? null : this.netPremium / PAYMENTS_A_YEAR[premiumFrequency];
  }

  /** The first-year premium that leaves a reserve of 0 after one year: `v·q·S` for annual premiums. */
  get firstYearCost(): number {
    const { benefits, unitPremium } = this.year(0);
    return benefits / unitPremium;
  }

  /** `ä(years)`: the value at duration `from` of premiums of 1 a year, at the policy's frequency, for `years` years. */
  annuity(years: number, from = 0): number {
    requireWholeYears('years', years);
    requireWholeYears('from', from, 0);
    return (this.unit?.policy ?? this).years.seenFrom(from).annuity(from, from + years);
  }

  /** The net level reserve at an anniversary. */
  netLevelReserve(duration: number): number {
    requireWholeYears('duration', duration, 0, this.term);
    if (this.unit) {
      const { policy, reserves } = this.unit;
      reserves[duration] ??= policy.netLevelReserve(duration);
      return this.sumInsured * reserves[duration];
    }
    const pvBenefits = this.years.seenFrom(duration).pvBenefits(duration);
    return pvBenefits - this.netPremium * this.annuity(this.premiumTerm - duration, duration);
  }

  /**
   * The policy year from duration `t`, for a method that runs its own recursion:
   * `reserve(t) = benefits − premium·unitPremium + carry·reserve(t+1)`.
   */
  year(t: number): PolicyYear {
    const { years } = this.unit?.policy ?? this;
    years.requireRecursion();
    if (!(Number.isInteger(t) && t >= 0 && t < this.term)) {
      throw new RangeError(`This policy's years start at durations 0 to ${this.term - 1}, not ${t}.`);
    }
    const { survival } = years;
    const scale = this.unit ? this.sumInsured : 1;
    const isPlain = years.paysAtYearEnd && years.survivalBenefits.at(t) === 0 && years.installmentsFrom(t, 0) === 0;
    return {
      survives: survival.survives(t),
      fails: survival.fails(t),
      carry: years.carry[t],
      benefits: scale * years.benefits[t],
      plainBenefit: isPlain ? scale * years.deathBenefits.at(t) : null,
      unitPremium: years.unitPremium(t),
    };
  }

  notes(): Note[] {
    const yearsUsed = yearsOfRates(this.terms, this.term);
    const notes = [...this.lives.flatMap((life) => lifeNotes(life, yearsUsed)), ...this.years.notes()];
    if (mayMeanInstallments(this.terms)) notes.push(annuityPaidYearly(this.terms));
    return [...new Map(notes.map((note) => [note.message.en, note])).values()];
  }

  /** Its figures, for `JSON.stringify`. */
  toJSON(): Record<string, unknown> {
    const { reference, sumInsured, term, premiumTerm, lastDuration } = this;
    const { netSinglePremium, premiumAnnuity, netPremium, netInstallment } = this;
    const contract = { reference, plan: this.terms.plan, sumInsured, term, premiumTerm, lastDuration };
    const firstYearCost = this.years.isRecursive ? this.firstYearCost : null;
    return {
      ...contract,
      netSinglePremium,
      premiumAnnuity,
      netPremium,
      netInstallment,
      firstYearCost,
      notes: this.notes(),
    };
  }

  /** @internal */
  requireRecursion(): void {
    (this.unit?.policy ?? this).years.requireRecursion();
  }
}

/** One policy year, valued at its start, given that the status holds then. */
export interface PolicyYear {
  /** The chance that the status holds at the year's end. */
  readonly survives: number;
  readonly fails: number;
  /** `v·p`: the value of 1 at the year's end, if the status holds then. */
  readonly carry: number;
  /** The value of what the year pays while the status holds, and of what failure in it costs. */
  readonly benefits: number;
  /** The death benefit, if it is paid at the year's end and the year pays nothing else; otherwise null. */
  readonly plainBenefit: number | null;
  /** The value of the year's premiums, at 1 a year. */
  readonly unitPremium: number;
}

/** Checks a policy and computes its net premiums. Throws an `InputError` that names each mistake. */
export function valuePolicy(input: PolicyInput): Policy {
  checkPolicyKeys(input);
  return new Policy(checkPolicy(input, input.basis));
}

/** The years that a policy runs, found without valuing it. */
export function yearsOf(input: PolicyInput): number {
  const terms = checkPolicy(input, input.basis);
  return termOf(terms, livesOf(terms));
}
