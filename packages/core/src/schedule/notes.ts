import { figure, type Note } from '../text.ts';

export function negativeReserve(duration: number, reserve: number, floored: boolean): Note {
  const amount = figure(reserve);
  return {
    code: 'NEGATIVE_RESERVE',
    warning: true,
    message: {
      en: `The reserve first falls below 0 at duration ${duration}, to ${amount.en}. ${floored ? 'Negative reserves are shown as 0.' : 'To hide that, turn on “Show negative reserves as 0” (floorAtZero).'}`,
      id: `Cadangan pertama kali negatif pada durasi ${duration}, yaitu ${amount.id}. ${floored ? 'Cadangan negatif ditampilkan sebagai 0.' : 'Untuk menyembunyikannya, aktifkan “Tampilkan cadangan negatif sebagai 0” (floorAtZero).'}`,
    },
  };
}

export const ONLY_ANNIVERSARIES: Note = {
  code: 'ONLY_ANNIVERSARIES',
  message: {
    en: 'This method gives reserves at anniversaries only, so between them EXACT is the same as LINEAR.',
    id: 'Metode ini hanya memberikan cadangan pada ulang tahun polis, sehingga di antaranya EXACT sama dengan LINEAR.',
  },
};
