// The column, or the constant, of each of a portfolio's fields.
import { type Issue, refuse } from '@cadangan/core';
import type { Cell } from '../cells/cell.ts';
import { type Decode, decoderOf } from '../cells/codes.ts';
import { keyOf } from '../cells/words.ts';
import { gather, quoted } from '../messages.ts';
import { askColumn, type Column, chosenColumns } from '../sheets/header.ts';
import { type Condition, conditionsOf } from '../sheets/row-filter.ts';
import { asWritten, isBlank, type Row } from '../sheets/sheet.ts';
import { type Answers, cleanCell } from './answers.ts';
import {
  currencyInHeader,
  FIELDS,
  type Field,
  isPremium,
  PRODUCT_HEADERS,
  powerInTitle,
  STAND_INS,
  type Units,
  unitsOf,
} from './fields.ts';
import { findHeader, type HeaderColumn, holds } from './header-row.ts';
import { missingQuestions } from './missing.ts';
import { isPersonalStatus, planNamed, policyStatusNamed, statusNamed } from './vocabulary.ts';

export interface FieldColumn extends HeaderColumn, Units {
  /** The cell of every row, where the field is a constant. Its index is then -1. */
  readonly constant: Cell | undefined;
  readonly decode: Decode | undefined;
}

export type Fields = Partial<Record<Field, FieldColumn>>;

export interface Layout {
  /** The header's last row. */
  readonly header: Row;
  /** The first rows below it. */
  readonly sample: readonly Row[];
  readonly columns: readonly HeaderColumn[];
  readonly fields: Readonly<Fields>;
  readonly unread: readonly HeaderColumn[];
  readonly answers: Answers;
  /** The fields that the user has settled, or that a question is already about. */
  readonly settled: ReadonlySet<string>;
  readonly conditions: readonly Condition[];
  /** The row of the title that gives the scale of the amounts, if one does. */
  readonly scaledByRow?: number;
  /** While there are any, `fields` is not whole. */
  readonly questions: readonly Issue[];
}

/** They change no net reserve, so two columns for one of them do not stop the reading. */
const isIncidental = (field: Field): boolean => isPremium(field) || field === 'currency';

/** The two lives share their codes for the sexes. */
function decoderFor(field: Field, { codes }: Answers): Decode | undefined {
  const shared = field === 'sex' ? 'sex2' : field === 'sex2' ? 'sex' : undefined;
  const own = [shared, field].flatMap((name) => codes.filter((code) => code.field === name));
  return decoderOf(own);
}

function fieldColumn(field: Field, column: HeaderColumn, answers: Answers, constant?: Cell): FieldColumn {
  const { index, name, parts, match } = column;
  const decode = constant === undefined ? decoderFor(field, answers) : undefined;
  return { index, name, parts, match, ...unitsOf(constant === undefined ? name : ''), constant, decode };
}

/** What a column that is called just "Status" is about, by its cells. */
function statusMatch(
  column: Column,
  sample: readonly Row[],
  hasSecondLife: boolean,
  answers: Answers,
): HeaderColumn['match'] {
  const has = (field: Field, named: (cell: Cell) => unknown): boolean => {
    const decode = decoderFor(field, answers) ?? ((cell: Cell): Cell => cell);
    return sample.some(({ cells }) => named(decode(cells[column.index] ?? '')));
  };
  const isEmpty = sample.every(({ cells }) => isBlank(cells[column.index]));
  if (hasSecondLife && (isEmpty || has('status', statusNamed))) return { field: 'status', doubt: 1 };
  const isOther = holds(sample, column, (cell) => isPersonalStatus(cell) ?? statusNamed(cell));
  return isOther && !has('policyStatus', policyStatusNamed) ? undefined : { field: 'policyStatus', doubt: 1 };
}

/** Corrects the headers' matches by the cells: a "Product" of brand names beside a "Type" does not hold the plan. */
function checkedByCells(columns: readonly HeaderColumn[], sample: readonly Row[], answers: Answers): HeaderColumn[] {
  const decode = decoderFor('plan', answers);
  const isPlan = (cell: Cell): unknown => planNamed(decode?.(cell) ?? cell);
  const plans = columns.filter((column) => column.match?.field === 'plan' && holds(sample, column, isPlan));
  const hasSecondLife = [...columns.map(({ match }) => match), ...answers.columns, ...answers.constants].some(
    (named) => named?.field === 'age2' || named?.field === 'birthDate2',
  );
  return columns.map((column) => {
    const { field, doubt } = column.match ?? {};
    if (field === 'plan' && plans.length > 0 && !plans.includes(column)) return { ...column, match: undefined };
    if (field === 'status' && doubt) return { ...column, match: statusMatch(column, sample, hasSecondLife, answers) };
    return column;
  });
}

function surest(field: Field, free: readonly HeaderColumn[], answers: Answers): HeaderColumn | undefined {
  const matching = free.filter(({ match }) => match?.field === field);
  const least = Math.min(...matching.map(({ match }) => match?.doubt ?? 0));
  const rivals = matching.filter(({ match }) => match?.doubt === least);
  if (rivals.length <= 1) return rivals[0];
  if (isIncidental(field)) return;
  return askColumn(
    { en: `Several columns could hold ${field}.`, id: `Ada beberapa kolom yang mungkin memuat ${field}.` },
    answers.columns,
    field,
    rivals,
  );
}

function productColumn(columns: readonly HeaderColumn[], plan: FieldColumn | undefined): HeaderColumn | undefined {
  const named = PRODUCT_HEADERS.flatMap((key) =>
    columns.filter(({ name, parts }) => [name, parts[0] ?? ''].map(keyOf).includes(key)),
  );
  return named[0] ?? (plan?.constant === undefined ? plan : undefined);
}

/** Whether a field has no use, given those that come before it. */
function isNeedless(field: Field, fields: Fields, settled: ReadonlySet<string>): boolean {
  const isThere = (other: Field): boolean => other in fields;
  const hasSecondLife = isThere('age2') || isThere('birthDate2');
  if (field === 'status') return !hasSecondLife;
  if (field === 'sex2') return !hasSecondLife && (settled.has('age2') || settled.has('birthDate2'));
  if (field === 'asAt') return !isThere('duration');
  if (field === 'endDate') return isThere('term');
  return field === 'duration' && isThere('issueDate');
}

/** Gives the amounts the scale that a title states, where their header states none. Returns the title's row. */
function scaleByTitle(titles: readonly Row[], fields: Fields): number | undefined {
  const title = titles.find(({ cells }) => powerInTitle(cells.join(' ')));
  if (!title) return;
  const powerOfTen = powerInTitle(title.cells.join(' '));
  for (const field of ['sumInsured', 'grossPremium', 'installment'] as const) {
    const amounts = fields[field];
    if (!amounts || amounts.powerOfTen || amounts.constant !== undefined) continue;
    if (!currencyInHeader(amounts.name)) fields[field] = { ...amounts, powerOfTen };
    else if (field === 'sumInsured') {
      refuse([], {
        en: `Row ${title.number} says that amounts are in units of ${10 ** powerOfTen}, but the header ${quoted(amounts.name)} does not. Put the unit in that header, or remove it from the title.`,
        id: `Baris ${title.number} menyebut jumlah uang dalam satuan ${10 ** powerOfTen}, tetapi judul kolom ${quoted(amounts.name)} tidak. Tulis satuannya pada judul kolom itu, atau hapus dari judul berkas.`,
      });
    }
  }
  return title.number;
}

export function layoutOf(head: readonly Row[], answers: Answers): Layout {
  const { row: header, columns: named, found } = findHeader(head, answers);
  const sample = head.filter(({ number }) => number > header.number);
  const columns = checkedByCells(named, sample, answers);
  const questions: Issue[] = [];
  const chosen = chosenColumns(columns, answers.columns, questions);
  const constants = new Map(answers.constants.map(({ field, value }) => [field, value]));
  const settled = new Set([...chosen.keys(), ...constants.keys()]);
  const asked = new Set(
    answers.columns.filter((given) => given.header.trim() && !chosen.get(given.field)).map(({ field }) => field),
  );
  const free = columns.filter(
    (column) => ![...chosen].some(([field, taken]) => taken === column && field !== 'product'),
  );

  const fields: Fields = {};
  for (const field of FIELDS) {
    const [value, standIn] = [constants.get(field), STAND_INS[field] ?? ''];
    const isOverruled = chosen.get(standIn) || constants.has(standIn) || (asked.has(standIn) && !isPremium(field));
    let column: HeaderColumn | null | undefined = chosen.get(field);
    if (value !== undefined) column = { index: -1, name: field, parts: [] };
    else if (field === 'product' && !chosen.has(field)) column = productColumn(columns, fields.plan);
    else if (!chosen.has(field) && !isOverruled && !isNeedless(field, fields, settled)) {
      const count = questions.length;
      column = gather(questions, () => surest(field, free, answers));
      if (questions.length > count) asked.add(field);
    }
    if (column)
      fields[field] = fieldColumn(field, column, answers, value === undefined ? value : cleanCell(field, value));
  }
  // A bare "Premi" is neither a year's premiums nor one payment for sure, so it gives way to either.
  if (fields.installment && fields.grossPremium?.match?.doubt && !settled.has('grossPremium'))
    delete fields.grossPremium;

  const conditions = conditionsOf(columns, answers.only, sample, questions);
  const titles = head.filter(({ number }) => number < header.number).map(asWritten);
  const scaledByRow = gather(questions, () => scaleByTitle(titles, fields));
  const read = Object.values(fields).map(({ index }) => index);
  const layout: Layout = {
    header,
    sample,
    columns,
    fields,
    unread: columns.filter(({ index, parts }) => parts.length > 0 && !read.includes(index)),
    answers,
    settled: new Set([...settled, ...asked]),
    conditions,
    scaledByRow,
    questions,
  };
  return { ...layout, questions: [...missingQuestions(layout, asked, found.size < 2), ...questions] };
}
