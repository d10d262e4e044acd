// The one or two lives in a row.
import { durationBetween, type IsoDate, type LifeInput, refuse, type Sex } from '@cadangan/core';
import type { Cell } from '../cells/cell.ts';
import { hasShortYear } from '../cells/dates.ts';
import { readYears } from '../cells/numbers.ts';
import { advice } from '../spelling.ts';
import { type Cells, cellAt, dateIn, EXPECTED, type Reading, refuseCell } from './cell.ts';
import type { Field } from './fields.ts';
import { sexNamed } from './vocabulary.ts';

function ageFromBirth(cell: Cell, field: Field, issueDate: IsoDate, reading: Reading): number {
  const written = dateIn(cell, field, reading);
  const birthDate = written > issueDate && hasShortYear(cell) ? `19${written.slice(2)}` : written;
  if (birthDate <= issueDate) return Math.floor(durationBetween(birthDate, issueDate));
  return refuse([field], {
    en: `The birth date ${birthDate} is after the issue date ${issueDate}.`,
    id: `Tanggal lahir ${birthDate} jatuh setelah tanggal mulai ${issueDate}.`,
  });
}

export const LIVES = [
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

export function livesOf(cells: Cells, issueDate: IsoDate, reading: Reading): LifeInput[] {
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
