// Decides how a portfolio writes its amounts, its dates and the letter P, from every row of the file.
import { type Note, refuse, type Sex } from '@cadangan/core';
import {
  type Convention,
  type Evidence,
  hasEvidence,
  noEvidence,
  observe,
  refuseAmbiguity,
  styleNotes,
  styleShown,
} from '../cells/convention.ts';
import { dateConvention } from '../cells/dates.ts';
import { decimalConvention, readAmount } from '../cells/numbers.ts';
import type { DateOrder, DecimalSeparator, ReadOptions } from '../content.ts';
import { note, quoted } from '../messages.ts';
import { hasSlid, type Row, type Sheet } from '../sheets/sheet.ts';
import type { FieldColumn, Layout } from './layout.ts';
import { swapWatch } from './swapped-dates.ts';
import { planNamed, sexNamed } from './vocabulary.ts';

export interface Styles {
  readonly decimalSeparator: DecimalSeparator;
  /** By the column's index. */
  readonly dateOrders: readonly DateOrder[];
  readonly meaningOfP: Sex;
  readonly notes: readonly Note[];
}

/** Gathers what rows show of the styles. */
export interface Survey {
  add(rows: readonly Row[]): void;
  /** Whether any row so far would be read differently under other styles. */
  matters(): boolean;
  /** Refuses what the rows leave ambiguous. */
  decide(): Styles;
}

interface Watch<Style extends string> {
  readonly index: number;
  readonly evidence: Evidence<Style>;
}

const watch = <Style extends string>({ index, name }: { index: number; name: string }): Watch<Style> => ({
  index,
  evidence: noEvidence(name),
});

/** Other columns are consulted only while one of the wanted ones has not shown its own style. */
function observeRow<Style extends string>(
  convention: Convention<Style>,
  wanted: Watch<Style>[],
  others: Watch<Style>[],
  { cells, number }: Row,
): void {
  let isOpen = false;
  for (const { index, evidence } of wanted) {
    observe(convention, evidence, cells[index] ?? '', number);
    isOpen ||= evidence.only.size === 0;
  }
  if (isOpen) for (const { index, evidence } of others) observe(convention, evidence, cells[index] ?? '', number);
}

function refuseP(column: string, row: number, isBesideBoth: boolean): never {
  const [en, id] = isBesideBoth
    ? ['the file has both L and W', 'berkas ini memuat L dan juga W']
    : ['the file has neither L nor W', 'berkas ini tidak memuat L maupun W'];
  return refuse([], {
    en: `"P" in row ${row}, column ${quoted(column)}, is ambiguous: it is female (perempuan) beside L and male (pria) beside W, and ${en}. Replace P with Perempuan or Pria, or add (L/P) or (P/W) to the column's header.`,
    id: `"P" pada baris ${row}, kolom ${quoted(column)}, bermakna ganda: perempuan jika berpasangan dengan L, pria jika dengan W, sedangkan ${id}. Ganti P dengan Perempuan atau Pria, atau tambahkan (L/P) atau (P/W) pada judul kolomnya.`,
  });
}

const present = (columns: readonly (FieldColumn | undefined)[]): FieldColumn[] =>
  columns.filter((column) => column !== undefined);

/** With `consultOthers`, the columns that hold no field are witnesses too. */
export function surveyOf(
  sheet: Sheet,
  { fields, header, unread }: Layout,
  options: ReadOptions,
  consultOthers: boolean,
): Survey {
  const [amounts, dates] = [decimalConvention(readAmount), dateConvention(sheet.epoch)];
  const others = consultOthers ? unread : [];
  const dateColumns = present([fields.issueDate, fields.birthDate, fields.birthDate2]);
  const sexColumns = present([fields.sex, fields.sex2]);
  const amountWatches = options.decimalSeparator ? [] : present([fields.sumInsured]).map(watch<DecimalSeparator>);
  const dateWatches = options.dateOrder ? [] : dateColumns.map(watch<DateOrder>);
  const otherAmounts = others.map(watch<DecimalSeparator>);
  const otherDates = others.filter(({ name }) => /date|tanggal|tgl/i.test(name)).map(watch<DateOrder>);
  const mayBeSwapped = sheet.separator === null && !options.dateOrder;
  const swapWatches = mayBeSwapped ? dateColumns.map((column) => swapWatch(column, sheet.epoch)) : [];
  const beside = { L: false, W: false };
  let firstP: { column: string; row: number } | undefined;

  function add(rows: readonly Row[]): void {
    const plan = fields.plan?.index ?? 0;
    for (const row of rows) {
      // Totals, remarks and slid rows are not policies, and have no say.
      if (row.number <= header.number || !planNamed(row.cells[plan] ?? '') || hasSlid(sheet, row, header.cells.length))
        continue;
      observeRow(amounts, amountWatches, otherAmounts, row);
      observeRow(dates, dateWatches, otherDates, row);
      for (const swaps of swapWatches) swaps.add(row);
      for (const { index, name } of sexColumns) {
        const sex = row.cells[index] ? sexNamed(row.cells[index]) : undefined;
        if (sex === 'L' || sex === 'W') beside[sex] = true;
        else if (sex === 'P') firstP ??= { column: name, row: row.number };
      }
    }
  }

  function decimalSeparator(notes: Note[]): DecimalSeparator {
    const evidence = amountWatches[0]?.evidence;
    if (!evidence || !hasEvidence(evidence)) return options.decimalSeparator ?? 'POINT';
    const style = styleShown(
      amounts,
      evidence,
      otherAmounts.map((other) => other.evidence),
    );
    const { either, column, only } = evidence;
    // Another column's word is not enough to turn 250.000 into a sum insured of 250.
    const isFraction = style && only.size === 0 && String(either?.cell).includes(style === 'POINT' ? '.' : ',');
    if (either && (!style || isFraction)) refuseAmbiguity(amounts, column, either);
    if (style) notes.push(...styleNotes(amounts, [{ column, style }]));
    return style ?? 'POINT';
  }

  function dateOrders(notes: Note[]): DateOrder[] {
    const all = [...dateWatches, ...otherDates].map(({ evidence }) => evidence);
    const orders: DateOrder[] = [];
    const decided: { column: string; style: DateOrder }[] = [];
    for (const { index, dateOrder } of dateColumns) {
      orders[index] = options.dateOrder ?? 'DAY_FIRST';
      const evidence = dateWatches.find((watched) => watched.index === index)?.evidence;
      if (!evidence || !hasEvidence(evidence)) continue;
      const style = (evidence.only.size === 0 && dateOrder) || styleShown(dates, evidence, all);
      if (!style && evidence.either) refuseAmbiguity(dates, evidence.column, evidence.either);
      orders[index] = style ?? 'DAY_FIRST';
      decided.push({ column: evidence.column, style: orders[index] });
    }
    notes.push(...styleNotes(dates, decided));
    return orders;
  }

  function meaningOfP(notes: Note[]): Sex {
    if (!firstP) return 'FEMALE';
    const shown = beside.L === beside.W ? undefined : beside.L ? 'FEMALE' : 'MALE';
    const sex =
      shown ??
      sexColumns.find((column) => column.meaningOfP)?.meaningOfP ??
      refuseP(firstP.column, firstP.row, beside.L);
    const [en, id] = sex === 'FEMALE' ? ['female (perempuan)', 'perempuan'] : ['male (pria)', 'pria'];
    notes.push(note('MEANING_OF_P', `The sex P was read as ${en}.`, `Jenis kelamin P dibaca sebagai ${id}.`));
    return sex;
  }

  return {
    add,
    matters: () =>
      firstP !== undefined || [...amountWatches, ...dateWatches].some(({ evidence }) => hasEvidence(evidence)),
    decide() {
      for (const swaps of swapWatches) swaps.check();
      const notes: Note[] = [];
      return {
        decimalSeparator: decimalSeparator(notes),
        dateOrders: dateOrders(notes),
        meaningOfP: meaningOfP(notes),
        notes,
      };
    },
  };
}
