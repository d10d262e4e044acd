// The lines for annuities, insurances and pure endowments of 1. Each is valued at duration `t` and covers the
// durations `from` to `to`. They use commutation columns where those exist, and are written out as sums otherwise.
import { Policy } from '../policy/policy.ts';
import { type BenefitTiming, PAYMENTS_A_YEAR, type Terms } from '../policy/terms.ts';
import type { Text } from '../text.ts';
import { nominalInterest, uddCoefficients } from './interest-lines.ts';
import * as labels from './labels.ts';
import { byJointLives } from './last-survivor.ts';
import { angle, annuityLetter, insuranceLetter, Notation } from './notation.ts';
import { given, identified, type Quantity } from './quantity.ts';
import { type Products, total, writtenAs, writtenOut } from './sums.ts';
import { type Expression, type Operand, tex, type Working, working } from './working.ts';

export class LifeFunctions {
  readonly policy: Policy;
  readonly notation: Notation;
  /** Where this is a part of a policy, the places of its lives there. */
  private readonly places: readonly number[] | undefined;
  private readonly parts = new Map<string, LifeFunctions>();

  constructor(policy: Policy, places?: readonly number[]) {
    this.policy = policy;
    this.places = places;
    this.notation = new Notation(policy);
  }

  /** The functions of some of the lives, jointly, for the `term` given. */
  ofLives(places: readonly number[], term: Terms['term'] = this.policy.terms.term): LifeFunctions {
    const key = `${places};${term}`;
    const { terms } = this.policy;
    const lives = places.map((place) => terms.lives[place]);
    const part =
      this.parts.get(key) ??
      new LifeFunctions(new Policy({ ...terms, lives, status: 'JOINT', term, survivorAnnuity: 0 }), places);
    this.parts.set(key, part);
    return part;
  }

  /** The chance that the status holds from duration `t` to `to`. */
  survival(t: number, to: number): Quantity {
    const chance = to > this.policy.term ? 0 : this.yearByYear(t, to, to + 1, () => [])[0][1];
    return identified(given(`{}_{${to - t}}p_{${this.notation.status(t)}}`, chance), this.policy, 'survival', t, to);
  }

  /** 1 at duration `to`, if the status holds then. */
  endowment(t: number, to: number): Quantity | 1 {
    if (to === t) return 1;
    const { notation } = this;
    const products = this.yearByYear(t, to, to + 1, () => []);
    const expression = notation.hasColumns
      ? tex`\frac{${notation.column('D', to)}}{${notation.column('D', t)}}`
      : (byJointLives(this, t, (part) => to <= part.policy.lastDuration && part.endowment(t, to)) ??
        writtenAs(`${this.discountFor(`${to - t}`)} \\cdot {}_{${to - t}}p_{${notation.status(t)}}`, products));
    const label = this.label(labels.pureEndowmentLabel(to - t), t, t);
    const line = working(label, `{}_{${to - t}}E_{${notation.status(t)}}`, expression, total(products));
    return identified(line, this.policy, 'endowment', t, to);
  }

  /** 1 a year in advance, in `f` payments a year. */
  annuity(
    t: number,
    from: number,
    to: number,
    f: number = PAYMENTS_A_YEAR[this.policy.terms.premiumFrequency],
  ): Working {
    const products = this.yearByYear(t, from, to, (year) =>
      f === 1 ? [] : [this.policy.years.unitsPaid(f).premiums(year, 0)],
    );
    const byWoolhouse = this.policy.terms.basis.annuityApproximation === 'WOOLHOUSE';
    const line = working(
      this.label(labels.annuityLabel(this.length(from, to), f, byWoolhouse), t, from),
      this.notation.span(annuityLetter(f), t, from, to),
      this.byParts(t, from, to, (part, end) => part.annuity(t, from, end, f)) ??
        (f === 1 ? this.yearlyAnnuity(t, from, to, products) : this.frequentAnnuity(t, from, to, f, products)),
      total(products),
    );
    return identified(line, this.policy, 'annuity', t, from, to, f);
  }

  /** 1 when the status fails. */
  insurance(t: number, from: number, to: number, timing: BenefitTiming = this.policy.terms.benefitTiming): Working {
    const { notation } = this;
    const products = this.yearByYear(t, from, to, (year) => this.deathFactors(t, year, timing));
    const line = working(
      this.label(labels.insuranceLabel(this.length(from, to), timing), t, from),
      notation.span(
        insuranceLetter(timing),
        t,
        from,
        to,
        notation.isForLife(to) ? notation.status(t) : notation.failing(t),
      ),
      this.byParts(t, from, to, (part, end) => part.insurance(t, from, end, timing)) ??
        this.insuranceShortcut(t, from, to, timing) ??
        this.sum(t, from, products, this.deathTerm(t, timing)),
      total(products),
    );
    return identified(line, this.policy, timing === 'END_OF_YEAR' ? 'yearEndInsurance' : 'insurance', t, from, to);
  }

  /** 1 when the status fails, or at duration `to` if it holds then. */
  endowmentInsurance(t: number, to: number): Working {
    const [onDeath, onSurvival] = [this.insurance(t, t, to), this.endowment(t, to)];
    const line = working(
      this.label(labels.endowmentLabel(to - t), t, t),
      this.notation.span(insuranceLetter(this.policy.terms.benefitTiming), t, t, to),
      tex`${onDeath} + ${onSurvival}`,
      onDeath.value + (onSurvival === 1 ? 1 : onSurvival.value),
    );
    return identified(line, this.policy, 'endowmentInsurance', t, t, to);
  }

  /** The death benefit of the year in which the status fails. */
  varyingInsurance(t: number, from: number, to: number): Working {
    const { notation } = this;
    const { terms, years } = this.policy;
    const amount = (year: number): number => years.deathBenefits.at(year);
    const products = this.yearByYear(t, from, to, (year) => [
      ...this.deathFactors(t, year, terms.benefitTiming),
      amount(year),
    ]);
    const benefit = `b_{${t + 1}+k}`;
    const byColumns = (): Expression => {
      const amounts = products.map((_, k) => [amount(from + k), notation.column('C', from + k).value]);
      const term = `${benefit} \\cdot C_{${notation.status(t, '+k')}}`;
      return tex`\frac{${writtenOut({ index: 'k', first: from - t, term }, amounts)}}{${notation.column('D', t)}}`;
    };
    const line = working(
      this.label(labels.varyingInsuranceLabel(this.length(from, to)), t, from),
      notation.span('(bA)', t, from, to),
      this.byParts(t, from, to, (part, end) => part.varyingInsurance(t, from, end)) ??
        (notation.hasColumns && terms.benefitTiming === 'END_OF_YEAR'
          ? byColumns()
          : this.sum(t, from, products, `${this.deathTerm(t, terms.benefitTiming)} \\cdot ${benefit}`)),
      total(products),
    );
    return identified(line, this.policy, 'varyingInsurance', t, from, to);
  }

  /** For a last survivor: the same function of each joint status, as far as that can last. */
  private byParts(
    t: number,
    from: number,
    to: number,
    ofPart: (part: LifeFunctions, end: number) => Operand,
  ): Expression | undefined {
    return byJointLives(this, t, (part) => from < part.policy.term && ofPart(part, Math.min(to, part.policy.term)));
  }

  private yearlyAnnuity(t: number, from: number, to: number, products: Products): Expression {
    return this.notation.hasColumns ? this.columnDifference('N', t, from, to) : this.sum(t, from, products);
  }

  private frequentAnnuity(t: number, from: number, to: number, f: number, products: Products): Expression {
    const { basis } = this.policy.terms;
    const yearly = (): Working => this.annuity(t, from, to, 1);
    const ends = (): Operand =>
      to > this.policy.lastDuration
        ? this.endowment(t, from)
        : tex`\left(${this.endowment(t, from)} - ${this.endowment(t, to)}\right)`;
    if (basis.annuityApproximation === 'WOOLHOUSE') {
      return tex`${yearly()} - ${f === Infinity ? '\\frac{1}{2}' : `\\frac{${f - 1}}{${2 * f}}`} \cdot ${ends()}`;
    }
    if (this.hasUddShortcuts) {
      const { alpha, beta } = uddCoefficients(this.interest('nonzeroInterest'), f);
      return tex`${alpha} \cdot ${yearly()} - ${beta} \cdot ${ends()}`;
    }
    if (to === t + 1) return this.oneYearAnnuity(t, f);
    const oneYear = `${annuityLetter(f)}_{${this.notation.status(t, '+k')}:${angle(1)}}`;
    // The first year's line shows how every year's factor comes about.
    return this.sum(t, from, products, oneYear, t === 0 ? [this.annuity(0, 0, 1, f)] : []);
  }

  private oneYearAnnuity(t: number, f: number): Expression {
    const { survival } = this.policy.years;
    const units = this.policy.years.unitsPaid(f);
    const status = this.notation.status(t);
    if (f === Infinity) return writtenAs(`\\int_0^1 v^s \\cdot {}_{s}p_{${status}}\\,ds`, [[units.premiums(t, 0)]]);
    const payments = Array.from({ length: f }, (_, j) => [
      units.discount(t, 0) ** (j / f),
      survival.survivesTo(t, j / f),
    ]);
    const sum = writtenOut({ index: 'j', first: 0, term: `v^{j/${f}} \\cdot {}_{j/${f}}p_{${status}}` }, payments);
    return tex`\frac{1}{${f}} \cdot \left(${sum}\right)`;
  }

  private insuranceShortcut(t: number, from: number, to: number, timing: BenefitTiming): Expression | undefined {
    if (timing === 'END_OF_YEAR') return this.notation.hasColumns ? this.columnDifference('M', t, from, to) : undefined;
    const atYearEnd = (): Working => this.insurance(t, from, to, 'END_OF_YEAR');
    if (timing === 'MID_YEAR') {
      return this.hasOneRate
        ? tex`\left(1 + ${this.interest('interest')}\right)^{1/2} \cdot ${atYearEnd()}`
        : undefined;
    }
    if (!this.hasUddShortcuts) return undefined;
    const i = this.interest('nonzeroInterest');
    return tex`\frac{${i}}{${nominalInterest(i, timing === 'IMMEDIATE' ? Infinity : 12)}} \cdot ${atYearEnd()}`;
  }

  private deathFactors(t: number, year: number, timing: BenefitTiming): number[] {
    const { units, survival } = this.policy.years.seenFrom(t);
    return timing === 'END_OF_YEAR' ? [units.discount(year, 0), survival.fails(year)] : [units.death(year, 0)];
  }

  private deathTerm(t: number, timing: BenefitTiming): string {
    const { notation } = this;
    if (timing !== 'END_OF_YEAR') return `${insuranceLetter(timing)}_{${notation.failing(t, '+k')}:${angle(1)}}`;
    const v = this.hasOneRate ? 'v' : `v_{${t + 1}+k}`;
    // Extrapolated rates are not the table's, so they may not borrow its symbol.
    return `${v} \\cdot ${this.policy.years.isRecursive ? 'q' : '\\hat{q}'}_{${notation.status(t, '+k')}}`;
  }

  private columnDifference(name: 'N' | 'M', t: number, from: number, to: number): Expression {
    const { notation } = this;
    const start = notation.column(name, from);
    const above = to > this.policy.lastDuration ? start : tex`${start} - ${notation.column(name, to)}`;
    return tex`\frac{${above}}{${notation.column('D', t)}}`;
  }

  /** For each year: the discount and the survival from `t` to its start, then its own `factors`. */
  private yearByYear(t: number, from: number, to: number, factors: (year: number) => number[]): Products {
    const years = this.policy.years.seenFrom(t);
    const products: number[][] = [];
    for (let year = t, discount = 1, survival = 1; year < to; year++) {
      if (year >= from) products.push([discount, survival, ...factors(year)]);
      if (year + 1 === to) break;
      discount *= years.units.discount(year, 0);
      survival *= years.survival.survives(year);
    }
    return products;
  }

  private sum(t: number, from: number, products: Products, factor?: string, uses?: readonly Working[]): Expression {
    const term = `${this.discountFor('k')} \\cdot {}_{k}p_{${this.notation.status(t)}}${factor ? ` \\cdot ${factor}` : ''}`;
    return writtenOut({ index: 'k', first: from - t, term }, products, uses);
  }

  private discountFor(years: string): string {
    return this.hasOneRate ? `v^{${years}}` : `v(${years})`;
  }

  private interest(name: 'interest' | 'nonzeroInterest'): Quantity {
    return identified(given('i', this.policy.years.interest.later), this.policy, name);
  }

  private get hasOneRate(): boolean {
    return this.policy.years.interest.level !== null;
  }

  /** They hold for one life only, and divide 0 by 0 as the interest rate nears 0. */
  private get hasUddShortcuts(): boolean {
    const { lives, terms, years } = this.policy;
    return lives.length === 1 && terms.basis.fractionalAge === 'UDD' && Math.abs(years.interest.level ?? 0) >= 0.001;
  }

  private length(from: number, to: number): labels.Length {
    return this.notation.isForLife(to) ? null : to - from;
  }

  private label(name: Text, t: number, from: number): Text {
    const label = labels.placed(name, t, from);
    return this.places ? labels.onLives(label, this.places) : label;
  }
}
