// What a report says, and in what order: a results chapter.

import {
  CASH_FLOW_COLUMNS,
  cashFlowRows,
  policyWorkings,
  ROWS_A_YEAR,
  type Schedule,
  scheduleWorkings,
  type Text,
  type Working,
} from '@cadangan/core';
import { CASH_FLOW_LABELS } from '@cadangan/core/fields';
import { CaseCells } from '../model/case.ts';
import { Cell } from '../model/cell.ts';
import { premiumsTable, RESERVES_BY_YEAR, reservesTable, seriesOf } from '../model/comparison.ts';
import { factsOf, interimFact } from '../model/facts.ts';
import type { MethodCells } from '../model/method.ts';
import { decimalsOfMoney } from '../model/money.ts';
import { Table } from '../model/table.ts';
import type { DocumentRequest } from '../request.ts';
import { workingParagraphs } from './equations.ts';
import { Numbers } from './numbers.ts';
import { Pages } from './pages.ts';

const TITLE: Text = { en: 'Premiums and reserves', id: 'Perhitungan premi dan cadangan' };

const numbered = (number: string, { en, id }: Text): Text => ({ en: `${number} ${en}`, id: `${number} ${id}` });

export function writeReport(request: Required<DocumentRequest>): Promise<Uint8Array> {
  const cases = request.cases.map((one, index) => new CaseCells(one, index + 1, request));
  const pages = new Pages(request.language);
  pages.heading(TITLE, 'Title');
  for (const [index, one] of cases.entries()) {
    pages.heading(numbered(`${index + 1}`, one.title), 'Heading1', index > 0);
    new CaseReport(pages, one, index + 1, request).write();
  }
  if (cases.length > 1) compare(pages, cases);
  return pages.bytes(TITLE);
}

class CaseReport {
  private readonly pages: Pages;
  private readonly one: CaseCells;
  private readonly number: number;
  private readonly request: Required<DocumentRequest>;
  private readonly numbers: Numbers;
  private readonly shown = new Set<string>();
  private sections = 0;

  constructor(pages: Pages, one: CaseCells, number: number, request: Required<DocumentRequest>) {
    this.pages = pages;
    this.one = one;
    this.number = number;
    this.request = request;
    this.numbers = new Numbers(request.language, decimalsOfMoney(one.policy.sumInsured));
  }

  write(): void {
    const { pages, one, numbers } = this;
    this.describe();
    this.section({ en: 'Net premium', id: 'Premi bersih' });
    for (const { commutation } of one.basis.statuses.values()) {
      if (!commutation) continue;
      const { table } = commutation;
      pages.table(table, numbers, table.rows.slice(0, one.policy.term + 1), commutation.printed);
    }
    this.work(policyWorkings(one.policy));
    pages.table(one.durations, numbers);
    for (const method of one.methods) this.method(method);
    if (one.interim && one.methods.length > 0) {
      this.section(one.interim.table.title);
      pages.table(one.interim.table, numbers, one.interim.table.rows, one.interim.reserves);
    }
    // Where each of several cases has one method, the chart of their comparison is enough.
    if (one.methods.length === 0 || (one.methods.length === 1 && this.request.cases.length > 1)) return;
    const table = reservesTable(seriesOf([one]), RESERVES_BY_YEAR);
    if (one.methods.length > 1) {
      this.section({ en: 'The methods compared', id: 'Perbandingan metode' });
      pages.table(table, numbers);
    }
    pages.chart(table, decimalsOfMoney(one.policy.sumInsured));
  }

  private section(title: Text): void {
    this.pages.heading(numbered(`${this.number}.${++this.sections}`, title), 'Heading2');
  }

  private describe(): void {
    const { pages, one, numbers } = this;
    const title = { en: 'Policy and basis', id: 'Polis dan dasar perhitungan' };
    const facts = [...factsOf(one.policy)];
    if (one.interim) facts.push(interimFact(this.request.interim));
    this.section(title);
    pages.facts(
      title,
      facts.map((fact) => [
        fact.label,
        'words' in fact
          ? fact.words[pages.language]
          : fact.numbers.map((value) => numbers.text(value, fact.format)).join('; '),
      ]),
    );
    pages.notes(one.notes);
  }

  /** Each step is worked once in a case. */
  private work(lines: readonly Working[]): void {
    for (const line of lines) {
      const key = `${line.symbol} = ${line.formula} = ${line.value}`;
      if (!this.shown.has(key)) this.pages.add(...workingParagraphs(line, this.numbers));
      this.shown.add(key);
    }
  }

  private method({ name, notes, lines: { schedule }, steps, table, otherTables }: MethodCells): void {
    const { pages, numbers } = this;
    const { step, interim } = this.request;
    this.section({ en: `Reserves by the ${name} method`, id: `Cadangan dengan metode ${name}` });
    // By symbol, so that the years of one assumption stand together.
    const options = steps.options.toSorted((a, b) => a.symbol.localeCompare(b.symbol, 'en', { numeric: true }));
    if (options.length > 0) {
      pages.facts(
        { en: `Assumptions: ${name}`, id: `Asumsi: ${name}` },
        options.map(({ label, cell, format }) => [label, numbers.text(cell.value, format)]),
        0.75,
      );
    }
    pages.notes(notes);
    // The first year's reserve is often 0 by design, so the second is worked too.
    const years = [1, 2].map((year) => Math.min(year, schedule.policy.lastDuration));
    for (const year of years) this.work(scheduleWorkings(schedule, year));
    if (step !== 'YEAR' && years[1] > 0)
      this.work(scheduleWorkings(schedule, years[1] - 1 + 1 / ROWS_A_YEAR[step], interim));
    pages.prose({
      en: 'The other years follow in the same way. Each reserve is taken just before any premium or benefit that is then due.',
      id: 'Cadangan tahun-tahun lainnya dihitung dengan cara yang sama, sesaat sebelum premi atau manfaat yang jatuh tempo saat itu.',
    });
    pages.table(table, numbers);
    // A projection has too many columns for a page, so the report has its cash flows, and the workbook all of it.
    if (schedule.projection) pages.table(cashFlowTable(schedule), numbers);
    else for (const each of otherTables) pages.table(each, numbers);
  }
}

function cashFlowTable({ projection }: Schedule): Table {
  const amounts = projection?.fromValuation.years ?? [];
  const years = { label: CASH_FLOW_LABELS.start, symbol: '', at: (row: number) => row };
  const table = new Table({ en: 'Expected cash flows', id: 'Arus kas yang diharapkan' }, [years]);
  for (const name of CASH_FLOW_COLUMNS) {
    const { cells } = table.add({ label: CASH_FLOW_LABELS[name], symbol: '' }, name === 'inForce' ? 'factor' : 'money');
    cells.push(...cashFlowRows(amounts).map((row) => new Cell(row[name])));
  }
  return table;
}

function compare(pages: Pages, cases: readonly CaseCells[]): void {
  const decimals = Math.max(...cases.map(({ policy }) => decimalsOfMoney(policy.sumInsured)));
  const numbers = new Numbers(pages.language, decimals);
  pages.heading(
    numbered(`${cases.length + 1}`, { en: 'The cases compared', id: 'Perbandingan kasus' }),
    'Heading1',
    true,
  );
  pages.table(premiumsTable(cases, pages.language), numbers);
  const warnings = (notes: CaseCells['notes']) => notes.filter(({ warning }) => warning);
  for (const { title, notes } of cases) pages.notes(warnings(notes), title[pages.language]);

  const all = seriesOf(cases);
  // A method may stand twice in a case, with other options.
  const keyOf = ({ of, method }: (typeof all)[number]) => `${of.methods.indexOf(method)} ${method.name}`;
  for (const key of new Set(all.map(keyOf))) {
    const series = all.filter((each) => keyOf(each) === key);
    const table = reservesTable(series, series[0].method.table.title);
    pages.table(table, numbers);
    for (const { of, method } of series) pages.notes(warnings(method.notes), of.title[pages.language]);
    pages.chart(table, decimals);
  }
}
