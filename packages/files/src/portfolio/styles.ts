// Decides how a portfolio writes its amounts, its dates and the letter P, from every row of the file.
import { type Issue, type Note, note, type Sex } from '@cadangan/core';
import { codeChoices, SEX_WORDS } from '../cells/codes.ts';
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
import type { CodeChoice, DateOrder, DecimalSeparator, ReadOptions } from '../content.ts';
import { ask, gather, quoted } from '../messages.ts';
import type { Column } from '../sheets/header.ts';
import type { Row, Sheet } from '../sheets/sheet.ts';
import { advice, prefixed } from '../spelling.ts';
import { isAmount, isDate } from './answers.ts';
import { cellAt } from './cell.ts';
import { FIELDS, type Field, isPremium } from './fields.ts';
import type { Layout } from './layout.ts';
import { swapWatch } from './swapped-dates.ts';
import { frequencyIn, sexNamed } from './vocabulary.ts';

export interface Styles {
  /** A premium that has none is left unread. */
  readonly separators: Readonly<Partial<Record<Field, DecimalSeparator>>>;
  readonly dateOrders: Readonly<Partial<Record<Field, DateOrder>>>;
  readonly meaningOfP: Sex;
  readonly notes: readonly Note[];
}

/** Gathers what the rows of policies show of the styles. */
export interface StyleWatch {
  add(row: Row): void;
  /** Whether any row so far would be read differently under other styles. */
  matters(): boolean;
  /** What the rows leave ambiguous is added to `questions`. */
  decide(questions: Issue[]): Styles;
}

interface Watch<Style extends string> {
  readonly index: number;
  readonly evidence: Evidence<Style>;
}

const watch = <Style extends string>({ index, name }: Column): Watch<Style> => ({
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

function askP(column: string, row: number, isBesideBoth: boolean, codes: readonly CodeChoice[]): never {
  const [en, id] = isBesideBoth
    ? ['the file has both L and W', 'berkas ini memuat L dan juga W']
    : ['the file has neither L nor W', 'berkas ini tidak memuat L maupun W'];
  return ask(
    'codes',
    advice((spell) => ({
      en: `"P" in row ${row}, column ${quoted(column)}, is ambiguous: it is female (perempuan) beside L and male (pria) beside W, and ${en}. Say with ${spell.option('codes')} whether the sex P is male or female.`,
      id: `"P" pada baris ${row}, kolom ${quoted(column)}, bermakna ganda: perempuan jika berpasangan dengan L, pria jika dengan W, sedangkan ${id}. Tentukan dengan opsi ${spell.name('codes')} apakah P (sex) berarti laki-laki atau perempuan.`,
    })),
    codeChoices(codes, { field: 'sex', code: 'P', choices: SEX_WORDS }),
  );
}

function barePremiumWarning({ name }: Column): Note {
  const message = advice((spell) => ({
    en: `${quoted(name)} is not used: some policies pay more often than yearly, so it may be a year's premiums or one payment. Say with ${spell.option('columns')} whether it is grossPremium or installment.`,
    id: `${quoted(name)} tidak dipakai: ada polis yang dibayar lebih dari sekali setahun, sehingga isinya bisa premi setahun atau premi sekali bayar. Tentukan dengan opsi ${spell.name('columns')} apakah itu grossPremium atau installment.`,
  }));
  return { code: 'PREMIUM_UNCLEAR', message, warning: true };
}

/** With `consultOthers`, the columns that hold no field are witnesses too. */
export function styleWatch(sheet: Sheet, layout: Layout, options: ReadOptions, consultOthers: boolean): StyleWatch {
  const { fields, unread, settled, answers } = layout;
  const [amounts, dates] = [decimalConvention(readAmount), dateConvention(sheet.epoch)];
  const watchesOf = <Style extends string>(is: (field: Field) => boolean): (Watch<Style> & { field: Field })[] =>
    FIELDS.filter(is).flatMap((field) => {
      const column = fields[field];
      return column ? [{ ...watch<Style>(column), field }] : [];
    });
  const others = consultOthers ? unread : [];
  const [amountWatches, dateWatches] = [watchesOf<DecimalSeparator>(isAmount), watchesOf<DateOrder>(isDate)];
  const otherAmounts = others.map(watch<DecimalSeparator>);
  const otherDates = others.filter(({ name }) => /date|tanggal|tgl/i.test(name)).map(watch<DateOrder>);
  const swapWatches = (sheet.separator === null && !options.dateOrder ? dateWatches : []).map(({ index, evidence }) =>
    swapWatch({ index, name: evidence.column }, sheet.epoch),
  );
  const sexColumns = [fields.sex, fields.sex2].filter((column) => column !== undefined);
  const barePremium =
    fields.grossPremium?.match?.doubt && !settled.has('grossPremium') ? fields.grossPremium : undefined;
  const beside = { L: false, W: false };
  let firstP: { column: string; row: number } | undefined;
  let paysInInstallments = false;

  function add(row: Row): void {
    if (!options.decimalSeparator) observeRow(amounts, amountWatches, otherAmounts, row);
    if (!options.dateOrder) observeRow(dates, dateWatches, otherDates, row);
    for (const swaps of swapWatches) swaps.add(row);
    for (const column of sexColumns) {
      const cell = cellAt(row.cells, column);
      const sex = cell ? sexNamed(cell) : undefined;
      if (sex === 'L' || sex === 'W') beside[sex] = true;
      else if (sex === 'P') firstP ??= { column: column.name, row: row.number };
    }
    if (barePremium && !paysInInstallments) {
      const frequency = frequencyIn(cellAt(row.cells, fields.premiumFrequency) ?? 1);
      paysInInstallments = frequency !== 'ANNUAL' && frequency !== 'SINGLE';
    }
  }

  function separatorOf(field: Field, evidence: Evidence<DecimalSeparator>, notes: Note[]): DecimalSeparator {
    if (!hasEvidence(evidence)) return options.decimalSeparator ?? 'POINT';
    const all = [...amountWatches, ...otherAmounts].map((other) => other.evidence);
    const style = styleShown(amounts, evidence, all);
    const { either, column, only } = evidence;
    // Another column's word is not enough to turn 250.000 into an amount of 250.
    const isFraction = style && only.size === 0 && String(either?.cell).includes(style === 'POINT' ? '.' : ',');
    if (either && (!style || (isFraction && field !== 'count'))) refuseAmbiguity(amounts, column, either);
    if (style) notes.push(...styleNotes(amounts, [{ column, style }]));
    return style ?? 'POINT';
  }

  function separators(notes: Note[], questions: Issue[]): Styles['separators'] {
    const decided: Partial<Record<Field, DecimalSeparator>> = {};
    const doubts: Issue[] = [];
    for (const { field, evidence } of amountWatches) {
      if (field === 'grossPremium' && barePremium && paysInInstallments) notes.push(barePremiumWarning(barePremium));
      else decided[field] = gather(isPremium(field) ? doubts : questions, () => separatorOf(field, evidence, notes));
    }
    for (const { message } of doubts) {
      const lead = { en: 'The premiums are not used.', id: 'Preminya tidak dipakai.' };
      notes.push({ code: 'PREMIUMS_UNREAD', message: prefixed(lead, message), warning: true });
    }
    return decided;
  }

  function dateOrders(notes: Note[], questions: Issue[]): Styles['dateOrders'] {
    const all = [...dateWatches, ...otherDates].map(({ evidence }) => evidence);
    const orders: Partial<Record<Field, DateOrder>> = {};
    const decided: { column: string; style: DateOrder }[] = [];
    gather(questions, () => {
      for (const swaps of swapWatches) swaps.check();
      for (const { field, evidence } of dateWatches) {
        orders[field] = options.dateOrder ?? 'DAY_FIRST';
        if (!hasEvidence(evidence)) continue;
        const style = (evidence.only.size === 0 && fields[field]?.dateOrder) || styleShown(dates, evidence, all);
        if (!style && evidence.either) refuseAmbiguity(dates, evidence.column, evidence.either);
        orders[field] = style ?? 'DAY_FIRST';
        decided.push({ column: evidence.column, style: orders[field] });
      }
    });
    notes.push(...styleNotes(dates, decided));
    return orders;
  }

  function meaningOfP(notes: Note[]): Sex {
    if (!firstP) return 'FEMALE';
    const shown = beside.L === beside.W ? undefined : beside.L ? 'FEMALE' : 'MALE';
    const sex =
      shown ??
      sexColumns.find((column) => column.meaningOfP)?.meaningOfP ??
      askP(firstP.column, firstP.row, beside.L, answers.codes);
    const [en, id] = sex === 'FEMALE' ? ['female (perempuan)', 'perempuan'] : ['male (pria)', 'pria'];
    notes.push(note('MEANING_OF_P', `The sex P was read as ${en}.`, `Jenis kelamin P dibaca sebagai ${id}.`));
    return sex;
  }

  return {
    add,
    matters: () =>
      firstP !== undefined ||
      (barePremium !== undefined && fields.premiumFrequency !== undefined) ||
      [...amountWatches, ...dateWatches].some(({ evidence }) => hasEvidence(evidence)),
    decide(questions) {
      const notes: Note[] = [];
      return {
        separators: separators(notes, questions),
        dateOrders: dateOrders(notes, questions),
        meaningOfP: gather(questions, () => meaningOfP(notes)) ?? 'FEMALE',
        notes,
      };
    },
  };
}
