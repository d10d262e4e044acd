// The last sheet: how to read the workbook, and the list of all that is not live.
import type { Text } from '@cadangan/core';
import type { Book } from './book.ts';
import { referenceTo, type Style } from './sheet.ts';

export const HAS_PASTED: Text = {
  en: 'Shaded figures rest on pasted values, and are wrong once an input changes. The sheet Notes lists them.',
  id: 'Angka yang diarsir bergantung pada nilai tempelan, dan menjadi salah jika masukan diubah. Daftarnya ada di lembar Catatan.',
};

const LEGEND: readonly (readonly [Style, Text])[] = [
  [
    'input',
    {
      en: 'Blue is an input: change it, and every figure follows. Death rates are on the life table’s sheet.',
      id: 'Biru adalah masukan: ubahlah, dan semua angka mengikuti. Peluang kematian ada di lembar tabel mortalitas.',
    },
  ],
  [
    'pasted',
    {
      en: 'This shade is a pasted value, which follows no input.',
      id: 'Arsiran ini adalah nilai tempelan, yang tidak mengikuti masukan.',
    },
  ],
  [
    'stale',
    {
      en: 'This shade is a formula that uses a pasted value.',
      id: 'Arsiran ini adalah rumus yang memakai nilai tempelan.',
    },
  ],
  [
    'text',
    {
      en: 'Ages, terms and the plan decide the layout. To change them, make the workbook again.',
      id: 'Usia, masa, dan jenis asuransi menentukan susunan tabel. Untuk mengubahnya, buat ulang buku kerja.',
    },
  ],
  [
    'text',
    {
      en: 'If a change makes a formula no longer apply, the second row of each sheet says so in red. Other notes are of the inputs as first written.',
      id: 'Jika suatu perubahan membuat rumus tidak berlaku lagi, baris kedua setiap lembar menyatakannya dengan warna merah. Catatan lain berlaku untuk masukan semula.',
    },
  ],
  [
    'text',
    {
      en: 'A reserve is taken just before any premium or benefit that is due at its duration.',
      id: 'Cadangan dihitung sesaat sebelum premi atau manfaat yang jatuh tempo pada saat itu.',
    },
  ],
];

export function addNotesSheet(book: Book): void {
  const pasted = book.sheets.flatMap(({ groups }) =>
    groups.flatMap(({ label, cells }) => {
      const addresses = cells.filter(({ kind }) => kind === 'pasted').map((cell) => book.addressOf(cell));
      return addresses.length > 0
        ? [{ label, where: referenceTo(addresses[0], addresses.at(-1)).replaceAll('$', '') }]
        : [];
    }),
  );
  const title = { en: 'Notes', id: 'Catatan' };
  const sheet = book.addSheet(title[book.language], 2);
  sheet.text(title, 'title');
  sheet.add();
  for (const [style, text] of LEGEND) sheet.text(text, style);
  sheet.text({ en: 'Pasted values', id: 'Nilai tempelan' }, 'heading');
  if (pasted.length === 0)
    sheet.text({ en: 'None: every figure is live.', id: 'Tidak ada: semua angka dihitung dengan rumus.' });
  for (const { label, where } of pasted) sheet.fact({ en: where, id: where }, { en: label, id: label });
}
