import type { Note } from '@cadangan/core';
import { listed, note, quoted, warning } from '../messages.ts';
import { namesOf, unreadColumnsNote } from '../sheets/header.ts';
import type { Layout } from './layout.ts';

export function layoutNotes({ header, fields, unread, scaledByRow }: Layout): Note[] {
  const pairs = listed(Object.entries(fields).map(([field, { name }]) => `${field} = ${quoted(name)}`));
  const notes = [
    note(
      'COLUMNS',
      `The header is in row ${header.number}: ${pairs}.`,
      `Judul kolom ada pada baris ${header.number}: ${pairs}.`,
    ),
  ];
  if (unread.length > 0) notes.push(unreadColumnsNote(unread));
  const states = unread.filter(({ name }) => /status/i.test(name));
  if (states.length > 0) {
    notes.push(
      warning(
        'STATUS_IGNORED',
        `${namesOf(states)} is not used, so lapsed or surrendered policies are valued too. Remove their rows first.`,
        `${namesOf(states)} tidak dipakai, sehingga polis yang lapse atau ditebus ikut dinilai. Hapus dulu barisnya.`,
      ),
    );
  }
  const { sumInsured, term, premiumTerm } = fields;
  if (sumInsured?.powerOfTen) {
    const [name, factor] = [quoted(sumInsured.name), 10 ** sumInsured.powerOfTen];
    notes.push(
      note(
        'UNITS',
        `${name} was multiplied by ${factor}, as ${scaledByRow ? `row ${scaledByRow}` : 'its header'} says.`,
        `${name} dikalikan ${factor}, sesuai dengan ${scaledByRow ? `baris ${scaledByRow}` : 'judulnya'}.`,
      ),
    );
  }
  const monthly = [term, premiumTerm].flatMap((column) => (column?.inMonths ? [column] : []));
  if (monthly.length > 0)
    notes.push(note('UNITS', `Read as months: ${namesOf(monthly)}.`, `Dibaca dalam bulan: ${namesOf(monthly)}.`));
  if (!premiumTerm) {
    notes.push(
      note(
        'NO_PREMIUM_TERM',
        'No column gives premiumTerm, so premiums other than single ones run for the whole term.',
        'Tidak ada kolom masa bayar (premiumTerm), sehingga premi selain premi tunggal dibayar sepanjang masa pertanggungan.',
      ),
    );
  }
  return notes;
}
