// Each life's death rates and survivors, by age.
import { type Formula, type Life, listRates, type Policy, type Rates, type Text } from '@cadangan/core';
import { arithmetic, Cell, computed } from './cell.ts';
import type { Inputs } from './inputs.ts';
import { lawOf } from './law.ts';
import { type Column, kept, Table } from './table.ts';

const RADIX = 100_000;

/** One life, by duration. */
export interface LifeCells {
  readonly key: string;
  readonly q: (t: number) => Formula;
  readonly l: (t: number) => Formula;
}

export class LifeTable {
  readonly table = new Table({ en: 'Life table', id: 'Tabel mortalitas' }, []);
  private readonly policy: Policy;
  private readonly inputs: Inputs;
  private readonly ages: Column;
  private readonly rateSets: Rates[] = [];
  private readonly rated = new Map<string, { q: Column; l: Column }>();
  private readonly standard = new Map<string, Column>();
  private readonly lives = new Map<string, LifeCells>();

  constructor(policy: Policy, inputs: Inputs) {
    this.policy = policy;
    this.inputs = inputs;
    this.ages = this.table.add({ label: { en: 'Age', id: 'Usia' }, symbol: 'x' }, 'plain', computed);
    for (const life of policy.lives) this.of(life);
  }

  /** Lives on the same rates share their columns, so that a changed rate reaches them all. */
  of(life: Life): LifeCells {
    const { age, qx } = life;
    const key = `${this.ratedKey(life)}@${age}`;
    return kept(this.lives, key, () => {
      const { q, l } = kept(this.rated, this.ratedKey(life), () => this.ratedColumns(life));
      for (let x = firstAgeOf(life); x < age + qx.length; x++) for (const column of [this.ages, q, l]) column.at(x);
      const lastAge = age + qx.length - 1;
      if (qx.at(-1) === 1) {
        this.inputs.require(arithmetic`1 - ${q.at(lastAge)}`, {
          en: `The life table ends at age ${lastAge}, so the death rate there must stay 1.`,
          id: `Tabel mortalitas berakhir pada usia ${lastAge}, sehingga peluang kematian pada usia itu harus tetap 1.`,
        });
      }
      return { key, q: (t) => (t < qx.length ? q.at(age + t) : 1), l: (t) => (t < qx.length ? l.at(age + t) : 0) };
    });
  }

  private standardKey({ rates, age }: Life): string {
    if (!this.rateSets.includes(rates)) this.rateSets.push(rates);
    return `${this.rateSets.indexOf(rates)}${rates.select ? `[${age}]` : ''}`;
  }

  private ratedKey(life: Life): string {
    return `${this.standardKey(life)}×${life.mortalityFactor}`;
  }

  /** The label, saying whose it is unless it is every life's. */
  private whose(label: Text, keyOf: (life: Life) => string, life: Life): Text {
    const { lives } = this.policy;
    const numbers = lives.flatMap((other, index) => (keyOf(other) === keyOf(life) ? [index + 1] : []));
    if (numbers.length === lives.length) return label;
    if (numbers.length === 0) return { en: `${label.en}, on another basis`, id: `${label.id}, dengan dasar lain` };
    return { en: `${label.en}, life ${numbers.join(', ')}`, id: `${label.id}, tertanggung ${numbers.join(', ')}` };
  }

  private standardRates(life: Life): Column {
    const { rates, age } = life;
    const named = (label: Text): Text => this.whose(label, (other) => this.standardKey(other), life);
    const fromIssue = listRates({ unisex: rates }, { issueAge: rates.select && age });
    const rateAt = (x: number): number => fromIssue[x - fromIssue[0].age]?.qx ?? rates.qx[x - rates.firstAge] ?? 1;
    const law = lawOf(rates);
    const parameters = Object.entries(law?.parameters ?? {}).map(([symbol, value]) =>
      this.inputs.add(named(law?.name as Text), symbol, 'plain', value),
    );
    return this.table.add(
      { label: named({ en: 'Death rate', id: 'Peluang kematian' }), symbol: 'q_x' },
      'factor',
      (x) => {
        if (rateAt(x) === 1) return computed(1);
        return law ? new Cell(rateAt(x)).follow(law.rate(parameters, this.ages.at(x))) : new Cell(rateAt(x), 'input');
      },
    );
  }

  private ratedColumns(life: Life): { q: Column; l: Column } {
    const named = (label: Text): Text => this.whose(label, (other) => this.ratedKey(other), life);
    const standard = kept(this.standard, this.standardKey(life), () => this.standardRates(life));
    let q = standard;
    if (life.mortalityFactor !== 1) {
      const label = named({ en: 'Mortality factor', id: 'Faktor mortalitas' });
      const factor = this.inputs.add(label, 'f', 'percent', life.mortalityFactor);
      q = this.table.add(
        { label: named({ en: 'Rate times factor', id: 'Peluang kali faktor' }), symbol: 'q_x' },
        'factor',
        (x) => computed(standard.at(x).value === 1 ? 1 : arithmetic`\min(1, ${factor} * ${standard.at(x)})`),
      );
    }
    const l: Column = this.table.add(
      { label: named({ en: 'Survivors', id: 'Jumlah hidup' }), symbol: 'l_x' },
      'count',
      (x) => computed(x === firstAgeOf(life) ? RADIX : arithmetic`${l.at(x - 1)} * (1 - ${q.at(x - 1)})`),
    );
    return { q, l };
  }
}

/** On a select table a life may enter before the ultimate rates start. */
const firstAgeOf = ({ age, rates }: Life): number => Math.min(age, rates.firstAge);
