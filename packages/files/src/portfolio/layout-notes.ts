import { type Note, note, warning } from '@cadangan/core';
import { wordsOf } from '../cells/words.ts';
import { listed, quoted } from '../messages.ts';
import { type Column, namesOf, unreadColumnsNote } from '../sheets/header.ts';
import { isBlank } from '../sheets/sheet.ts';
import { advice } from '../spelling.ts';
import { type Field, isPremium, unitsOf } from './fields.ts';
import { holds } from './header-row.ts';
import type { Layout } from './layout.ts';
import { currencyWord, isPersonalStatus, policyStatusNamed, statusNamed } from './vocabulary.ts';

const SAYS_STATUS =
  /status|^sts\b|\b(lapse[ds]?|surrender(ed)?|terminat\w+|tebus|batal|claim|klaim|death|meninggal) (date|flag)|\b(tanggal|tgl|date of) (lapse|surrender|tebus|batal|klaim|death|meninggal)/;
const SAYS_RATING = /(extra|ekstra) mortalit|mortality (rating|loading|factor)|faktor mortalit/;
const SAYS_PREMIUM =
  /^(monthly|quarterly|single|total|basic|base) premium|^premi (bulanan|triwulanan|semesteran|tunggal|sekaligus|dasar|total|per bulan)|^total premi/;

function columnNotes({ header, fields, answers }: Layout): Note[] {
  const columns = Object.entries(fields).filter(
    ([field, { index }]) => index >= 0 && (field !== 'product' || index !== fields.plan?.index),
  );
  const pairs = columns.map(([field, { name }]) => `${field} = ${quoted(name)}`).join(', ');
  const [en, id] = header.cells.every(isBlank)
    ? ['There is no header', 'Tidak ada judul kolom']
    : [`The header is in row ${header.number}`, `Judul kolom ada pada baris ${header.number}`];
  const constants = listed(answers.constants.map(({ field, value }) => `${field} = ${quoted(value)}`));
  const codes = listed(answers.codes.map(({ field, code, value }) => `${field} ${quoted(code)} = ${quoted(value)}`));
  return [
    note('COLUMNS', `${en}: ${pairs}.`, `${id}: ${pairs}.`),
    ...(constants ? [note('CONSTANTS', `For every row: ${constants}.`, `Untuk setiap baris: ${constants}.`)] : []),
    ...(codes ? [note('CODES', `Codes were read as given: ${codes}.`, `Kode dibaca sesuai isian: ${codes}.`)] : []),
  ];
}

/** Unused columns that look as if they were meant to be used. */
function unusedWarnings({ fields, unread, settled, sample }: Layout): Note[] {
  const says = ({ name }: Column, pattern: RegExp): boolean => pattern.test(wordsOf(name).join(' '));
  const isOpen = (...names: Field[]): boolean => !names.some((field) => fields[field] || settled.has(field));
  const isHarmless = (column: Column): boolean =>
    says(column, /smok|rokok|marital|kawin|nikah/) ||
    holds(sample, column, (cell) => isPersonalStatus(cell) ?? statusNamed(cell) ?? policyStatusNamed(cell));
  const states = unread.filter((column) => isOpen('policyStatus') && says(column, SAYS_STATUS) && !isHarmless(column));
  const premiums = unread.filter(
    (column) => isOpen('grossPremium', 'installment') && (isPremium(column.match?.field) || says(column, SAYS_PREMIUM)),
  );
  const currencies = unread.filter(
    (column) => isOpen('currency') && (column.match?.field === 'currency' || holds(sample, column, currencyWord)),
  );
  const ratings = unread.filter((column) => says(column, SAYS_RATING));
  const overruled = unread.filter(({ match }) => match && fields[match.field]?.constant !== undefined);
  const unused = (code: string, columns: readonly Column[], field: string, en: string, id: string): Note[] => {
    const message = advice((spell) => ({
      en: `Not used: ${namesOf(columns)}. ${en} To use a column, name it as ${field} with ${spell.option('columns')}.`,
      id: `Tidak dipakai: ${namesOf(columns)}. ${id} Untuk memakai sebuah kolom, sebut sebagai ${field} dengan opsi ${spell.name('columns')}.`,
    }));
    return columns.length > 0 ? [{ code, message, warning: true }] : [];
  };
  return [
    ...unused(
      'STATUS_IGNORED',
      states,
      'policyStatus',
      'Every policy is taken to be active.',
      'Setiap polis dianggap aktif.',
    ),
    ...unused(
      'PREMIUM_UNCLEAR',
      premiums,
      'grossPremium / installment',
      'No policy has a premium.',
      'Tidak ada polis yang mempunyai premi.',
    ),
    ...unused(
      'CURRENCIES_UNREAD',
      currencies,
      'currency',
      'Amounts may be in other currencies than they are taken to be.',
      'Jumlah uang mungkin bukan dalam mata uang yang dianggap berlaku.',
    ),
    ...ratings.map(({ name }) =>
      warning(
        'RATING_IGNORED',
        `${quoted(name)} is not used: every policy has its basis’s mortality. To rate some, make them a product with its own mortalityFactor.`,
        `${quoted(name)} tidak dipakai: setiap polis memakai mortalitas dasar perhitungannya. Untuk membedakannya, jadikan produk tersendiri dengan mortalityFactor sendiri.`,
      ),
    ),
    ...overruled.map(({ name, match }) =>
      warning(
        'COLUMN_OVERRULED',
        `${quoted(name)} is not used, since ${match?.field} was given one value for all rows.`,
        `${quoted(name)} tidak dipakai, karena ${match?.field} diberi satu nilai untuk semua baris.`,
      ),
    ),
  ];
}

function unitNotes({ fields, scaledByRow }: Layout): Note[] {
  const { sumInsured, grossPremium, installment, term, premiumTerm, duration } = fields;
  const notes = [sumInsured, grossPremium, installment].flatMap((column) => {
    if (!column?.powerOfTen) return [];
    const [name, factor] = [quoted(column.name), 10 ** column.powerOfTen];
    const [en, id] = unitsOf(column.name).powerOfTen
      ? ['its header', 'judulnya']
      : [`row ${scaledByRow}`, `baris ${scaledByRow}`];
    return [
      note(
        'UNITS',
        `${name} was multiplied by ${factor}, as ${en} says.`,
        `${name} dikalikan ${factor}, sesuai dengan ${id}.`,
      ),
    ];
  });
  const monthly = [term, premiumTerm, duration].flatMap((column) => (column?.inMonths ? [column] : []));
  if (monthly.length > 0)
    notes.push(note('UNITS', `Read as months: ${namesOf(monthly)}.`, `Dibaca dalam bulan: ${namesOf(monthly)}.`));
  return notes;
}

const NO_PREMIUM_TERM = note(
  'NO_PREMIUM_TERM',
  'No column gives premiumTerm, so premiums other than single ones run for the whole term.',
  'Tidak ada kolom masa bayar (premiumTerm), sehingga premi selain premi tunggal dibayar sepanjang masa pertanggungan.',
);

/** A file that states durations often states today's ages too. */
function ageWarnings({ fields: { age, duration }, settled }: Layout): Note[] {
  if (!duration || !age?.match?.doubt || settled.has('age')) return [];
  return [
    warning(
      'AGE_AT_ISSUE',
      `${quoted(age.name)} was read as the age at issue, and not the age reached after ${quoted(duration.name)}.`,
      `${quoted(age.name)} dibaca sebagai usia masuk, bukan usia yang dicapai setelah ${quoted(duration.name)}.`,
    ),
  ];
}

export function layoutNotes(layout: Layout): Note[] {
  const { fields, conditions } = layout;
  const unread = layout.unread.filter(({ index }) => !conditions.some(({ column }) => column.index === index));
  return [
    ...columnNotes(layout),
    ...(unread.length > 0 ? [unreadColumnsNote(unread)] : []),
    ...unusedWarnings({ ...layout, unread }),
    ...unitNotes(layout),
    ...ageWarnings(layout),
    ...(fields.premiumTerm ? [] : [NO_PREMIUM_TERM]),
  ];
}
