import { type Rates, refuse, type Sex, warning } from '@cadangan/core';
import { quoted } from '../messages.ts';
import type { ReadTable } from './rates.ts';

const SIDES = {
  MALE: { field: 'source', en: 'male', id: 'laki-laki', word: /\b(males?|men|pria|laki-laki)\b/i },
  FEMALE: { field: 'femaleSource', en: 'female', id: 'perempuan', word: /\b(females?|women|wanita|perempuan)\b/i },
} as const;

function ratesOf({ mortality }: ReadTable, sex: Sex): Rates {
  const { field, en, id } = SIDES[sex];
  return (
    mortality.unisex ??
    mortality[sex] ??
    refuse([field], {
      en: `This file should hold the ${en} rates, but it has only those of the other sex.`,
      id: `Berkas ini seharusnya memuat angka ${id}, tetapi hanya memuat angka jenis kelamin lainnya.`,
    })
  );
}

const SAME_RATES = warning(
  'SAME_RATES',
  'The two files give the same rates, so both sexes have them.',
  'Kedua berkas memuat angka yang sama, sehingga kedua jenis kelamin memakai angka itu.',
);

const isNamedFor = ({ name }: ReadTable, sex: Sex, other: Sex): boolean =>
  SIDES[sex].word.test(name ?? '') && !SIDES[other].word.test(name ?? '');

const joined = (first: string | null, second: string | null): string | null =>
  [...new Set([first, second])].filter(Boolean).join(' / ') || null;

/** One table from a file for each sex. The paths of refusals start at `source` and `femaleSource`. */
export function pairTables(male: ReadTable, female: ReadTable): ReadTable {
  const mortality = { MALE: ratesOf(male, 'MALE'), FEMALE: ratesOf(female, 'FEMALE') };
  if (isNamedFor(male, 'FEMALE', 'MALE') && isNamedFor(female, 'MALE', 'FEMALE')) {
    refuse(['source'], {
      en: `This file should hold the male rates, but it is ${quoted(male.name ?? '')}. The two files seem to be swapped.`,
      id: `Berkas ini seharusnya memuat angka laki-laki, tetapi isinya ${quoted(male.name ?? '')}. Kedua berkas tampaknya tertukar.`,
    });
  }
  const notesOf = ({ notes }: ReadTable, { en, id }: (typeof SIDES)[Sex]): ReadTable['notes'] =>
    notes.map(({ message, ...note }) => ({
      ...note,
      message: { en: `The ${en} file: ${message.en}`, id: `Berkas ${id}: ${message.id}` },
    }));
  const areSame = JSON.stringify(mortality.MALE) === JSON.stringify(mortality.FEMALE);
  return {
    mortality,
    name: joined(male.name, female.name),
    source: joined(male.source, female.source),
    notes: [...notesOf(male, SIDES.MALE), ...notesOf(female, SIDES.FEMALE), ...(areSame ? [SAME_RATES] : [])],
  };
}
