// Which sheets a workbook has, and what stands on each.
import { evaluate, type Note, spreadsheetFormula, type Text } from '@cadangan/core';
import { INTERIM, INTERIM_LABEL } from '@cadangan/core/fields';
import { CaseCells } from '../model/case.ts';
import type { Condition } from '../model/cell.ts';
import { chartTitle, premiumsTable, RESERVES_BY_YEAR, reservesTable, seriesOf } from '../model/comparison.ts';
import { factsOf } from '../model/facts.ts';
import { decimalsOfMoney } from '../model/money.ts';
import type { Table } from '../model/table.ts';
import type { DocumentRequest } from '../request.ts';
import { Book } from './book.ts';
import { CHART_ROWS } from './chart.ts';
import { addNotesSheet, HAS_PASTED } from './notes.ts';
import { type Address, referenceTo, type Sheet } from './sheet.ts';
import { xlsxOf } from './xlsx.ts';

export function writeWorkbook(request: Required<DocumentRequest>): Promise<Uint8Array> {
  const cases = request.cases.map((one, index) => new CaseCells(one, index + 1, request));
  const book = new Book(request.language);
  const decimals = Math.max(...cases.map(({ policy }) => decimalsOfMoney(policy.sumInsured)));
  const summary = book.addSheet({ en: 'Summary', id: 'Ringkasan' }[book.language], decimals);
  const alarms = cases.map((one, index) => addCase(book, one, cases.length > 1 ? `${index + 1} ` : '', request));
  fillSummary(book, summary, cases, alarms);
  addNotesSheet(book);

  const [{ basis, policy, methods }] = cases;
  book.addName('interest', basis.inputs.interestOf(policy).rate);
  book.addName('sum_insured', basis.inputs.sumInsured);
  for (const { id, reserves } of methods) book.addName(`reserve_${id}`, reserves.at(0), reserves.cells.at(-1));
  return xlsxOf(book);
}

/** The condition's message if its formula has changed sides, and else nothing. */
function alarmOf(book: Book, sheet: Sheet, { formula, otherwise }: Condition): string {
  const left = spreadsheetFormula(formula, (cell) => referenceTo(book.addressOf(cell), undefined, sheet));
  // A formula's text holds 255 characters at most.
  const message = otherwise[book.language].slice(0, 250).replaceAll('"', '""');
  return `IF(${left}${evaluate(formula) > 0 ? '>' : '<='}0,"","${message} ")`;
}

function addNotes(sheet: Sheet, notes: readonly Note[], about?: Text): void {
  for (const { message, warning } of notes) {
    const text = about ? { en: `${about.en}: ${message.en}`, id: `${about.id}: ${message.id}` } : message;
    sheet.text(text, warning ? 'warning' : 'remark');
  }
}

const hasPasted = (book: Book, { methods, interim, results }: CaseCells): boolean =>
  [...methods.map(({ reserves }) => reserves), ...(interim?.reserves ?? [])]
    .flatMap(({ cells }) => cells)
    .concat(results.map(({ cell }) => cell))
    .some((cell) => book.isStale(cell));

/** Returns the address of the case's alarm, which all of its sheets repeat. */
function addCase(book: Book, one: CaseCells, prefix: string, request: Required<DocumentRequest>): Address {
  const { basis, policy, title, interim } = one;
  const { inputs } = basis;
  const statuses = [...basis.statuses.values()];
  let alarm: Address | undefined;
  const addSheet = (name: Text): Sheet => {
    const sheet = book.addSheet(prefix + name[book.language], decimalsOfMoney(policy.sumInsured));
    sheet.text({ en: `${title.en}: ${name.en}`, id: `${title.id}: ${name.id}` }, 'title');
    const first = alarm;
    const own = sheet.alarm(() =>
      first
        ? referenceTo(first, first, sheet)
        : inputs.conditions.map((condition) => alarmOf(book, sheet, condition)).join('&') || '""',
    );
    alarm ??= own;
    return sheet;
  };
  const addTables = (name: Text, all: readonly (Table | undefined)[]): void => {
    const tables = all.filter((table) => table !== undefined).filter(({ columns }) => columns.length > 0);
    if (tables.length === 0) return;
    const sheet = addSheet(name);
    const [corner] = tables.map((table) => sheet.table(table));
    if (corner && tables.length === 1) sheet.frozenRows = corner.row + 2;
  };

  const inputSheet = addSheet({ en: 'Inputs', id: 'Masukan' });
  if (hasPasted(book, one)) inputSheet.text(HAS_PASTED, 'warning');
  inputSheet.lines(
    { en: 'Change these, and every figure follows', id: 'Ubah nilai ini, dan semua angka mengikuti' },
    inputs.lines,
  );
  inputSheet.text({ en: 'What the formulas are built for', id: 'Ketentuan yang mendasari rumus' }, 'heading');
  for (const fact of factsOf(policy)) if ('words' in fact) inputSheet.fact(fact.label, fact.words);
  if (interim) inputSheet.fact(INTERIM_LABEL, INTERIM.values[request.interim].label);
  addNotes(inputSheet, one.notes);
  for (const table of inputs.tables) inputSheet.table(table);

  addTables(basis.lifeTable.table.title, [basis.lifeTable.table]);
  addTables(
    { en: 'Commutation', id: 'Komutasi' },
    statuses.map(({ commutation }) => commutation?.table),
  );
  addTables({ en: 'Years', id: 'Per tahun' }, [...statuses.map(({ table }) => table), basis.integration.table]);

  const premiums = addSheet({ en: 'Premiums', id: 'Premi' });
  premiums.lines(STEPS, one.steps.lines);
  premiums.table(one.durations);

  for (const { name, notes, steps, table, otherTables } of one.methods) {
    const sheet = addSheet({ en: name, id: name });
    addNotes(sheet, notes);
    sheet.lines(STEPS, steps.lines);
    for (const each of [table, ...otherTables]) sheet.table(each);
  }
  if (interim) addTables(interim.table.title, [interim.table]);
  return alarm as Address;
}

const STEPS: Text = { en: 'Steps', id: 'Langkah perhitungan' };

function fillSummary(book: Book, sheet: Sheet, cases: readonly CaseCells[], alarms: readonly Address[]): void {
  sheet.text({ en: 'Premiums and reserves', id: 'Premi dan cadangan' }, 'title');
  sheet.alarm(() => {
    const each = alarms.map((alarm) => referenceTo(alarm, alarm, sheet));
    return each.length === 1
      ? each[0]
      : each.map((cell, index) => `IF(${cell}="","","${index + 1}. "&${cell})`).join('&');
  });
  if (cases.some((one) => hasPasted(book, one))) sheet.text(HAS_PASTED, 'warning');
  const warnings = (notes: readonly Note[]) => notes.filter(({ warning }) => warning);
  for (const { title, notes, methods } of cases) {
    addNotes(sheet, warnings(notes), title);
    for (const { name, notes } of methods)
      addNotes(sheet, warnings(notes), { en: `${title.en}, ${name}`, id: `${title.id}, ${name}` });
  }
  sheet.table(premiumsTable(cases, book.language));

  const table = reservesTable(seriesOf(cases), RESERVES_BY_YEAR);
  const { row } = sheet.add();
  for (let k = 0; k < CHART_ROWS; k++) sheet.add();
  const corner = sheet.table(table);
  if (corner) sheet.chart = { title: chartTitle(table)[book.language], row: row + 1, table, corner };
}
