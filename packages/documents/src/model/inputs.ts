// The numbers of a case that the user may change.
import { type Formula, leavesOf, type Policy, type Text } from '@cadangan/core';
import { arithmetic, Cell, type Condition, computed, type Format, type Line } from './cell.ts';
import { DURATION, kept, Table } from './table.ts';

/** The interest of one basis. */
export interface Interest {
  readonly key: string;
  /** The one rate, or that of the years after those that have their own. */
  readonly rate: Cell;
  /** The discount factor of the year from `t`. */
  readonly discount: (t: number) => Cell;
}

export class Inputs {
  readonly lines: Line[] = [];
  readonly tables: Table[] = [];
  readonly conditions: Condition[] = [];
  readonly sumInsured: Cell;
  private readonly policy: Policy;
  private readonly cells = new Map<string, Cell>();
  private readonly interests = new Map<string, Interest>();

  constructor(policy: Policy) {
    this.policy = policy;
    this.sumInsured = this.add(sumInsuredLabel(policy), 'S', 'money', policy.sumInsured);
    this.interestOf(policy);
  }

  add(label: Text, symbol: string, format: Format, value: number): Cell {
    const cell = new Cell(value, 'input');
    this.lines.push({ label, symbol, format, cell });
    return cell;
  }

  require(formula: Formula, otherwise: Text): void {
    const [subject] = leavesOf(formula);
    const isKnown = this.conditions.some(
      (known) => known.otherwise === otherwise && leavesOf(known.formula)[0] === subject,
    );
    if (!isKnown) this.conditions.push({ formula, otherwise });
  }

  interestOf({ years: { interest } }: Policy): Interest {
    const early = interest.level === null ? interest.early : [];
    const key = `${early};${interest.later}`;
    return kept(this.interests, key, () => {
      const named = (text: Text): Text =>
        this.interests.size === 0 ? text : { en: `${text.en}, on another basis`, id: `${text.id}, dengan dasar lain` };
      const label = named(interestLabel(early.length));
      const rate = this.add(label, 'i', 'percent', interest.later);
      const v = computed(arithmetic`1 / (1 + ${rate})`);
      const discountLabel = named({ en: 'Discount factor', id: 'Faktor diskonto' });
      this.lines.push({ label: discountLabel, symbol: 'v', format: 'factor', cell: v });

      const table = new Table(named({ en: 'Interest by year', id: 'Tingkat bunga per tahun' }), [DURATION]);
      const rateHeading = { label: { en: 'Rate from then', id: 'Bunga sejak saat itu' }, symbol: 'i_{t+1}' };
      const rates = table.add(rateHeading, 'percent', (t) => new Cell(early[t], 'input'));
      const discounts = table.add({ label: discountLabel, symbol: 'v_{t+1}' }, 'factor', (t) =>
        computed(arithmetic`1 / (1 + ${rates.at(t)})`),
      );
      this.tables.push(table);
      return { key, rate, discount: (t) => (t < early.length ? discounts.at(t) : v) };
    });
  }

  /** Years in a row with one amount share a cell, because a formula may take them as one insurance. */
  deathBenefit(t: number): Formula {
    const { terms, term, years } = this.policy;
    const amount = years.deathBenefits.at(t);
    if (amount === 0) return 0;
    if (!terms.deathBenefits) return this.sumInsured;
    let [first, last] = [t, t];
    while (first > 0 && years.deathBenefits.at(first - 1) === amount) first--;
    while (last + 1 < term && years.deathBenefits.at(last + 1) === amount) last++;
    const label =
      first === last
        ? { en: `Death benefit in year ${first + 1}`, id: `Santunan kematian tahun ke-${first + 1}` }
        : {
            en: `Death benefit in years ${first + 1} to ${last + 1}`,
            id: `Santunan kematian tahun ke-${first + 1} sampai ke-${last + 1}`,
          };
    return kept(this.cells, `death ${first}`, () => this.add(label, 'b', 'money', amount));
  }

  survivalBenefit(index: number): Formula | undefined {
    const benefit = this.policy.terms.survivalBenefits[index];
    if (!benefit) return undefined;
    const { duration, amount } = benefit;
    return kept(this.cells, `survival ${index}`, () =>
      this.add(survivalBenefitLabel(duration), `s_{${duration}}`, 'money', amount),
    );
  }

  get survivorAnnuity(): Cell {
    return kept(this.cells, 'survivor', () =>
      this.add(SURVIVOR_ANNUITY, 'R', 'money', this.policy.terms.survivorAnnuity),
    );
  }
}

export const SURVIVOR_ANNUITY: Text = { en: 'Survivor annuity', id: 'Anuitas bagi yang ditinggalkan' };

export function sumInsuredLabel({ terms }: Policy): Text {
  return terms.plan === 'LIFE_ANNUITY'
    ? { en: 'Yearly payment', id: 'Anuitas per tahun' }
    : { en: 'Sum insured', id: 'Uang pertanggungan' };
}

/** For the rate that holds after `years` years. */
export function interestLabel(years: number): Text {
  return years === 0
    ? { en: 'Yearly interest rate', id: 'Tingkat bunga tahunan' }
    : { en: `Interest rate after year ${years}`, id: `Tingkat bunga setelah tahun ke-${years}` };
}

export function survivalBenefitLabel(year: number): Text {
  return { en: `Survival benefit at the end of year ${year}`, id: `Manfaat tahapan pada akhir tahun ke-${year}` };
}
