// What 1 is worth in the rest of a policy year, from the fraction `s`: the formulas of core's `UnitValues`.
import { type BenefitTiming, continuousFlow, type Formula, type FractionalAge } from '@cadangan/core';
import { arithmetic, computed, ratioOf, summed, wholeNumbers } from './cell.ts';
import { Table } from './table.ts';

/** One policy year of a status that holds at its start. */
export interface Year {
  readonly v: Formula;
  readonly q: () => Formula;
  readonly p: () => Formula;
  /** The chance that it still holds at the fraction `s`. */
  readonly holds: (s: Formula) => Formula;
}

/** The chance that a life with the rate `q` survives the fraction `s` of the year. */
export function survivesWithin(assumption: FractionalAge, q: Formula, s: Formula): Formula {
  if (assumption === 'CONSTANT_FORCE') return arithmetic`(1 - ${q})^${s}`;
  return assumption === 'BALDUCCI' ? arithmetic`(1 - ${q}) / (1 - (1 - ${s}) * ${q})` : arithmetic`1 - ${s} * ${q}`;
}

/** The points at which an integral over a year is taken. The table stays empty unless one is. */
export class Integration {
  readonly table = new Table(
    {
      en: 'Gauss–Legendre points, for integrals over a year',
      id: 'Titik Gauss–Legendre, untuk integral selama setahun',
    },
    [{ label: { en: 'No.', id: 'No.' }, symbol: '', at: (row) => row + 1 }],
  );
  private readonly points = continuousFlow(1, 1, 0, 0);
  private readonly times = this.table.add({ label: { en: 'Time', id: 'Waktu' }, symbol: 's' }, 'factor', (k) =>
    computed(this.points.times[k]),
  );
  private readonly weights = this.table.add({ label: { en: 'Weight', id: 'Bobot' }, symbol: 'w' }, 'factor', (k) =>
    computed(this.points.weights[k]),
  );

  /** The integral of `flow`, discounted to `from`, over the rest of the year. */
  presentValue(v: Formula, from: Formula, flow: (s: Formula) => Formula): Formula {
    const [times, weights] = [this.times, this.weights].map((column) => column.range(0, this.points.times.length));
    if (from === 0) return summed(arithmetic`${weights} * ${v}^${times} * ${flow(times)}`);
    const elapsed = arithmetic`(1 - ${from}) * ${times}`;
    const term = arithmetic`${weights} * ${v}^${elapsed} * ${flow(arithmetic`${from} + ${elapsed}`)}`;
    return arithmetic`(1 - ${from}) * ${summed(term)}`;
  }
}

export class RestOfYear {
  private readonly year: Year;
  private readonly integration: Integration;
  private readonly month: number;
  private readonly s: Formula;
  /** The chance of having held since the anniversary. */
  readonly holdsNow: Formula;

  constructor(year: Year, month: number, integration: Integration) {
    this.year = year;
    this.integration = integration;
    this.month = month;
    this.s = month === 0 ? 0 : arithmetic`${month} / 12`;
    this.holdsNow = month === 0 ? 1 : year.holds(this.s);
  }

  /** 1 at the year's end, if the status holds then. */
  get carry(): Formula {
    return ratioOf(arithmetic`${this.discount(1)} * ${this.year.p()}`, this.holdsNow);
  }

  /** 1 a year, in `f` payments in advance. */
  premiums(f: number, byWoolhouse: boolean): Formula {
    const { year, month } = this;
    if (month === 0 && f === 1) return 1;
    if (month === 0 && byWoolhouse) {
      return arithmetic`1 - ${f === Infinity ? 0.5 : arithmetic`${f - 1} / ${2 * f}`} * (1 - ${this.carry})`;
    }
    if (f === Infinity) return ratioOf(this.integration.presentValue(year.v, this.s, year.holds), this.holdsNow);
    const items = wholeNumbers(Math.ceil((month * f) / 12), f);
    if (items.length === 0) return 0;
    const due = arithmetic`${{ items }} / ${f}`;
    return ratioOf(arithmetic`${summed(arithmetic`${this.discount(due)} * ${year.holds(due)}`)} / ${f}`, this.holdsNow);
  }

  /** 1 when the status fails. */
  death(timing: BenefitTiming): Formula {
    const { year, month, holdsNow } = this;
    if (timing === 'END_OF_MONTH') {
      const [start, end] = [0, 1].map((k) => arithmetic`${{ items: wholeNumbers(month + k, 12 + k) }} / 12`);
      return ratioOf(summed(arithmetic`${this.discount(end)} * (${year.holds(start)} - ${year.holds(end)})`), holdsNow);
    }
    const fails = month === 0 ? year.q() : arithmetic`1 - ${year.p()} / ${holdsNow}`;
    const atYearEnd = arithmetic`${this.discount(1)} * ${fails}`;
    if (timing === 'END_OF_YEAR') return atYearEnd;
    if (timing === 'MID_YEAR') return arithmetic`${atYearEnd} / \sqrt{${year.v}}`;
    // Paid at once, it also earns interest for as long as the status has failed.
    const failed = this.integration.presentValue(
      year.v,
      this.s,
      (s) => arithmetic`1 - ${ratioOf(year.holds(s), holdsNow)}`,
    );
    return arithmetic`${atYearEnd} - \ln(${year.v}) * ${failed}`;
  }

  private discount(to: Formula): Formula {
    const { v } = this.year;
    if (this.month > 0) return arithmetic`${v}^(${to} - ${this.s})`;
    return to === 1 ? v : arithmetic`${v}^${to}`;
  }
}
