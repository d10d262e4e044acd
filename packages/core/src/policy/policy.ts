import { refuse } from '../input-error.ts';
import { FOR_LIFE, type Life, lifeNotes, lifeOf, lifespan, requireRates } from '../mortality/life.ts';
import type { Note, Text } from '../text.ts';
import { checkPolicy } from './check.ts';
import { PAYMENTS_A_YEAR, type PolicyInput, type Terms } from './terms.ts';
import { type PremiumRule, Years } from './years.ts';

/** How a reference policy is told apart from the user's own in notes and workings. */
export interface ReferenceName {
  readonly superscript: string;
  readonly text: Text;
}

/** The lives of a policy, and the years that it runs: its term, cut to those that its status can last. */
function livesAndYears(terms: Terms): { lives: Life[]; years: number } {
  const stated = terms.term ?? FOR_LIFE;
  const outlastsTerm = terms.survivorAnnuity > 0;
  const joint = terms.status === 'JOINT';
  const lives = new Array<Life>(terms.lives.length);
  let lasts = joint ? Infinity : 0;
  for (let index = 0; index < lives.length; index++) {
    lives[index] = lifeOf(terms.lives[index], index, terms.basis.mortality);
    lasts = joint ? Math.min(lasts, lifespan(lives[index])) : Math.max(lasts, lifespan(lives[index]));
  }
  const years = Math.min(stated, lasts);
  for (let index = 0; index < lives.length; index++) requireRates(lives[index], index, outlastsTerm ? FOR_LIFE : years);
  return { lives, years };
}

/** The Balducci formula stretched over `k` years from the rate `q` is survival at the rates `q/(1 + k·q)`. */
function extrapolatedFrom(t: number, life: Life): Life {
  const q = life.qx[t];
  return { ...life, qx: life.qx.map((rate, year) => (year < t ? rate : q / (1 + (year - t) * q))) };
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
  /** @internal As seen from issue. */
  readonly years: Years;
  /** @internal Null unless this is a reference policy. */
  readonly referenceName: ReferenceName | null;
  private extrapolatedYears: Years[] | undefined = undefined;

  /** @internal */
  constructor(terms: Terms, referenceName: ReferenceName | null = null) {
    const { lives, years } = livesAndYears(terms);
    this.terms = terms;
    this.lives = lives;
    this.referenceName = referenceName;
    this.term = years;
    this.premiumTerm = Math.min(years, terms.premiumTerm ?? years);
    this.years = terms.basis.extrapolate ? this.yearsSeenFrom(0) : new Years(terms, lives, years);
    const canMature = terms.basis.extrapolate
      ? lives.every(({ qx }) => qx[years - 1] < 1)
      : this.years.carry[years - 1] > 0;
    this.lastDuration = canMature ? years : years - 1;
    this.netSinglePremium = this.years.singlePremium;
    this.premiumAnnuity = this.years.premiumAnnuity;
    this.netPremium = this.netSinglePremium / this.premiumAnnuity;
  }

  /** The caller's own name for this policy. */
  get reference(): string | null {
    return this.terms.reference;
  }

  get sumInsured(): number {
    return this.terms.sumInsured;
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
    return this.yearsSeenFrom(from).annuity(from, from + years);
  }

  /** The net level reserve at an anniversary. */
  netLevelReserve(duration: number): number {
    const pvBenefits = this.yearsSeenFrom(duration).pvBenefits(duration);
    return pvBenefits - this.netPremium * this.annuity(this.premiumTerm - duration, duration);
  }

  /**
   * The policy year from duration `t`, for a method that runs its own recursion:
   * `reserve(t) = benefits − premium·unitPremium + carry·reserve(t+1)`.
   */
  year(t: number): PolicyYear {
    this.requireRecursion();
    if (!(Number.isInteger(t) && t >= 0 && t < this.term)) {
      throw new RangeError(`This policy's years start at durations 0 to ${this.term - 1}, not ${t}.`);
    }
    const { years } = this;
    const { survival } = years;
    return {
      survives: survival.survives(t),
      fails: survival.fails(t),
      carry: years.carry[t],
      benefits: years.benefits[t],
      unitPremium: years.unitPremium(t),
    };
  }

  notes(): Note[] {
    const yearsUsed = this.terms.survivorAnnuity > 0 ? FOR_LIFE : this.term;
    const notes = this.lives.flatMap((life) => lifeNotes(life, yearsUsed));
    if (this.terms.basis.extrapolate) notes.push(EXTRAPOLATED);
    return [...new Map(notes.map((note) => [note.message.en, note])).values()];
  }

  /** @internal */
  requireRecursion(): void {
    if (this.terms.basis.extrapolate) refuse([], NO_RECURSION);
  }

  /** @internal Under `extrapolate` the years to come look different from each duration. */
  yearsSeenFrom(t: number): Years {
    if (!this.terms.basis.extrapolate || t >= this.term) return this.years;
    this.extrapolatedYears ??= [];
    this.extrapolatedYears[t] ??= new Years(
      this.terms,
      this.lives.map((life) => extrapolatedFrom(t, life)),
      this.term,
    );
    return this.extrapolatedYears[t];
  }

  /** @internal At every duration from 0 to the term, the value of `share` times the benefits, less the premiums. */
  presentValues(share: number, premium: PremiumRule, rounding = 0): number[] {
    const values = this.years.presentValues(share, premium, rounding);
    if (!this.terms.basis.extrapolate) return values;
    return values.map((_, t) => this.yearsSeenFrom(t).presentValues(share, premium, rounding)[t]);
  }
}

/** One policy year, valued at its start, given that the status holds then. */
export interface PolicyYear {
  /** The chance that the status holds at the year's end. */
  readonly survives: number;
  readonly fails: number;
  /** `v·p`: the value of 1 at the year's end, if the status holds then. */
  readonly carry: number;
  /** The value of the survival benefit due at the year's start, and of what failure in the year costs. */
  readonly benefits: number;
  /** The value of the year's premiums, at 1 a year. */
  readonly unitPremium: number;
}

const EXTRAPOLATED: Note = {
  code: 'EXTRAPOLATED',
  warning: true,
  message: {
    en: 'Survival over many years was extrapolated from one year’s rate by the Balducci formula. This ignores aging; use it only to reproduce a paper.',
    id: 'Peluang hidup beberapa tahun diekstrapolasi dari peluang satu tahun dengan rumus Balducci. Cara ini mengabaikan pertambahan usia; pakailah hanya untuk meniru hasil suatu makalah.',
  },
};

const NO_RECURSION: Text = {
  en: 'This method needs a year-to-year recursion, a first-year cost or a reference policy, and none holds under extrapolate. Turn extrapolate off, or use a method that needs none.',
  id: 'Metode ini memerlukan rekursi tahunan, biaya tahun pertama, atau polis acuan, dan semuanya tidak berlaku dengan ekstrapolasi. Matikan extrapolate, atau pakai metode lain.',
};

/** Checks a policy and computes its net premiums. Throws an `InputError` that names each mistake. */
export function valuePolicy(input: PolicyInput): Policy {
  return new Policy(checkPolicy(input, input.basis));
}

/** The years that a policy runs, found without valuing it. */
export function yearsOf(input: PolicyInput): number {
  return livesAndYears(checkPolicy(input, input.basis)).years;
}
