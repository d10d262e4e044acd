// What the user has said about a portfolio's fields, checked before the file is opened.
import type { Issue, Text } from '@cadangan/core';
import type { Cell } from '../cells/cell.ts';
import { codeChoices } from '../cells/codes.ts';
import { readDate } from '../cells/dates.ts';
import { readAmount, readYears } from '../cells/numbers.ts';
import type { CodeChoice, ColumnChoice, FieldValue, ReadOptions, RowChoice } from '../content.ts';
import { question, quoted, refuseIfAny } from '../messages.ts';
import { withFields } from '../sheets/field-names.ts';
import { EXCEL_EPOCH } from '../sheets/sheet.ts';
import { advice } from '../spelling.ts';
import { EXPECTED } from './cell.ts';
import { FIELDS, type Field, isPremium } from './fields.ts';
import { currencyNamed, periodNamed, sexNamed, WORDS } from './vocabulary.ts';

export interface Answers {
  readonly columns: readonly ColumnChoice[];
  readonly constants: readonly FieldValue[];
  readonly codes: readonly CodeChoice[];
  readonly only: readonly RowChoice[];
}

const DATES: readonly Field[] = ['issueDate', 'birthDate', 'birthDate2', 'endDate', 'asAt'];
const ALL_BUT_ID = FIELDS.filter((field) => field !== 'policyId');

export const isDate = (field: Field): boolean => DATES.includes(field);
export const isAmount = (field: Field): boolean => field === 'sumInsured' || field === 'count' || isPremium(field);

/** The one meaning that two styles give a value. */
function agreed(first: Cell | undefined, second: Cell | undefined): Cell | undefined {
  return first === undefined || second === undefined || first === second ? (first ?? second) : undefined;
}

/** A value as a cell that reads the same in any style. Nothing if the field cannot take it. */
export function cleanCell(field: Field, value: string): Cell | undefined {
  if (WORDS[field]) return WORDS[field].named(value) ? value : undefined;
  if (isDate(field))
    return agreed(readDate(value, 'DAY_FIRST', EXCEL_EPOCH), readDate(value, 'MONTH_FIRST', EXCEL_EPOCH));
  if (isAmount(field)) return agreed(readAmount(value, 'POINT'), readAmount(value, 'COMMA'));
  if (field === 'currency') return currencyNamed(value);
  if (field === 'product') return value;
  return readYears(value) ?? ((field === 'term' || field === 'premiumTerm') && periodNamed(value) ? value : undefined);
}

function expectedOf(field: Field): Text {
  const choices = WORDS[field]?.choices.map(({ label }) => label);
  if (choices) return { en: choices.map(({ en }) => en).join(', '), id: choices.map(({ id }) => id).join(', ') };
  if (isDate(field)) return { en: 'a date such as 2025-12-31', id: 'tanggal seperti 2025-12-31' };
  if (isAmount(field)) return { en: 'a number without separators of thousands', id: 'bilangan tanpa pemisah ribuan' };
  return field === 'currency' ? EXPECTED.currency : EXPECTED.years;
}

function valueFault(option: 'constants' | 'codes', { field, value }: FieldValue): Text {
  const { en, id } = expectedOf(field as Field);
  return advice((spell) => ({
    en: `${quoted(value)} cannot be the value of ${field}. In ${spell.option(option)}, give ${en}.`,
    id: `${quoted(value)} tidak dapat menjadi nilai ${field}. Pada opsi ${spell.name(option)}, isi dengan ${id}.`,
  }));
}

/** For each word of `field`, the constants given so far with that one. */
export function constantChoices(given: readonly FieldValue[], field: Field): { label: Text; value: FieldValue[] }[] {
  const others = given.filter((other) => other.field !== field);
  return (WORDS[field]?.choices ?? []).map(({ label, value }) => ({ label, value: [...others, { field, value }] }));
}

export function checkAnswers(options: ReadOptions): Answers {
  const issues: Issue[] = [];
  const columns = withFields('columns', options.columns, FIELDS, issues);
  const constants = withFields('constants', options.constants, ALL_BUT_ID, issues);
  const codes = withFields('codes', options.codes, ALL_BUT_ID, issues);
  for (const constant of constants) {
    const field = constant.field as Field;
    const isLoneP = WORDS[field]?.named === sexNamed && sexNamed(constant.value) === 'P';
    if (isLoneP || cleanCell(field, constant.value) === undefined)
      issues.push(question('constants', valueFault('constants', constant), constantChoices(constants, field)));
    if (!columns.some((column) => column.field === field && column.header.trim() !== '')) continue;
    const message = advice((spell) => ({
      en: `${field} is given both in ${spell.option('columns')} and in ${spell.option('constants')}. Keep one.`,
      id: `${field} disebut pada opsi ${spell.name('columns')} dan juga pada opsi ${spell.name('constants')}. Pilih salah satu.`,
    }));
    const label = { en: 'Use the column', id: 'Pakai kolomnya' };
    issues.push(question('constants', message, [{ label, value: constants.filter((other) => other !== constant) }]));
  }
  for (const code of codes) {
    const field = code.field as Field;
    // An empty value says that the code stands for an empty cell.
    if (code.value.trim() === '' || cleanCell(field, code.value) !== undefined) continue;
    const choices = codeChoices(codes, { ...code, choices: WORDS[field]?.choices ?? [] });
    issues.push(question('codes', valueFault('codes', code), choices));
  }
  refuseIfAny(issues);
  return { columns, constants, codes, only: options.only ?? [] };
}
