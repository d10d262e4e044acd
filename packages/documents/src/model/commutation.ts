import type { CommutationRow, Formula, Policy, Text } from '@cadangan/core';
import { arithmetic, Cell, computed, productOf } from './cell.ts';
import type { LifeCells } from './life-table.ts';
import { agesOf, type Column, DURATION, Table } from './table.ts';

export type CommutationName = 'l' | 'D' | 'N' | 'C' | 'M';

/** The commutation columns of one life, or of several jointly, to the end of the table. */
export class Commutation {
  readonly table: Table;
  /** Those that a page has room for. */
  readonly printed: readonly Column[];
  private readonly columns: Record<CommutationName, Column>;

  constructor(policy: Policy, rows: readonly CommutationRow[], lives: readonly LifeCells[], v: Cell, whose: Text) {
    const isJoint = lives.length > 1;
    const table = new Table({ en: `Commutation columns ${whose.en}`, id: `Kolom komutasi ${whose.id}` }, [
      DURATION,
      ...(isJoint ? [agesOf(policy.lives)] : []),
    ]);
    const status = isJoint ? 'xyzw'.slice(0, lives.length) : 'x';
    const add = (
      letter: string,
      label: Text,
      field: Exclude<keyof CommutationRow, 'ages'>,
      formula: (t: number) => Formula,
    ) =>
      table.add({ label, symbol: `${letter}_{${status}}` }, letter === 'q' ? 'factor' : 'count', (t) =>
        new Cell(rows[t][field]).follow(formula(t), Math.max(1, rows[t].lx * 1e-3)),
      );
    const fromHereOn = (terms: Column, sums: () => Column) => (t: number) =>
      t + 1 < rows.length ? arithmetic`${terms.at(t)} + ${sums().at(t + 1)}` : terms.at(t);
    const none = { en: '', id: '' };

    const meanAge = policy.lives.reduce((sum, { age }) => sum + age, 0) / lives.length;
    const ageLabel = isJoint ? { en: 'Mean age', id: 'Usia rata-rata' } : { en: 'Age', id: 'Usia' };
    const x = table.add({ label: ageLabel, symbol: isJoint ? '' : 'x' }, 'plain', (t) => computed(meanAge + t));
    const q = add('q', { en: 'Death rate', id: 'Peluang kematian' }, 'qx', (t) => jointRate(lives, t));
    const l = add('l', { en: 'Survivors', id: 'Jumlah hidup' }, 'lx', (t) => productOf(lives.map((life) => life.l(t))));
    const d = add('d', { en: 'Deaths', id: 'Jumlah meninggal' }, 'deaths', (t) => productOf([l.at(t), q.at(t)]));
    const D = add('D', none, 'Dx', (t) => arithmetic`${v}^${x.at(t)} * ${l.at(t)}`);
    const N: Column = add(
      'N',
      none,
      'Nx',
      fromHereOn(D, () => N),
    );
    const C = add('C', none, 'Cx', (t) => arithmetic`${v}^(${x.at(t)} + 1) * ${d.at(t)}`);
    const M: Column = add(
      'M',
      none,
      'Mx',
      fromHereOn(C, () => M),
    );
    for (let t = rows.length - 1; t >= 0; t--) for (const column of [N, M]) column.at(t);
    this.table = table;
    this.columns = { l, D, N, C, M };
    this.printed = [...(isJoint ? [] : [x]), l, D, N, C, M];
  }

  /** 0 past the end of the table. */
  entry(name: CommutationName, t: number): Formula {
    return this.columns[name].cells[t] ?? 0;
  }
}

/** The chance that any of the lives dies in the year from `t`. */
export function jointRate(lives: readonly LifeCells[], t: number): Formula {
  if (lives.length === 1) return lives[0].q(t);
  return arithmetic`1 - ${productOf(lives.map(({ q }) => arithmetic`1 - ${q(t)}`))}`;
}
