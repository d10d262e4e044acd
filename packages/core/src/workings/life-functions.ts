// The lines for annuities, insurances and pure endowments of 1. Each is valued at duration `t` and covers the
// durations `from` to `to`. They use commutation columns where those exist, and are written out as sums otherwise.
import type { ByYear } from '../policy/by-year.ts';
import type { Policy } from '../policy/policy.ts';
import { type BenefitTiming, PAYMENTS_A_YEAR } from '../policy/terms.ts';
import type { Text } from '../text.ts';
import { nominalInterest, uddCoefficients } from './interest-lines.ts';
import { Notation } from './notation.ts';
import { identified } from './quantity.ts';
import { type Expression, given, type Operand, tex, type Working, working, writtenOut } from './working.ts';

const INSURANCES: Readonly<Record<BenefitTiming, { letter: string; paid: Text }>> = {
  END_OF_YEAR: { letter: 'A', paid: { en: 'at the end of the year of death', id: 'pada akhir tahun kematian' } },
  END_OF_MONTH: {
    letter: 'A^{(12)}',
    paid: { en: 'at the end of the month of death', id: 'pada akhir bulan kematian' },
  },
  MID_YEAR: {
    letter: '\\tilde{A}',
    paid: { en: 'in the middle of the year of death', id: 'pada pertengahan tahun kematian' },
  },
  IMMEDIATE: { letter: '\\bar{A}', paid: { en: 'at the moment of death', id: 'pada saat kematian' } },
};

const annuityLetter = (f: number): string =>
  f === 1 ? '\\ddot{a}' : f === Infinity ? '\\bar{a}' : `\\ddot{a}^{(${f})}`;

function annuityName(f: number): Text {
  if (f === 1) return { en: 'Life annuity-due', id: 'Anuitas jiwa awal' };
  if (f === Infinity) return { en: 'Continuous life annuity', id: 'Anuitas jiwa kontinu' };
  return { en: `Life annuity-due paid ${f} times a year`, id: `Anuitas jiwa awal dibayar ${f} kali setahun` };
}

/** A sum's terms, one for each year, as products of numbers. */
type Products = number[][];

const total = (products: Products): number =>
  products.reduce((sum, factors) => sum + factors.reduce((a, b) => a * b), 0);

export class LifeFunctions {
  readonly notation: Notation;
  private readonly policy: Policy;
  private readonly interest: ByYear;

  constructor(policy: Policy) {
    this.policy = policy;
    this.interest = policy.years.interest;
    this.notation = new Notation(policy);
  }

  /** 1 at duration `to`, if the status holds then. */
  endowment(t: number, to: number): Operand {
    if (to === t) return 1;
    const { notation } = this;
    const [factors] = this.yearByYear(t, to, to + 1, () => []);
    const line = working(
      this.describe({ en: 'Pure endowment', id: 'Dwiguna murni' }, t, t, to),
      `{}_{${to - t}}E_{${notation.status(t)}}`,
      notation.hasColumns
        ? tex`\frac{${notation.column('D', to)}}{${notation.column('D', t)}}`
        : writtenOut(`${this.discountFor(`${to - t}`)} \\cdot {}_{${to - t}}p_{${notation.status(t)}}`, [factors]),
      total([factors]),
    );
    return identified(line, this.policy, 'endowment', t, to);
  }

  /** 1 a year in advance, in `f` payments a year. */
  annuity(
    t: number,
    from: number,
    to: number,
    f: number = PAYMENTS_A_YEAR[this.policy.terms.premiumFrequency],
  ): Working {
    const products = this.yearByYear(t, from, to, (year) => (f === 1 ? [] : [this.policy.years.unitPremium(year)]));
    const name = annuityName(f);
    const by = f > 1 && this.policy.terms.basis.annuityApproximation === 'WOOLHOUSE' ? ' (Woolhouse)' : '';
    const line = working(
      this.describe({ en: name.en + by, id: name.id + by }, t, from, to),
      this.notation.span(annuityLetter(f), t, from, to),
      f === 1 ? this.yearlyAnnuity(t, from, to, products) : this.frequentAnnuity(t, from, to, f, products),
      total(products),
    );
    return identified(line, this.policy, 'annuity', t, from, to, f);
  }

  /** 1 when the status fails. */
  insurance(t: number, from: number, to: number, timing: BenefitTiming = this.policy.terms.benefitTiming): Working {
    const { notation } = this;
    const { letter, paid } = INSURANCES[timing];
    const products = this.yearByYear(t, from, to, (year) => this.deathFactors(t, year, timing));
    const line = working(
      this.describe({ en: `Insurance of 1 ${paid.en}`, id: `Asuransi sebesar 1 ${paid.id}` }, t, from, to),
      notation.span(letter, t, from, to, notation.isForLife(to) ? notation.status(t) : notation.failing(t)),
      this.insuranceShortcut(t, from, to, timing) ??
        writtenOut(this.sum(t, from, to, this.deathTerm(t, timing)), products),
      total(products),
    );
    return identified(line, this.policy, timing === 'END_OF_YEAR' ? 'yearEndInsurance' : 'insurance', t, from, to);
  }

  /** `amount(year)` when the status fails in that year. */
  varyingInsurance(t: number, from: number, to: number, amount: (year: number) => number): Working {
    const { notation } = this;
    const { benefitTiming } = this.policy.terms;
    const products = this.yearByYear(t, from, to, (year) => [
      ...this.deathFactors(t, year, benefitTiming),
      amount(year),
    ]);
    const benefit = `b_{${t + 1}+k}`;
    const byColumns = (): Expression => {
      const terms = products.map((_, k) => [amount(from + k), notation.column('C', from + k).value]);
      const formula = `\\sum_{k=${from - t}}^{${to - t - 1}} ${benefit} \\cdot C_{${notation.status(t, '+k')}}`;
      return tex`\frac{${writtenOut(formula, terms)}}{${notation.column('D', t)}}`;
    };
    const line = working(
      this.describe(
        { en: 'Death benefits that vary by year', id: 'Santunan kematian yang berubah tiap tahun' },
        t,
        from,
        to,
      ),
      notation.span('(bA)', t, from, to),
      notation.hasColumns && benefitTiming === 'END_OF_YEAR'
        ? byColumns()
        : writtenOut(this.sum(t, from, to, `${this.deathTerm(t, benefitTiming)} \\cdot ${benefit}`), products),
      total(products),
    );
    return identified(line, this.policy, 'varyingInsurance', t, from, to);
  }

  private yearlyAnnuity(t: number, from: number, to: number, products: Products): Expression {
    return this.notation.hasColumns
      ? this.columnDifference('N', t, from, to)
      : writtenOut(this.sum(t, from, to), products);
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
      const { alpha, beta } = uddCoefficients(this.interest.later, f);
      return tex`${alpha} \cdot ${yearly()} - ${beta} \cdot ${ends()}`;
    }
    if (to === t + 1) return this.oneYearAnnuity(t, f);
    const oneYear = `${annuityLetter(f)}_{${this.notation.status(t, '+k')}:\\overline{1|}}`;
    // The first year's line shows how every year's factor comes about.
    return writtenOut(this.sum(t, from, to, oneYear), products, t === 0 ? [this.annuity(0, 0, 1)] : []);
  }

  private oneYearAnnuity(t: number, f: number): Expression {
    const { units, survival } = this.policy.years;
    const status = this.notation.status(t);
    if (f === Infinity) return writtenOut(`\\int_0^1 v^s \\cdot {}_{s}p_{${status}}\\,ds`, [[units.premiums(t, 0)]]);
    const payments = Array.from({ length: f }, (_, j) => [
      units.discount(t, 0) ** (j / f),
      survival.survivesTo(t, j / f),
    ]);
    const sum = writtenOut(`\\sum_{j=0}^{${f - 1}} v^{j/${f}} \\cdot {}_{j/${f}}p_{${status}}`, payments);
    return tex`\frac{1}{${f}} \cdot \left(${sum}\right)`;
  }

  private insuranceShortcut(t: number, from: number, to: number, timing: BenefitTiming): Expression | undefined {
    if (timing === 'END_OF_YEAR') return this.notation.hasColumns ? this.columnDifference('M', t, from, to) : undefined;
    const interest = this.interest.later;
    const i = given('i', interest);
    const atYearEnd = (): Working => this.insurance(t, from, to, 'END_OF_YEAR');
    if (timing === 'MID_YEAR')
      return this.hasOneRate ? tex`\left(1 + ${i}\right)^{1/2} \cdot ${atYearEnd()}` : undefined;
    if (!this.hasUddShortcuts) return undefined;
    return tex`\frac{${i}}{${nominalInterest(interest, timing === 'IMMEDIATE' ? Infinity : 12)}} \cdot ${atYearEnd()}`;
  }

  private deathFactors(t: number, year: number, timing: BenefitTiming): number[] {
    const { units, survival } = this.policy.years.seenFrom(t);
    return timing === 'END_OF_YEAR' ? [units.discount(year, 0), survival.fails(year)] : [units.death(year, 0)];
  }

  private deathTerm(t: number, timing: BenefitTiming): string {
    const { notation } = this;
    if (timing !== 'END_OF_YEAR') return `${INSURANCES[timing].letter}_{${notation.failing(t, '+k')}:\\overline{1|}}`;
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
    const products: Products = [];
    for (let year = t, discount = 1, survival = 1; year < to; year++) {
      if (year >= from) products.push([discount, survival, ...factors(year)]);
      if (year + 1 === to) break;
      discount *= years.units.discount(year, 0);
      survival *= years.survival.survives(year);
    }
    return products;
  }

  private sum(t: number, from: number, to: number, factor?: string): string {
    const term = `${this.discountFor('k')} \\cdot {}_{k}p_{${this.notation.status(t)}}${factor ? ` \\cdot ${factor}` : ''}`;
    return `\\sum_{k=${from - t}}^{${to - t - 1}} ${term}`;
  }

  private discountFor(years: string): string {
    return this.hasOneRate ? `v^{${years}}` : `v(${years})`;
  }

  private get hasOneRate(): boolean {
    return this.interest.level !== null;
  }

  /** They hold for one life only, and divide 0 by 0 as the interest rate nears 0. */
  private get hasUddShortcuts(): boolean {
    const { fractionalAge } = this.policy.terms.basis;
    return this.policy.lives.length === 1 && fractionalAge === 'UDD' && Math.abs(this.interest.level ?? 0) >= 0.001;
  }

  private describe({ en, id }: Text, t: number, from: number, to: number): Text {
    const years = to - from;
    const length = this.notation.isForLife(to)
      ? { en: 'for life', id: 'seumur hidup' }
      : { en: `${years} ${years === 1 ? 'year' : 'years'}`, id: `${years} tahun` };
    const wait = from - t;
    return {
      en: `${en}, ${length.en}${wait > 0 ? `, deferred ${wait}` : ''}${t > 0 ? `, at duration ${t}` : ''}`,
      id: `${id}, ${length.id}${wait > 0 ? `, tertunda ${wait} tahun` : ''}${t > 0 ? `, pada durasi ${t}` : ''}`,
    };
  }
}
