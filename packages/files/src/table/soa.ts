// The tables of the Society of Actuaries' repository, as its XTbML and CSV files both give them.

import { type Note, note, type Rates, refuse, type Text } from '@cadangan/core';
import type { Cell } from '../cells/cell.ts';
import { readNumber, shifted } from '../cells/numbers.ts';
import { keyOf } from '../cells/words.ts';
import { ask, quoted, verbatim } from '../messages.ts';
import { isBlank } from '../sheets/sheet.ts';
import { advice } from '../spelling.ts';
import { type Entry, extentNote, type ReadTable, type Run, refuseAt, runOfRates, runOfSurvivors } from './rates.ts';
import { missingSelectNotes, selectRates } from './select.ts';

export interface SoaCell {
  /** Its place on each axis, outermost first. */
  readonly keys: readonly number[];
  readonly value: Cell;
}

export interface SoaTable {
  description: string;
  /** As written. */
  scalingFactor: string;
  /** The name of each declared axis. */
  axes: string[];
  readonly cells: SoaCell[];
}

export interface SoaFile {
  name: string;
  identity: string;
  contentType: string;
  readonly tables: SoaTable[];
}

export const emptySoaFile = (): SoaFile => ({ name: '', identity: '', contentType: '', tables: [] });
export const emptySoaTable = (): SoaTable => ({ description: '', scalingFactor: '', axes: [], cells: [] });

const OTHER_CONTENT: readonly (readonly [RegExp, Text])[] = [
  [/claim|recovery|incidence/i, { en: 'claim rates or costs', id: 'tingkat atau biaya klaim' }],
  [
    /lapse|termination|persistency|withdrawal/i,
    { en: 'lapse or termination rates', id: 'tingkat lapse atau penghentian polis' },
  ],
  [
    /projection|improvement/i,
    { en: 'a mortality improvement (projection) scale', id: 'skala perbaikan (proyeksi) mortalitas' },
  ],
  [/factor/i, { en: 'factors that adjust another table', id: 'faktor pengali untuk tabel lain' }],
  [/remarriage/i, { en: 'remarriage rates', id: 'tingkat pernikahan kembali' }],
  [/ADB|AD&D|accident/i, { en: 'rates of accidental death only', id: 'tingkat kematian akibat kecelakaan saja' }],
];

/** Some files that are classed as mortality say in their names that they are not. */
const NAMED_OTHER =
  /(?:selection|select|adjustment|improvement|reduction|conversion) factors?\b|^(?:projection |improvement )?scale\b|improvement (?:rates|scale)\b|\blapse\b/i;

function refuseContent({ name, contentType }: SoaFile): void {
  const isMortality =
    contentType === '' || (/mortality|CSO|CET|life/i.test(contentType) && !/improvement/i.test(contentType));
  const named = /\b(?:with|using|projected)\b/i.test(name) ? undefined : NAMED_OTHER.exec(name)?.[0];
  if (isMortality && !named) return;
  const label = isMortality ? (named ?? '') : contentType;
  const what = OTHER_CONTENT.find(([pattern]) => pattern.test(label))?.[1] ?? { en: 'something else', id: 'hal lain' };
  refuse([], {
    en: `${quoted(name)} is not a mortality table: it holds ${what.en} (${quoted(label)}).`,
    id: `${quoted(name)} bukan tabel mortalitas: isinya ${what.id} (${quoted(label)}).`,
  });
}

const distinct = ({ cells }: SoaTable, axis: number): number[] =>
  [...new Set(cells.map(({ keys }) => keys[axis]))].sort((a, b) => a - b);

/** The cells decide the shape, since declared axes often differ from them. An axis with one value is no axis. */
const isFlat = (table: SoaTable): boolean => distinct(table, 1).length === 1;

function refuseShape({ name }: SoaFile, table: SoaTable): void {
  const depth = isFlat(table) ? 1 : 2;
  const axes = table.axes.slice(0, depth);
  const isByYear =
    axes.some((axis, at) => /year/i.test(axis) && distinct(table, at)[0] > 1000) || distinct(table, 1)[0] > 1000;
  if (isByYear) {
    refuse([], {
      en: `${quoted(name)} gives its rates by calendar year or year of birth. Only a table by age, or a select one, can be read; copy one year's rates into a table of age and qx.`,
      id: `${quoted(name)} memuat angka menurut tahun kalender atau tahun lahir. Yang dapat dibaca hanya tabel menurut usia atau tabel seleksi; salin angka satu tahun ke tabel berisi usia dan qx.`,
    });
  }
  const isByAge = /age/i.test(axes[0] ?? 'age') && /dur|year/i.test(axes[1] ?? 'duration');
  if (
    !isByAge ||
    table.cells.some(
      ({ keys }) => keys.length > 2 || !keys.every((key) => Number.isInteger(key) && key >= 0 && key < 1000),
    )
  ) {
    const by = quoted(table.axes.join(', '));
    refuse([], {
      en: `${quoted(name)} is not a mortality table by whole years of age: its values go by ${by}.`,
      id: `${quoted(name)} bukan tabel mortalitas menurut usia bulat: nilainya disusun menurut ${by}.`,
    });
  }
  const ages = distinct(table, 0);
  const gap = ages.findIndex((age, at) => at > 0 && age !== ages[at - 1] + 1);
  if (gap < 0) return;
  refuse([], {
    en: `${quoted(name)} is abridged: its ages step from ${ages[gap - 1]} to ${ages[gap]}, and a rate for every age is needed.`,
    id: `${quoted(name)} adalah tabel ringkas: usianya melompat dari ${ages[gap - 1]} ke ${ages[gap]}, padahal diperlukan angka untuk setiap usia.`,
  });
}

const numberIn = (value: Cell): number | undefined => readNumber(value, 'POINT') ?? readNumber(value, 'COMMA');

function entriesOf({ cells, scalingFactor: written }: SoaTable): (Entry & { duration: number })[] {
  const scalingFactor = Number(written);
  // A scaling factor is the power of ten that the rates were multiplied by, which the values must bear out.
  const isScaled = /^[1-9]$/.test(String(scalingFactor)) && cells.some(({ value }) => (numberIn(value) ?? 0) > 1);
  if (scalingFactor !== 0 && !isScaled) {
    refuse([], {
      en: `The table declares a scaling factor of ${quoted(written)}, but its values do not look scaled. Copy the rates into a table of age and qx.`,
      id: `Tabel ini menyatakan faktor skala ${quoted(written)}, tetapi nilainya tidak tampak berskala. Salin angkanya ke tabel berisi usia dan qx.`,
    });
  }
  return cells.map(({ keys: [age, duration = 0], value: cell }) => {
    const place = { en: `Age ${age}`, id: `Usia ${age}` };
    const fault = { en: `${quoted(cell)} is not a number.`, id: `${quoted(cell)} bukan bilangan.` };
    const value = (): number => shifted(numberIn(cell) ?? refuseAt({ place }, fault), -scalingFactor);
    return { age, duration, place, isBlank: isBlank(cell), value };
  });
}

function ultimateRun(tables: readonly SoaTable[], { name }: SoaFile): Run {
  const entries = tables.flatMap(entriesOf);
  const values = entries
    .filter(({ isBlank }) => !isBlank)
    .slice(0, 2)
    .map(({ value }) => value());
  const areSurvivors = values[0] >= 1000 && values[1] < values[0];
  const run = (areSurvivors ? runOfSurvivors : runOfRates)(entries, quoted(name)) ?? refuseEmpty();
  if (!areSurvivors) return run;
  const counted = note(
    'FROM_SURVIVORS',
    'The values are numbers of survivors, so each rate is 1 − l(x+1)/l(x).',
    'Nilainya adalah jumlah orang hidup, sehingga setiap peluang dihitung sebagai 1 − l(x+1)/l(x).',
  );
  return { ...run, notes: [counted, ...run.notes] };
}

/** AM92 lists its select rates by attained age, as its three companions do, but only they say so. */
const AM92 = '2360';

function selectOf(tables: readonly SoaTable[], { identity }: SoaFile): Rates['select'] {
  const years: Entry[][] = [];
  for (const table of tables) {
    const entries = entriesOf(table);
    // Durations count from 0 or from 1.
    const first = Math.min(1, distinct(table, 1)[0] ?? 0);
    const isByAttainedAge = identity.trim() === AM92 || /\[\s*x\s*[-–]\s*\w\s*\]/.test(table.description);
    for (const entry of entries) {
      const year = entry.duration - first;
      years[year] ??= [];
      years[year].push(isByAttainedAge ? { ...entry, age: entry.age - year } : entry);
    }
  }
  return (
    selectRates(years) ??
    refuse([], {
      en: 'The select rates lack the first policy year.',
      id: 'Angka seleksi tidak memuat tahun polis pertama.',
    })
  );
}

function refuseEmpty(): never {
  return refuse([], {
    en: 'The file holds no rates: its tables are empty.',
    id: 'Berkas ini tidak memuat angka: tabelnya kosong.',
  });
}

/** Tables that carry on from each other's ages are one table; others, such as employees' and retirees', are rivals. */
function chooseAmong(
  tables: readonly SoaTable[],
  all: readonly SoaTable[],
  wanted: string | null | undefined,
): SoaTable[] {
  const ages = tables.flatMap((table) => distinct(table, 0));
  if (tables.length === 1 || (wanted == null && new Set(ages).size === ages.length)) return [...tables];
  const numberOf = (table: SoaTable): string => String(all.indexOf(table) + 1);
  const chosen = tables.filter(
    (table) => numberOf(table) === wanted?.trim() || (wanted && keyOf(table.description) === keyOf(wanted)),
  );
  if (chosen.length === 1) return chosen;
  const labels = tables
    .slice(0, 20)
    .map((table) => `${numberOf(table)}: ${table.description.replace(/\p{Cc}/gu, ' ').slice(0, 200)}`);
  return ask(
    'sheet',
    advice((spell) => ({
      en: `The file holds several tables. Choose one by its number, with ${spell.option('sheet')}. ${labels.join('; ')}`,
      id: `Berkas ini memuat beberapa tabel. Pilih salah satu menurut nomornya, dengan opsi ${spell.name('sheet')}. ${labels.join('; ')}`,
    })),
    labels.map((label, at) => ({ label: verbatim(label), value: numberOf(tables[at]) })),
  );
}

/** A select period of one year comes as a flat table, before the ultimate one. */
function isSelect(table: SoaTable, [first, second, third]: readonly SoaTable[]): boolean {
  if (!isFlat(table)) return true;
  const says = ({ description }: SoaTable, word: string): boolean =>
    new RegExp(`${word} age|[-–] ?${word}\\W*$`, 'i').test(description);
  return (
    table === first && second && !third && says(first, 'select') && !says(first, 'ultimate') && says(second, 'ultimate')
  );
}

const tidy = (text: string): string =>
  text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, 200);

export function tableFromSoa(file: SoaFile, wanted: string | null | undefined, format: Note): ReadTable {
  refuseContent(file);
  const tables = file.tables.filter(({ cells }) => cells.some(({ value }) => !isBlank(value)));
  if (tables.length === 0) refuseEmpty();
  for (const table of tables) refuseShape(file, table);
  const selectTables = tables.filter((table) => isSelect(table, tables));
  const flat = tables.filter((table) => !selectTables.includes(table));
  if (flat.length === 0 || (selectTables.length > 1 && flat.length > 1)) {
    refuse([], {
      en: `${quoted(file.name)} gives its rates by age and duration, without one table of ultimate rates to follow them.`,
      id: `${quoted(file.name)} memuat angka menurut usia dan durasi, tanpa satu tabel angka ultima sebagai lanjutannya.`,
    });
  }
  const run = ultimateRun(chooseAmong(flat, file.tables, wanted), file);
  const rates =
    selectTables.length > 0
      ? { ...run.rates, select: selectOf(chooseAmong(selectTables, file.tables, wanted), file) }
      : run.rates;
  const identity = tidy(file.identity);
  return {
    mortality: { unisex: rates },
    name: tidy(file.name) || null,
    source: identity ? `Society of Actuaries table ${identity}` : null,
    notes: [
      format,
      extentNote('unisex', rates, verbatim(quoted(file.name))),
      ...run.notes,
      ...missingSelectNotes(rates),
    ],
  };
}
