// One row's cells as a policy. A refusal's path starts with the field whose cell is at fault.

import {
  checkContract,
  durationBetween,
  FREQUENCIES,
  type Frequency,
  type IsoDate,
  type IssuedPolicy,
  type LifeInput,
  PAYMENTS_A_YEAR,
  type Path,
  type Plan,
  refuse,
  type Sex,
  type Status,
  type Text,
} from '@cadangan/core';
import { hasShortYear, readDate } from '../cells/dates.ts';
import { readAmount, readYears, shifted } from '../cells/numbers.ts';
import { quoted } from '../messages.ts';
import { type Cell, isBlank } from '../sheets/sheet.ts';
import { advice } from '../spelling.ts';
import type { Field } from './fields.ts';
import type { FieldColumn, Layout } from './layout.ts';
import type { Styles } from './styles.ts';
import { frequencyNamed, periodNamed, planNamed, sexNamed, statusNamed } from './vocabulary.ts';

type Cells = readonly Cell[];

/** All that is needed to read a row. */
export interface Reading {
  readonly fields: Layout['fields'];
  readonly styles: Styles;
  readonly epoch: number;
  /** Set once a date has left its century unsaid. */
  sawShortYear: boolean;
}

const EXPECTED = {
  plan: {
    en: 'a plan: term, whole life, endowment, pure endowment or life annuity (berjangka, seumur hidup, dwiguna, dwiguna murni, anuitas)',
    id: 'produk: berjangka, seumur hidup, dwiguna, dwiguna murni, atau anuitas',
  },
  POINT: {
    en: 'an amount, such as 100000000 or 100,000,000.00',
    id: 'jumlah uang, misalnya 100000000 atau 100,000,000.00',
  },
  COMMA: {
    en: 'an amount, such as 100000000 or 100.000.000,00',
    id: 'jumlah uang, misalnya 100000000 atau 100.000.000,00',
  },
  DAY_FIRST: {
    en: 'a date that exists, such as 2020-12-31 or 31/12/2020',
    id: 'tanggal yang sah, misalnya 2020-12-31 atau 31/12/2020',
  },
  MONTH_FIRST: {
    en: 'a date that exists, such as 2020-12-31 or 12/31/2020',
    id: 'tanggal yang sah, misalnya 2020-12-31 atau 12/31/2020',
  },
  years: { en: 'a whole number of years', id: 'bilangan bulat, dalam tahun' },
  sex: {
    en: 'a sex: M or F, L or P, P or W, or the word in full',
    id: 'jenis kelamin: L atau P, P atau W, M atau F, atau kata lengkapnya',
  },
  status: { en: 'a status: joint or last survivor', id: 'status: joint (gabungan) atau last survivor' },
  frequency: {
    en: 'a frequency: annual, semiannual, quarterly, monthly or single, or 1, 2, 4 or 12 payments a year',
    id: 'cara bayar: tahunan, semesteran, triwulanan, bulanan, atau sekaligus, atau 1, 2, 4, atau 12 kali setahun',
  },
} satisfies Record<string, Text>;

function refuseCell(field: Field, cell: Cell | undefined, { en, id }: Text): never {
  return refuse(
    [field],
    cell === undefined
      ? { en: `The cell holds no value; give ${en}.`, id: `Sel ini tidak berisi nilai; isi dengan ${id}.` }
      : {
          en: `${quoted(cell)} cannot be read; give ${en}.`,
          id: `${quoted(cell)} tidak dapat dibaca; isi dengan ${id}.`,
        },
  );
}

/** What people and programs write in a cell that does not apply. */
const NOTHING = /^\s*(?:[-–—]*|n\/?a|nan|null|none)\s*$/i;

function cellAt(cells: Cells, column: FieldColumn | undefined): Cell | undefined {
  const cell = column && cells[column.index];
  if (typeof cell !== 'string') return cell;
  const first = cell.charCodeAt(0);
  const mayBeNothing = first < 48 || first > 122 || (first | 32) === 110;
  return cell === '' || (mayBeNothing && NOTHING.test(cell)) ? undefined : cell;
}

export function policyIdOf(cells: Cells, { fields }: Pick<Reading, 'fields'>): string | null {
  const cell = fields.policyId && cells[fields.policyId.index];
  if (isBlank(cell)) return null;
  const text = String(cell).trim();
  // ="007" is how exports keep Excel from dropping the zeros.
  return text.startsWith('="') ? (/^="([^"]+)"$/.exec(text)?.[1] ?? text) : text;
}

function dateIn(cell: Cell | undefined, field: Field, reading: Reading): IsoDate {
  const order = reading.styles.dateOrders[reading.fields[field]?.index ?? 0];
  const date = (cell !== undefined && readDate(cell, order, reading.epoch)) || refuseCell(field, cell, EXPECTED[order]);
  if (date !== cell && !reading.sawShortYear) reading.sawShortYear = hasShortYear(cell ?? '');
  return date;
}

function ageFromBirth(cell: Cell, field: Field, issueDate: IsoDate, reading: Reading): number {
  const written = dateIn(cell, field, reading);
  const birthDate = written > issueDate && hasShortYear(cell) ? `19${written.slice(2)}` : written;
  if (birthDate <= issueDate) return Math.floor(durationBetween(birthDate, issueDate));
  return refuse([field], {
    en: `The birth date ${birthDate} is after the issue date ${issueDate}.`,
    id: `Tanggal lahir ${birthDate} jatuh setelah tanggal mulai ${issueDate}.`,
  });
}

const LIVES = [
  { age: 'age', birthDate: 'birthDate', sex: 'sex' },
  { age: 'age2', birthDate: 'birthDate2', sex: 'sex2' },
] as const;
type LifeFields = (typeof LIVES)[number];

function ageOf(
  ageCell: Cell | undefined,
  birthCell: Cell | undefined,
  names: LifeFields,
  issueDate: IsoDate,
  reading: Reading,
): number {
  const stated =
    ageCell === undefined ? undefined : (readYears(ageCell) ?? refuseCell(names.age, ageCell, EXPECTED.years));
  if (birthCell === undefined) {
    if (stated !== undefined) return stated;
    if (reading.fields[names.age] || !reading.fields[names.birthDate]) refuseCell(names.age, undefined, EXPECTED.years);
    return refuseCell(names.birthDate, undefined, EXPECTED.DAY_FIRST);
  }
  const age = ageFromBirth(birthCell, names.birthDate, issueDate, reading);
  // One year more is the age at the nearest or next birthday, which an insurer may well use.
  if (stated === undefined || stated === age || stated === age + 1) return stated ?? age;
  return refuse(
    [names.age],
    advice((spell) => ({
      en: `The age is ${stated}, but by the birth date it was ${age} at issue. Correct one, or name the one to use in ${spell.option('columns')}.`,
      id: `Usia tertulis ${stated}, padahal menurut tanggal lahir usia masuknya ${age}. Perbaiki salah satu, atau tentukan yang dipakai dengan opsi ${spell.name('columns')}.`,
    })),
  );
}

function sexOf(cell: Cell | undefined, field: Field, { styles }: Reading): Sex | null {
  if (cell === undefined) return null;
  const sex = sexNamed(cell) ?? refuseCell(field, cell, EXPECTED.sex);
  return sex === 'P' ? styles.meaningOfP : sex === 'L' ? 'MALE' : sex === 'W' ? 'FEMALE' : sex;
}

function livesOf(cells: Cells, issueDate: IsoDate, reading: Reading): LifeInput[] {
  const { fields } = reading;
  const first = {
    age: ageOf(cellAt(cells, fields.age), cellAt(cells, fields.birthDate), LIVES[0], issueDate, reading),
    sex: sexOf(cellAt(cells, fields.sex), 'sex', reading),
  };
  const [ageCell, birthCell, sexCell] = [
    cellAt(cells, fields.age2),
    cellAt(cells, fields.birthDate2),
    cellAt(cells, fields.sex2),
  ];
  if (ageCell === undefined && birthCell === undefined && sexCell === undefined) return [first];
  const second = { age: ageOf(ageCell, birthCell, LIVES[1], issueDate, reading), sex: sexOf(sexCell, 'sex2', reading) };
  if (second.age === 0 && birthCell === undefined && sexCell === undefined) {
    refuse(['age2'], {
      en: '0 may be a newborn or no second life. Leave the cell empty, or give the sex of the second life.',
      id: '0 bisa berarti bayi atau tanpa tertanggung kedua. Kosongkan sel ini, atau isi jenis kelamin tertanggung kedua.',
    });
  }
  return [first, second];
}

/** Null is unstated, which for a term is for life. */
function yearsOf(
  cells: Cells,
  field: 'term' | 'premiumTerm',
  column: FieldColumn | undefined,
  plan: Plan,
): number | null {
  const cell = cellAt(cells, column);
  if (cell === undefined) return null;
  const years = readYears(cell);
  if (years === 0 && field === 'term' && plan === 'WHOLE_LIFE') return null;
  if (years !== undefined) return column?.inMonths ? years / 12 : years;
  const period = periodNamed(cell);
  if (period === 'FOR_LIFE' && (field === 'term' || plan === 'WHOLE_LIFE')) return null;
  return period === 'SINGLE' && field === 'premiumTerm' ? 1 : refuseCell(field, cell, EXPECTED.years);
}

function frequencyOf(cell: Cell | undefined): Frequency | 'SINGLE' | undefined {
  if (cell === undefined) return;
  const named = frequencyNamed(cell);
  if (named) return named;
  const payments = readYears(/\p{L}/u.test(String(cell)) ? '' : cell);
  return (
    FREQUENCIES.find((known) => PAYMENTS_A_YEAR[known] === payments) ??
    refuseCell('premiumFrequency', cell, EXPECTED.frequency)
  );
}

function refuseSingle(field: Field, stated: string | number): never {
  return refuse([field], {
    en: `A single premium is paid once, which ${stated} contradicts. Leave this cell empty, or correct the row.`,
    id: `Premi tunggal dibayar satu kali, sehingga bertentangan dengan ${stated}. Kosongkan sel ini, atau perbaiki barisnya.`,
  });
}

function statusOf(cell: Cell | undefined): Status {
  return cell === undefined ? 'JOINT' : (statusNamed(cell) ?? refuseCell('status', cell, EXPECTED.status));
}

export function policyOf(cells: Cells, policyId: string, reading: Reading): IssuedPolicy {
  const { fields, styles } = reading;
  const [planCell, sumCell] = [cellAt(cells, fields.plan), cellAt(cells, fields.sumInsured)];
  const plan = planNamed(planCell ?? '') ?? refuseCell('plan', planCell, EXPECTED.plan);
  const amount =
    readAmount(sumCell ?? '', styles.decimalSeparator) ??
    refuseCell('sumInsured', sumCell, EXPECTED[styles.decimalSeparator]);
  const issueDate = dateIn(cellAt(cells, fields.issueDate), 'issueDate', reading);
  const lives = livesOf(cells, issueDate, reading);
  const term = yearsOf(cells, 'term', fields.term, plan);
  const premiumTerm = yearsOf(cells, 'premiumTerm', fields.premiumTerm, plan);
  const frequency = frequencyOf(cellAt(cells, fields.premiumFrequency)) ?? 'ANNUAL';
  if (frequency === 'SINGLE' && premiumTerm && premiumTerm !== 1) refuseSingle('premiumTerm', premiumTerm);
  if (premiumTerm === 1 && frequency !== 'SINGLE' && frequency !== 'ANNUAL') {
    if (periodNamed(cellAt(cells, fields.premiumTerm) ?? '')) refuseSingle('premiumFrequency', frequency);
  }
  const policy: IssuedPolicy = {
    policyId,
    plan,
    sumInsured: shifted(amount, fields.sumInsured?.powerOfTen ?? 0),
    issueDate,
    lives,
    status: lives.length > 1 ? statusOf(cellAt(cells, fields.status)) : 'JOINT',
    term,
    premiumTerm: frequency === 'SINGLE' ? 1 : premiumTerm,
    premiumFrequency: frequency === 'SINGLE' ? 'ANNUAL' : frequency,
  };
  checkContract(policy);
  return policy;
}

/** The header of the column at which a refusal's path points. */
export function columnAt([field, life, key]: Path, { fields }: Reading): string | null {
  if (field !== 'lives') return fields[field as Field]?.name ?? null;
  const names = LIVES[life === 1 ? 1 : 0];
  return (key === 'sex' ? fields[names.sex] : (fields[names.age] ?? fields[names.birthDate]))?.name ?? null;
}
