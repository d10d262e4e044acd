// Finds a portfolio's header, and the column of each field.

import { refuse } from '@cadangan/core';
import { isNumber } from '../cells/numbers.ts';
import type { ColumnChoice } from '../content.ts';
import { ask, quoted } from '../messages.ts';
import {
  askColumn,
  type Column,
  choiceOf,
  chosenColumns,
  columnsCalled,
  columnsUnder,
  namesOf,
} from '../sheets/header.ts';
import { FIT } from '../sheets/open.ts';
import { type Cell, type Row, textOf } from '../sheets/sheet.ts';
import { advice } from '../spelling.ts';
import { FIELDS, type Field, fieldOf, type Match, powerInTitle, resembles, type Units, unitsOf } from './fields.ts';
import { frequencyNamed, isPolicyState, planNamed, statusNamed } from './vocabulary.ts';

export interface FieldColumn extends Column, Units {}

export interface Layout {
  /** The header's last row. */
  readonly header: Row;
  readonly fields: Readonly<Partial<Record<Field, FieldColumn>>>;
  readonly unread: readonly Column[];
  /** The row of the title that gives the scale of the amounts, if one does. */
  readonly scaledByRow?: number;
}

interface Header {
  readonly row: Row;
  readonly columns: readonly (Column & { readonly match?: Match })[];
  readonly found: ReadonlySet<string>;
}

const REQUIRED = ['plan', 'sumInsured', 'issueDate', 'age', 'policyId'] as const;
const lacks = (has: (field: Field) => boolean): Field | undefined =>
  REQUIRED.find((field) => !has(field) && !(field === 'age' && has('birthDate')));

/** A header of two rows may be a group over a name (`Life 2`, `Age`), or a name over its unit (`Term`, `years`). */
function matchOf({ parts: [lower, upper], index }: Column, above: Row | undefined): Match | undefined {
  if (upper === undefined) return lower === undefined ? undefined : fieldOf(lower);
  const own = textOf(above?.cells[index]);
  return (
    fieldOf(`${upper} ${lower}`) ?? fieldOf(`${lower} ${upper}`) ?? fieldOf(lower) ?? (own ? fieldOf(own) : undefined)
  );
}

function headerOf(rows: readonly Row[], given: readonly ColumnChoice[]): Header {
  const above = rows.at(-2);
  const columns = columnsUnder(rows).map((column) => ({
    ...column,
    match: matchOf(column, above),
  }));
  const chosen = given.filter(({ header }) => columnsCalled(columns, header).length > 0);
  const found = new Set([...columns.flatMap(({ match }) => match?.field ?? []), ...chosen.map(({ field }) => field)]);
  return { row: rows[rows.length - 1], columns, found };
}

const holdsValues = ({ cells }: Row): boolean => cells.some((cell) => isNumber(cell) || /\d{4}/.test(textOf(cell)));
const statesUnit = (text: string): boolean => Object.values(unitsOf(text)).some(Boolean);

/** The row, or pair of rows, that names the most fields. */
function findHeader(head: readonly Row[], given: readonly ColumnChoice[]): Header {
  let best = headerOf([head[0]], given);
  for (const [at, row] of head.entries()) {
    if (!lacks((field) => best.found.has(field)) && row.number > best.row.number + 1) break;
    const single = headerOf([row], given);
    if (single.found.size > best.found.size) best = single;
    const above = head[at - 1];
    if (above?.number !== row.number - 1 || holdsValues(row)) continue;
    const pair = headerOf([above, row], given);
    const addsUnits =
      best.row === above && pair.found.size === best.found.size && row.cells.map(textOf).some(statesUnit);
    if (pair.found.size > best.found.size || addsUnits) best = pair;
  }
  return best;
}

export function portfolioFit(head: readonly Row[], given: readonly ColumnChoice[]): number {
  if (head.length === 0) return FIT.none;
  const { found } = findHeader(head, given);
  if (found.size < 2) return FIT.none;
  return lacks((field) => found.has(field)) ? FIT.part : FIT.whole;
}

function surest(
  { columns }: Header,
  field: Field,
  taken: readonly (Column | null)[],
  given: readonly ColumnChoice[],
): Column | undefined {
  const matching = columns.filter((column) => column.match?.field === field && !taken.includes(column));
  const least = Math.min(...matching.map(({ match }) => match?.doubt ?? 0));
  const rivals = matching.filter(({ match }) => match?.doubt === least);
  if (rivals.length <= 1) return rivals[0];
  return askColumn(
    { en: `Several columns could hold ${field}.`, id: `Ada beberapa kolom yang mungkin memuat ${field}.` },
    given,
    field,
    rivals,
  );
}

function askOptional(field: Field, columns: readonly Column[], given: readonly ColumnChoice[]): never {
  const none = { label: { en: 'None of them', id: 'Tidak satu pun' }, value: [...given, { field, header: '' }] };
  return ask(
    'columns',
    advice((spell) => ({
      en: `${namesOf(columns)} may hold ${field}, which changes the reserve. With ${spell.option('columns')}, give ${field} its header, or an empty header if no column holds it.`,
      id: `${namesOf(columns)} mungkin memuat ${field}, yang memengaruhi cadangan. Dengan opsi ${spell.name('columns')}, isi judul kolom untuk ${field}, atau judul kosong jika tidak ada kolom yang memuatnya.`,
    })),
    [...columns.map((column) => choiceOf(given, field, column)), none],
  );
}

function refuseMissing(
  field: Field,
  { row, found }: Header,
  unread: readonly Column[],
  given: readonly ColumnChoice[],
): never {
  const what = field === 'age' ? { en: 'age or birthDate', id: 'age atau birthDate' } : { en: field, id: field };
  const problem =
    found.size < 2
      ? {
          en: 'No header of a portfolio was found. It needs columns for policyId, plan, sumInsured, issueDate, and age or birthDate.',
          id: 'Judul kolom portofolio tidak ditemukan. Diperlukan kolom untuk policyId, plan, sumInsured, issueDate, serta age atau birthDate.',
        }
      : {
          en: `The header in row ${row.number} has no column for ${what.en}.`,
          id: `Judul kolom pada baris ${row.number} tidak memuat kolom untuk ${what.id}.`,
        };
  return unread.length > 0 ? askColumn(problem, given, field, unread) : refuse([], problem);
}

const RIVALS: Partial<Record<Field, Field>> = {
  age: 'birthDate',
  birthDate: 'age',
  age2: 'birthDate2',
  birthDate2: 'age2',
};

/** Whether most of what a column holds in these rows is known to `named`. */
function holds(body: readonly Row[], { index }: Column, named: (cell: Cell) => unknown): boolean {
  const cells = body.map(({ cells }) => textOf(cells[index])).filter(Boolean);
  return cells.filter((cell) => named(cell)).length * 2 > cells.length;
}

/** Drops the matches that the cells belie: a "Product" of brand names beside a "Type", or a "Status" such as active. */
function borneOut(header: Header, body: readonly Row[]): Header {
  const plans = header.columns.filter((column) => column.match?.field === 'plan' && holds(body, column, planNamed));
  const isBelied = (column: Header['columns'][number]): boolean =>
    column.match?.field === 'plan'
      ? plans.length > 0 && !plans.includes(column)
      : column.match?.field === 'status' &&
        holds(body, column, isPolicyState) &&
        !body.some(({ cells }) => statusNamed(cells[column.index] ?? ''));
  return {
    ...header,
    columns: header.columns.map((column) => (isBelied(column) ? { ...column, match: undefined } : column)),
  };
}

/** The scale of the amounts where a title states it and their header does not. */
function scaleInTitle(titles: readonly Row[], amounts: FieldColumn): { powerOfTen: number; row: number } | undefined {
  if (amounts.powerOfTen) return;
  for (const { cells, number } of titles) {
    const powerOfTen = powerInTitle(cells.join(' '));
    if (!powerOfTen) continue;
    if (!/\b(rp|idr|rupiah|usd)\b/i.test(amounts.name)) return { powerOfTen, row: number };
    refuse([], {
      en: `Row ${number} says that amounts are in units of ${10 ** powerOfTen}, but the header ${quoted(amounts.name)} does not. Put the unit in that header, or remove it from the title.`,
      id: `Baris ${number} menyebut jumlah uang dalam satuan ${10 ** powerOfTen}, tetapi judul kolom ${quoted(amounts.name)} tidak. Tulis satuannya pada judul kolom itu, atau hapus dari judul berkas.`,
    });
  }
}

export function layoutOf(head: readonly Row[], given: readonly ColumnChoice[]): Layout {
  const named = findHeader(head, given);
  const body = head.filter(({ number }) => number > named.row.number);
  const header = borneOut(named, body);
  const chosen = chosenColumns(header.columns, given);
  const fields: Partial<Record<Field, FieldColumn>> = {};
  for (const field of FIELDS) {
    const isOverruled = !chosen.has(field) && chosen.get(RIVALS[field] ?? '');
    if (isOverruled) continue;
    const column = chosen.has(field) ? chosen.get(field) : surest(header, field, [...chosen.values()], given);
    if (column) fields[field] = { ...column, ...unitsOf(column.name) };
  }
  // Without a second life, a column called status says something else, such as whether the policy is active.
  if (!fields.age2 && !fields.birthDate2) delete fields.status;

  const read = Object.values(fields).map(({ index }) => index);
  const unread = header.columns.filter(({ index, parts }) => parts.length > 0 && !read.includes(index));
  const missing = lacks((field) => field in fields);
  if (missing) refuseMissing(missing, header, unread, given);
  const words = {
    premiumFrequency: frequencyNamed,
    ...((fields.age2 || fields.birthDate2) && { status: statusNamed }),
  };
  for (const [field, wordNamed] of Object.entries(words)) {
    const alike = field in fields || chosen.has(field) ? [] : unread.filter((column) => holds(body, column, wordNamed));
    if (alike.length > 0) askOptional(field as Field, alike, given);
  }
  for (const field of FIELDS) {
    const isSettled = fields[field] || fields[RIVALS[field] ?? field] || chosen.has(field);
    const alike = isSettled ? [] : unread.filter(({ name }) => resembles(name, field));
    if (alike.length > 0) askOptional(field, alike, given);
  }
  const titles = head.filter(({ number }) => number < header.row.number);
  const scale = fields.sumInsured && scaleInTitle(titles, fields.sumInsured);
  if (fields.sumInsured && scale) fields.sumInsured = { ...fields.sumInsured, powerOfTen: scale.powerOfTen };
  return { header: header.row, fields, unread, scaledByRow: scale?.row };
}
