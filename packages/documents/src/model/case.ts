// All the cells of one case.
import {
  annuityLetter,
  type Formula,
  formulaOf,
  type Identity,
  type Interim,
  identityOf,
  insuranceLetter,
  leavesOf,
  linesOf,
  type Note,
  type Policy,
  type Quantity,
  ROWS_A_YEAR,
  type Step,
  scheduleOf,
  type Text,
} from '@cadangan/core';
import type { DocumentCase, DocumentRequest } from '../request.ts';
import { Basis } from './basis.ts';
import { arithmetic, Cell, computed, type Line } from './cell.ts';
import { MethodCells, PV_BENEFITS } from './method.ts';
import { isMoney } from './money.ts';
import { SURVIVAL } from './status.ts';
import { isLifeFunction, Steps } from './steps.ts';
import { agesOf, type Column, DURATION, type Heading, Table, yearsAndMonths } from './table.ts';

export const BETWEEN_ANNIVERSARIES: Readonly<Record<Exclude<Step, 'YEAR'>, Text>> = {
  HALF_YEAR: { en: 'Half-yearly reserves', id: 'Cadangan semesteran' },
  QUARTER: { en: 'Quarterly reserves', id: 'Cadangan triwulanan' },
  MONTH: { en: 'Monthly reserves', id: 'Cadangan bulanan' },
};

export class CaseCells {
  readonly title: Text;
  readonly policy: Policy;
  readonly notes: readonly Note[];
  readonly basis: Basis;
  readonly steps: Steps;
  /** The net single premium, the premium annuity and the net premium. */
  readonly results: readonly Line[];
  /** Life functions and the value of the benefits, by anniversary. */
  readonly durations: Table;
  readonly methods: readonly MethodCells[];
  /** The rows between anniversaries, and each method's column in them. Null where the step is a year. */
  readonly interim: { readonly table: Table; readonly reserves: readonly Column[] } | null;

  constructor({ policy, schedules }: DocumentCase, number: number, { step, interim }: Required<DocumentRequest>) {
    const reference = policy.terms.reference?.trim();
    this.title = reference ? { en: reference, id: reference } : { en: `Case ${number}`, id: `Kasus ${number}` };
    this.policy = policy;
    this.notes = policy.notes();
    this.basis = new Basis(policy);
    this.steps = new Steps(this.basis);
    const lines = linesOf(policy);
    this.results = [lines.netSinglePremium, lines.annuity(policy.premiumTerm), lines.netPremium].map((line) => ({
      label: line.label,
      symbol: line.symbol,
      format: isMoney(line) ? 'money' : 'factor',
      cell: this.steps.resolve(line) as Cell,
    }));
    const title = { en: 'Present values at the end of each year', id: 'Nilai sekarang pada akhir setiap tahun' };
    this.durations = new Table(title, [DURATION, agesOf(policy.lives)]);
    const pvBenefits = this.fillDurations();
    this.methods = schedules.map((schedule) => new MethodCells(schedule, this.basis, this.steps, pvBenefits));
    this.interim = step === 'YEAR' ? null : this.interimTable(step, interim);
  }

  /** Returns the column of the value of the benefits. */
  private fillDurations(): Column {
    const { policy, steps, durations } = this;
    const lines = linesOf(policy);
    const status = this.basis.statusOf(policy);
    const rows = scheduleOf(policy).rows();
    const survival = durations.add({ label: SURVIVAL, symbol: '{}_{t}p_x' }, 'factor');
    const benefits = rows.map((_, t) => formulaOf(lines.benefitsFrom(t)));
    for (const [t, { inForce }] of rows.entries()) {
      survival.cells[t] = new Cell(inForce).follow(status.survival(0, t));
      for (const leaf of leavesOf(benefits[t] ?? 0)) this.tabulate(leaf, t);
    }
    const pvBenefits = durations.add({ label: PV_BENEFITS, symbol: '' }, 'money');
    for (const [t, row] of rows.entries()) {
      pvBenefits.cells[t] = steps.fill(new Cell(row.pvBenefits), benefits[t]);
      if (t < policy.premiumTerm) this.tabulate(lines.annuity(policy.premiumTerm - t, t), t);
    }
    return pvBenefits;
  }

  /** Gives a life function of the policy's own status a cell in the row of its duration. */
  private tabulate(quantity: Quantity, t: number): void {
    const identity = identityOf(quantity);
    if (!isLifeFunction(identity) || identity.policy !== this.policy) return;
    const heading = headingOf(identity);
    const { cells } = this.durations.column(heading.symbol, heading, isMoney(quantity) ? 'money' : 'factor');
    if (cells[t]) return;
    const formula: Formula | null = t === 0 ? quantity : this.steps.definitionOf(quantity);
    cells[t] = this.steps.fill(new Cell(quantity.value), formula);
    if (t > 0) this.steps.place(quantity, cells[t]);
  }

  private interimTable(step: Exclude<Step, 'YEAR'>, interim: Interim): CaseCells['interim'] {
    const rowsAYear = ROWS_A_YEAR[step];
    const table = new Table(BETWEEN_ANNIVERSARIES[step], yearsAndMonths(rowsAYear));
    const rest = new Map(
      Object.entries(REST_OF_YEAR).map(([name, label]) => [name, table.add({ label, symbol: '' }, 'factor')]),
    );
    const reserves = this.methods.map(({ name, lines, steps, unfloored, reserves }) => {
      const column = table.add({ label: { en: name, id: name }, symbol: lines.reserveSymbol('t') }, 'money');
      for (const [row, { reserve }] of lines.schedule.rows(step, interim).entries()) {
        const [t, s] = [Math.floor(row / rowsAYear), (row % rowsAYear) / rowsAYear];
        if (s === 0) {
          column.cells[row] = computed(reserves.at(t));
          continue;
        }
        const formula = formulaOf(lines.between(t, s, interim, (year) => unfloored.at(year)));
        for (const leaf of leavesOf(formula ?? 0)) {
          const identity = identityOf(leaf);
          const cells = identity && rest.get(identity.name)?.cells;
          if (cells) cells[row] ??= this.steps.place(leaf, new Cell(leaf.value).follow(this.basis.summed(identity)));
        }
        const isFloored = formula !== null && lines.schedule.floorAtZero;
        column.cells[row] = steps.fill(new Cell(reserve), isFloored ? arithmetic`\max(0, ${formula})` : formula);
      }
      return column;
    });
    return { table, reserves };
  }
}

const REST_OF_YEAR = {
  restInsurance: { en: 'Insurance to the year’s end', id: 'Asuransi sampai akhir tahun' },
  restAnnuity: { en: 'Annuity to the year’s end', id: 'Anuitas sampai akhir tahun' },
  restEndowment: { en: 'Pure endowment to the year’s end', id: 'Dwiguna murni sampai akhir tahun' },
};

/** A life function's heading, with `t` for the duration and `x` for the status. */
function headingOf({ policy, name, at }: Identity): Heading {
  const [t, from, to, f] = at;
  if (name === 'endowment')
    return { label: { en: 'Pure endowment', id: 'Dwiguna murni' }, symbol: `{}_{${at[1]}-t}E_{x+t}` };
  const isForLife = policy.terms.term === null && to >= policy.term;
  const span = (letter: string): string =>
    `${from > t ? `{}_{${from}-t|}` : ''}${letter}_{x+t${isForLife ? '' : `:\\overline{${from > t ? to - from : `${to}-t`}}|`}}`;
  const letter = insuranceLetter(policy.terms.benefitTiming);
  if (name === 'annuity') return { label: { en: 'Annuity', id: 'Anuitas hidup' }, symbol: span(annuityLetter(f)) };
  if (name === 'varyingInsurance')
    return { label: { en: 'Death benefits', id: 'Santunan kematian' }, symbol: span('(bA)') };
  const label = { en: 'Single premium for 1', id: 'Premi tunggal per satuan' };
  return { label, symbol: span(isForLife || name === 'endowmentInsurance' ? letter : `{${letter}}^{1}`) };
}
