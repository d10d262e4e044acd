// One row's cells as a policy.
import { checkContract, type Frequency, type IssuedPolicy, type Path, refuse, type Status } from '@cadangan/core';
import type { Cell } from '../cells/cell.ts';
import { readAmount, shifted } from '../cells/numbers.ts';
import { isBlank, textOf } from '../sheets/sheet.ts';
import { type Cells, cellAt, decodedAt, EXPECTED, type Reading, refuseCell, statusCellAt } from './cell.ts';
import { type Field, STAND_INS } from './fields.ts';
import type { FieldColumn } from './layout.ts';
import { LIVES, livesOf } from './lives.ts';
import { isForLife, issueDateOf, termOf, yearsOf } from './periods.ts';
import { frequencyIn, periodNamed, planNamed, policyStatusNamed, statusNamed } from './vocabulary.ts';

/** A policy whose optional fields are still being filled. Each is there only if the file has it. */
export type Draft = { -readonly [Key in keyof IssuedPolicy]: IssuedPolicy[Key] };

const LONGEST_PRODUCT = 200;
/** More policies than any insurer has. */
const LARGEST_COUNT = 1e10;

function frequencyOf(cell: Cell | undefined): Frequency | 'SINGLE' {
  return cell === undefined
    ? 'ANNUAL'
    : (frequencyIn(cell) ?? refuseCell('premiumFrequency', cell, EXPECTED.frequency));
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

/** Only a blank is 1: accountants write a dash for 0. */
function countOf(cells: Cells, column: FieldColumn, { styles }: Reading): number {
  const cell = decodedAt(cells, column);
  const count = isBlank(cell) ? 1 : readAmount(cell, styles.separators.count ?? 'POINT');
  return count !== undefined && count >= 0 && count <= LARGEST_COUNT
    ? count
    : refuseCell('count', cell, EXPECTED.count);
}

function policyStatusOf(cells: Cells, column: FieldColumn): IssuedPolicy['policyStatus'] {
  const cell = statusCellAt(cells, column);
  return cell === undefined
    ? 'ACTIVE'
    : (policyStatusNamed(cell) ?? refuseCell('policyStatus', cell, EXPECTED.policyStatus));
}

function productOf(cells: Cells, column: FieldColumn): string | null {
  const text = textOf(decodedAt(cells, column));
  return text.length > LONGEST_PRODUCT ? text.slice(0, LONGEST_PRODUCT) : text || null;
}

export function policyOf(cells: Cells, policyId: string, reading: Reading): Draft {
  const { fields, styles } = reading;
  const [planCell, sumCell] = [cellAt(cells, fields.plan), cellAt(cells, fields.sumInsured)];
  const plan = planNamed(planCell ?? '') ?? refuseCell('plan', planCell, EXPECTED.plan);
  const separator = styles.separators.sumInsured ?? 'POINT';
  const amount = readAmount(sumCell ?? '', separator) ?? refuseCell('sumInsured', sumCell, EXPECTED[separator]);
  const issueDate = issueDateOf(cells, reading);
  const lives = livesOf(cells, issueDate, reading);
  let term = termOf(cells, issueDate, plan, lives[0].age, reading);
  let premiumTerm = yearsOf(cells, 'premiumTerm', fields.premiumTerm, plan);
  const frequency = frequencyOf(cellAt(cells, fields.premiumFrequency));
  if (frequency === 'SINGLE' && premiumTerm && premiumTerm !== 1) refuseSingle('premiumTerm', premiumTerm);
  if (premiumTerm === 1 && frequency !== 'SINGLE' && frequency !== 'ANNUAL') {
    if (periodNamed(cellAt(cells, fields.premiumTerm) ?? '')) refuseSingle('premiumFrequency', frequency);
  }
  if (term !== null && isForLife(plan, lives[0].age, term)) {
    if (premiumTerm !== null && premiumTerm >= term) premiumTerm = null;
    term = null;
  }
  const policy: Draft = {
    policyId,
    plan,
    sumInsured: shifted(amount, fields.sumInsured?.powerOfTen ?? 0),
    issueDate,
    lives,
    status: lives.length > 1 ? statusOf(cellAt(cells, fields.status)) : 'JOINT',
    term,
    premiumTerm: frequency === 'SINGLE' ? 1 : premiumTerm,
    premiumFrequency: frequency === 'SINGLE' ? 'ANNUAL' : frequency,
    product: fields.product ? productOf(cells, fields.product) : null,
  };
  if (fields.count) policy.count = countOf(cells, fields.count, reading);
  if (fields.policyStatus) policy.policyStatus = policyStatusOf(cells, fields.policyStatus);
  checkContract(policy);
  return policy;
}

/** The header of the column at which a refusal's path points. */
export function columnAt([first, life, key]: Path, { fields }: Reading): string | null {
  const names = LIVES[life === 1 ? 1 : 0];
  const field = first !== 'lives' ? (first as Field) : key === 'sex' ? names.sex : names.age;
  return (fields[field] ?? fields[STAND_INS[field] ?? field])?.name ?? null;
}
