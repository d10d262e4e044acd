// One method's premiums and reserves, as cells.
import {
  type Expression,
  formulaOf,
  given,
  inputOf,
  type Note,
  type Quantity,
  reserveSymbol,
  ScheduleLines,
  type Text,
  tex,
} from '@cadangan/core';
import type { CaseSchedule } from '../request.ts';
import type { Basis } from './basis.ts';
import { arithmetic, Cell, computed, wholeNumbers } from './cell.ts';
import { isMoney } from './money.ts';
import { Steps } from './steps.ts';
import { type Column, DURATION, Table, yearsAndMonths } from './table.ts';

export const RESERVE: Text = { en: 'Reserve', id: 'Cadangan' };
export const PV_BENEFITS: Text = { en: 'Present value of benefits', id: 'Nilai sekarang manfaat' };

/** A yearly table with more columns than this stands apart from the reserves. */
const MOST_JOINED = 4;

export class MethodCells {
  readonly id: string;
  readonly name: string;
  readonly notes: readonly Note[];
  readonly lines: ScheduleLines;
  readonly steps: Steps;
  /** By anniversary. */
  readonly table: Table;
  /** The method's own tables that stand apart. */
  readonly otherTables: Table[] = [];
  readonly unfloored: Column;
  /** As the schedule gives them. */
  readonly reserves: Column;

  constructor({ id, name, schedule }: CaseSchedule, basis: Basis, ofPolicy: Steps, pvBenefits: Column) {
    const lines = new ScheduleLines(schedule);
    const steps = new Steps(basis, { name, ofPolicy });
    const table = new Table({ en: `Reserves: ${name}`, id: `Cadangan: ${name}` }, [DURATION]);
    this.id = id;
    this.name = name;
    this.notes = schedule.notes();
    this.lines = lines;
    this.steps = steps;
    this.table = table;

    const premiumHeading = {
      label: { en: 'Yearly valuation premium', id: 'Premi valuasi tahunan' },
      symbol: '\\pi_{t+1}',
    };
    const premiums = table.add(premiumHeading, 'money', (t) => new Cell(schedule.valuationPremium(t)));
    const entries = this.placeOwnTables();
    const benefits = table.add({ label: PV_BENEFITS, symbol: '' }, 'money', (t) => computed(pvBenefits.at(t)));
    const toCome = { label: { en: 'Present value of premiums', id: 'Nilai sekarang premi' }, symbol: '' };
    const pvPremiums = table.add(toCome, 'money', (t) => new Cell(schedule.at(t).pvPremiums));
    const symbol = lines.reserveSymbol('t');
    this.unfloored = table.add({ label: RESERVE, symbol }, 'money', (t) => new Cell(schedule.unfloored[t]));
    const floored = { label: { en: 'Reserve, not below 0', id: 'Cadangan, paling rendah 0' }, symbol: '' };
    this.reserves = schedule.floorAtZero
      ? table.add(floored, 'money', (t) => computed(arithmetic`\max(0, ${this.unfloored.at(t)})`))
      : this.unfloored;

    const durations = wholeNumbers(0, schedule.reserves.length);
    for (const line of lines.ofMethod) steps.resolve(line);
    this.watchTests(basis);
    // A step of a recursion names an earlier reserve only by its symbol.
    for (const t of durations) {
      const value = schedule.premiums.reserves?.[t] ?? schedule.unfloored[t];
      for (const named of [lines.reserveSymbol(t), reserveSymbol(t)])
        steps.place(given(named, value), this.unfloored.at(t));
    }
    for (const { entry, cell } of entries) steps.fill(cell, steps.definitionOf(entry));
    for (const t of durations.slice(0, schedule.policy.term)) {
      const premium = lines.premiumIn(t);
      if (steps.fill(premiums.at(t), premium ?? 0).kind === 'pasted' && premium) steps.place(premium, premiums.at(t));
    }

    const fill = (cell: Cell, expression: Expression) => steps.fill(cell, formulaOf(expression));
    for (const t of durations) {
      const own = schedule.premiums.reserveWorking?.(t);
      // A reserve of the method's own that has no working stays pasted, even where it happens to be the prospective one.
      const isUnexplained = t > 0 && t < (schedule.premiums.reserves?.length ?? 0);
      const ofItsOwn = lines.ownReserve(t, 0);
      if (own) steps.fill(this.unfloored.at(t), steps.definitionOf(own));
      else if (ofItsOwn) fill(this.unfloored.at(t), tex`${ofItsOwn}`);
      else if (t === 0 && schedule.premiums.reserves?.[0] === 0 && schedule.premiums.reserveWorking)
        this.unfloored.at(0).follow(0);
      else if (!isUnexplained) {
        steps.fill(
          this.unfloored.at(t),
          arithmetic`${benefits.at(t)} - ${fill(pvPremiums.at(t), lines.premiumsFrom(t))}`,
        );
      }
      this.reserves.at(t);
    }
  }

  /** Every entry gets its cell before any gets its formula, so that one may refer to any other. */
  private placeOwnTables(): { entry: Quantity; cell: Cell }[] {
    return (this.lines.schedule.premiums.workingTables?.() ?? []).flatMap(({ title, rowsAYear = 1, columns }) => {
      const table =
        rowsAYear === 1 && columns.length <= MOST_JOINED ? this.table : new Table(title, yearsAndMonths(rowsAYear));
      if (table !== this.table) this.otherTables.push(table);
      return columns.flatMap(({ entries, ...heading }) => {
        const { cells } = table.add(heading, entries.some((entry) => entry && isMoney(entry)) ? 'money' : 'factor');
        return entries.flatMap((entry, row) => {
          if (!entry) return [];
          cells[row] = this.steps.place(entry, new Cell(entry.value, inputOf(entry) ? 'input' : 'pasted'));
          return [{ entry, cell: cells[row] }];
        });
      });
    });
  }

  /** The formulas are those of one outcome of a test. A method that names no tests may have compared premiums. */
  private watchTests(basis: Basis): void {
    const { name, steps, lines } = this;
    const watch = (difference: Quantity | null, less: Quantity | null, otherwise: Text): void => {
      const [left, right] = [difference, less].map((quantity) => (quantity && steps.resolve(quantity)) ?? 0);
      const rounding = arithmetic`${1e-12} * ${basis.inputs.sumInsured}`;
      basis.inputs.require(arithmetic`${right === 0 ? left : arithmetic`${left} - ${right}`} - ${rounding}`, otherwise);
    };
    for (const test of lines.tests ?? []) {
      watch(test, null, {
        en: `${name}: the premium test now comes out the other way, so this method’s figures are wrong. Make the workbook again with these inputs.`,
        id: `${name}: hasil uji premi kini berbalik, sehingga angka metode ini salah. Buat ulang buku kerja dengan masukan ini.`,
      });
    }
    for (const premium of lines.tests ? [] : lines.referencePremiums) {
      watch(lines.netPremium, premium, {
        en: `${name}: the net premium has crossed that of the reference policy. If this method compares them, its figures are wrong; make the workbook again.`,
        id: `${name}: premi bersih kini melintasi premi polis acuan. Jika metode ini membandingkan keduanya, angkanya salah; buat ulang buku kerja.`,
      });
    }
  }
}
