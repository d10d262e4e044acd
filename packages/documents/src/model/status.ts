// One status, year by year: what a working leaves as a written-out sum is summed from these columns.
import {
  annuityLetter,
  type BenefitTiming,
  columnsOf,
  evaluate,
  type Formula,
  insuranceLetter,
  type Policy,
  type Text,
} from '@cadangan/core';
import { arithmetic, computed, type Format, productOf, ratioOf, summed, wholeNumbers } from './cell.ts';
import { Commutation, jointRate } from './commutation.ts';
import type { Inputs, Interest } from './inputs.ts';
import type { LifeCells } from './life-table.ts';
import { agesOf, type Column, DURATION, Table } from './table.ts';
import { type Integration, RestOfYear, survivesWithin } from './within-year.ts';

export interface StatusParts {
  readonly lives: readonly LifeCells[];
  readonly interest: Interest;
  readonly inputs: Inputs;
  readonly integration: Integration;
  /** Ends a title: "of life 1". */
  readonly whose: Text;
}

export class Status {
  readonly commutation: Commutation | null;
  readonly table: Table;
  readonly q: Column;
  readonly p: Column;
  private readonly policy: Policy;
  private readonly parts: StatusParts;
  private readonly isLastSurvivor: boolean;
  private readonly holding: Column;
  private readonly endowments: Column;

  constructor(policy: Policy, parts: StatusParts) {
    const { lives, interest, whose } = parts;
    const rows = columnsOf(policy);
    this.policy = policy;
    this.parts = parts;
    this.isLastSurvivor = policy.terms.status === 'LAST_SURVIVOR' && lives.length > 1;
    this.commutation = rows && new Commutation(policy, rows, lives, interest.discount(0), whose);
    this.table = new Table({ en: `Yearly values ${whose.en}`, id: `Nilai per tahun ${whose.id}` }, [
      DURATION,
      agesOf(policy.lives),
    ]);
    this.q = this.column({ en: 'Death rate', id: 'Peluang kematian' }, 'q_{x+t}', (t) =>
      this.isLastSurvivor ? arithmetic`1 - ${this.p.at(t)}` : jointRate(lives, t),
    );
    this.p = this.column({ en: 'Chance of surviving the year', id: 'Peluang hidup setahun' }, 'p_{x+t}', (t) =>
      this.isLastSurvivor ? ratioOf(this.holding.at(t + 1), this.holding.at(t)) : arithmetic`1 - ${this.q.at(t)}`,
    );
    this.holding = this.column(SURVIVAL, '{}_{t}p_x', (t) => {
      if (t === 0) return 1;
      if (!this.isLastSurvivor) return productOf([this.holding.at(t - 1), this.p.at(t - 1)]);
      return anyOf(lives.map((_, life) => this.alive(life).at(t)));
    });
    this.endowments = this.column({ en: 'Pure endowment', id: 'Dwiguna murni' }, '{}_{t}E_x', (t) =>
      t === 0 ? 1 : productOf([this.endowments.at(t - 1), interest.discount(t - 1), this.p.at(t - 1)]),
    );
  }

  /** The chance of holding from duration `t` to `to`. */
  survival(t: number, to: number): Formula {
    if (!this.policy.years.isRecursive) return this.extrapolated(t, to - t);
    if (this.commutation) return ratioOf(this.commutation.entry('l', to), this.commutation.entry('l', t));
    return ratioOf(this.holding.at(to), t === 0 ? 1 : this.holding.at(t));
  }

  endowment(t: number, to: number): Formula {
    if (this.policy.years.isRecursive) return ratioOf(this.endowments.at(to), t === 0 ? 1 : this.endowments.at(t));
    return arithmetic`${this.parts.interest.discount(t)}^${to - t} * ${this.extrapolated(t, to - t)}`;
  }

  annuity(t: number, from: number, to: number, f: number): Formula {
    if (!this.policy.years.isRecursive) {
      const k = { items: wholeNumbers(from - t, to - t) };
      return summed(arithmetic`${this.parts.interest.discount(t)}^${k} * ${this.extrapolated(t, k)}`);
    }
    if (f === 1) return this.sum(t, from, to, []);
    const byWoolhouse = this.policy.terms.basis.annuityApproximation === 'WOOLHOUSE';
    const symbol = `${annuityLetter(f)}_{x+t:\\overline{1}|}`;
    const ofOneYear = this.column({ en: 'Annuity for one year', id: 'Anuitas satu tahun' }, symbol, (year) =>
      this.restOfYear(year, 0).premiums(f, byWoolhouse),
    );
    return this.sum(t, from, to, [ofOneYear]);
  }

  /** Of 1, or where it `varies`, of each year's death benefit. */
  insurance(t: number, from: number, to: number, timing: BenefitTiming, varies: boolean): Formula {
    if (!this.policy.years.isRecursive) {
      const [start, end] = [0, 1].map((k) => ({ items: wholeNumbers(from - t + k, to - t + k) }));
      const fails = arithmetic`${this.extrapolated(t, start)} - ${this.extrapolated(t, end)}`;
      return summed(arithmetic`${this.parts.interest.discount(t)}^${end} * ${fails}`);
    }
    const symbol = `${insuranceLetter(timing)}^{1}_{x+t:\\overline{1}|}`;
    const ofOneYear = this.column({ en: 'Insurance for one year', id: 'Asuransi satu tahun' }, symbol, (year) =>
      this.restOfYear(year, 0).death(timing),
    );
    const label = { en: 'Death benefit', id: 'Santunan kematian' };
    const amounts = this.column(label, 'b_{t+1}', (year) => this.parts.inputs.deathBenefit(year), 'money');
    return this.sum(t, from, to, varies ? [ofOneYear, amounts] : [ofOneYear]);
  }

  restOfYear(t: number, month: number): RestOfYear {
    const { lives, interest, integration } = this.parts;
    const holds = (s: Formula): Formula => {
      const each = lives.map(({ q }) =>
        survivesWithin(evaluate(q(t)) === 1 ? 'UDD' : this.policy.terms.basis.fractionalAge, q(t), s),
      );
      if (!this.isLastSurvivor) return productOf(each);
      return ratioOf(
        anyOf(each.map((chance, life) => productOf([this.alive(life).at(t), chance]))),
        this.holding.at(t),
      );
    };
    const year = { v: interest.discount(t), q: () => this.q.at(t), p: () => this.p.at(t), holds };
    return new RestOfYear(year, month, integration);
  }

  private column(label: Text, symbol: string, formula: (t: number) => Formula, format: Format = 'factor'): Column {
    return this.table.column(symbol, { label, symbol }, format, (t) => computed(formula(t)));
  }

  private alive(life: number): Column {
    const label = { en: `Life ${life + 1} is alive`, id: `Tertanggung ${life + 1} hidup` };
    return this.column(label, `{}_{t}p^{(${life + 1})}`, (t) =>
      t === 0 ? 1 : arithmetic`${this.alive(life).at(t - 1)} * (1 - ${this.parts.lives[life].q(t - 1)})`,
    );
  }

  /** The value at `t` of the product of `factors` in each year from `from` to `to`. */
  private sum(t: number, from: number, to: number, factors: readonly Column[]): Formula {
    if (from === to) return 0;
    if (to === t + 1) return productOf(factors.map((column) => column.at(t)));
    const terms = productOf([this.endowments, ...factors].map((column) => column.range(from, to)));
    return ratioOf(summed(terms), t === 0 ? 1 : this.endowments.at(t));
  }

  /** The Balducci formula, stretched over `k` years. */
  private extrapolated(t: number, k: Formula): Formula {
    return productOf(this.parts.lives.map(({ q }) => survivesWithin('BALDUCCI', q(t), k)));
  }
}

export const SURVIVAL: Text = { en: 'Chance of survival', id: 'Peluang hidup' };

/** The chance of any of these events. `1 − Π(1 − p)` would cancel to 0 at old ages. */
function anyOf([first, ...others]: readonly Formula[]): Formula {
  return others.length === 0 ? first : arithmetic`${first} + (1 - ${first}) * ${anyOf(others)}`;
}
