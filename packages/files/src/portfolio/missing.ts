// The questions about fields that a portfolio needs, and for which no column was found.
import type { Issue, Text } from '@cadangan/core';
import type { Cell } from '../cells/cell.ts';
import { readDate } from '../cells/dates.ts';
import { readAmount, readYears } from '../cells/numbers.ts';
import { question, verbatim } from '../messages.ts';
import { type Column, choiceOf, namesOf } from '../sheets/header.ts';
import { EXCEL_EPOCH } from '../sheets/sheet.ts';
import { advice } from '../spelling.ts';
import { constantChoices, isDate } from './answers.ts';
import { type Field, STAND_INS } from './fields.ts';
import { holds, lacking } from './header-row.ts';
import type { Layout } from './layout.ts';

const NO_HEADER = advice((spell) => ({
  en: `No header of a portfolio was found. It needs policyId, plan, sumInsured, issueDate, and age or birthDate. If the cells were parted wrongly, set ${spell.option('delimiter')}.`,
  id: `Judul kolom portofolio tidak ditemukan. Diperlukan policyId, plan, sumInsured, issueDate, serta age atau birthDate. Jika selnya salah dipisahkan, isi opsi ${spell.name('delimiter')}.`,
}));

const isADate = (cell: Cell): unknown =>
  readDate(cell, 'DAY_FIRST', EXCEL_EPOCH) ?? readDate(cell, 'MONTH_FIRST', EXCEL_EPOCH);

/** Whether a cell could be a value of the field, so that its column is worth offering. */
function fits(field: Field, cell: Cell): unknown {
  if (isDate(field)) return isADate(cell);
  if (field === 'sumInsured') return readAmount(cell, 'POINT') ?? readAmount(cell, 'COMMA');
  if (field === 'policyId') return true;
  if (field === 'plan') return !isADate(cell);
  return (readYears(cell) ?? Number.NaN) < 1000;
}

/** Asks for a field's column, or else for one value for all rows. */
export function missingQuestion(field: Field, { columns, fields, sample, answers }: Layout): Issue {
  const read = Object.values(fields).map(({ index }) => index);
  const free = columns.filter(
    ({ index }) => !read.includes(index) || (field === 'plan' && index === fields.product?.index),
  );
  const standIn = STAND_INS[field];
  // Any column of small numbers could pass for a duration, so that stand-in is named but not offered.
  const offers = [field, ...(standIn && isDate(standIn) ? [standIn] : [])].flatMap((name) =>
    free
      .filter((column) => holds(sample, column, (cell) => fits(name, cell)))
      .map((column): [Field, Column] => [name, column]),
  );
  const names = namesOf([...new Set(offers.map(([, column]) => column))]);
  const what = (or: string): string => (standIn ? `${field} ${or} ${standIn}` : field);
  const message = advice((spell) => {
    const otherwise: Text =
      field === 'policyId'
        ? {
            en: 'give it an empty header to number the policies by their rows',
            id: 'beri judul kosong agar polis dinomori menurut barisnya',
          }
        : {
            en: `give one value for all rows with ${spell.option('constants')}`,
            id: `beri satu nilai untuk semua baris dengan opsi ${spell.name('constants')}`,
          };
    return {
      en: `No column was found for ${what('or')}. Name one with ${spell.option('columns')}${names && ` (${names})`}, or ${otherwise.en}.`,
      id: `Kolom untuk ${what('atau')} tidak ditemukan. Tentukan kolomnya dengan opsi ${spell.name('columns')}${names && ` (${names})`}, atau ${otherwise.id}.`,
    };
  });
  const choices = offers.map(([name, column]) =>
    choiceOf(answers.columns, name, column, name === field ? undefined : verbatim(`${column.name} (${name})`)),
  );
  if (field === 'policyId') {
    const label = { en: 'Number the policies by their rows', id: 'Nomori polis menurut barisnya' };
    choices.push(choiceOf(answers.columns, field, { name: '' }, label));
  }
  return choices.length > 0
    ? question('columns', message, choices)
    : question('constants', message, constantChoices(answers.constants, field));
}

/** `asked` are the fields that another question is about. */
export function missingQuestions(layout: Layout, asked: ReadonlySet<string>, isHeaderless: boolean): Issue[] {
  const { fields, settled } = layout;
  const has = (field: Field): boolean =>
    field in fields || asked.has(field) || (field === 'policyId' && settled.has(field));
  const missing = [
    ...lacking(has),
    ...(fields.duration && !fields.issueDate && !has('asAt') ? (['asAt'] as const) : []),
  ];
  const questions = missing.map((field) => missingQuestion(field, layout));
  return isHeaderless && questions.length > 0 ? [{ path: [], message: NO_HEADER }, ...questions] : questions;
}
