// From the values in a column to a list of rates, whatever kind of file they came from.
import { MAX_AGE, type Mortality, type Note, note, type Rates, refuse, type Text } from '@cadangan/core';

export interface ReadTable {
  readonly mortality: Mortality;
  /** What the file calls the table, and where it says that it comes from. */
  readonly name: string | null;
  readonly source: string | null;
  /** How the file was read. */
  readonly notes: Note[];
}

/** One cell of a column. Its value is read only if it is needed, since what follows a rate of 1 may be anything. */
export interface Entry {
  readonly age: number;
  /** Where it stands, to start a message. */
  readonly place: Text;
  readonly isBlank: boolean;
  /** An age such as 110+, in which everyone dies. */
  readonly isOpenAge?: boolean;
  value(): number;
}

export function refuseAt({ place }: Pick<Entry, 'place'>, { en, id }: Text): never {
  return refuse([], { en: `${place.en}: ${en}`, id: `${place.id}: ${id}` });
}

export function checkSuccession(previous: Entry, entry: Entry): void {
  const { age } = entry;
  if (age === previous.age) {
    refuseAt(entry, {
      en: `age ${age} is repeated. A table has each age once.`,
      id: `usia ${age} muncul lagi. Setiap usia hanya boleh muncul satu kali.`,
    });
  }
  if (age === previous.age + 1) return;
  refuseAt(entry, {
    en: `age ${previous.age + 1} is missing; the ages step from ${previous.age} to ${age}. Every age is needed, so an abridged table cannot be used.`,
    id: `usia ${previous.age + 1} tidak ada; usia melompat dari ${previous.age} ke ${age}. Setiap usia diperlukan, sehingga tabel ringkas tidak dapat dipakai.`,
  });
}

/** The entries by age, without the blanks at either end. */
export function span(entries: readonly Entry[]): Entry[] {
  const sorted = entries.toSorted((a, b) => a.age - b.age);
  const repeat = sorted.findIndex((entry, at) => at > 0 && entry.age === sorted[at - 1].age);
  if (repeat > 0) checkSuccession(sorted[repeat - 1], sorted[repeat]);
  const isFilled = ({ isBlank }: Entry): boolean => !isBlank;
  return sorted.slice(Math.max(0, sorted.findIndex(isFilled)), sorted.findLastIndex(isFilled) + 1);
}

function valueAt(entries: readonly Entry[], at: number): number {
  const entry = entries[at];
  if (at > 0) checkSuccession(entries[at - 1], entry);
  if (!entry.isBlank) return entry.value();
  return refuseAt(entry, {
    en: `the value for age ${entry.age} is missing, though later ages have one.`,
    id: `nilai untuk usia ${entry.age} kosong, padahal usia sesudahnya terisi.`,
  });
}

export function checkRate(rate: number, entry: Pick<Entry, 'place'>): number {
  if (rate >= 0 && rate <= 1) return rate;
  const [en, id] =
    rate < 0
      ? ['', '']
      : rate <= 1000
        ? [
            ' If the rates are per mille, say so in the header, as in "1000qx".',
            ' Jika angkanya per mil, tuliskan pada judul kolom, misalnya "1000qx".',
          ]
        : [
            ' If these are numbers of lives, call the column "lx".',
            ' Jika ini jumlah orang hidup, beri judul kolom "lx".',
          ];
  return refuseAt(entry, {
    en: `${rate} is not a probability from 0 to 1.${en}`,
    id: `${rate} bukan peluang dari 0 sampai 1.${id}`,
  });
}

export interface Run {
  readonly rates: Rates;
  readonly notes: Note[];
}

function runOf(entries: readonly Entry[], qx: number[], available: number, label: string): Run | undefined {
  if (qx.length === 0) return;
  const firstAge = entries[0].age;
  if (firstAge > MAX_AGE) {
    refuseAt(entries[0], {
      en: `the ages start at ${firstAge}; the last age allowed is ${MAX_AGE}.`,
      id: `usia dimulai dari ${firstAge}; usia terakhir yang diperbolehkan adalah ${MAX_AGE}.`,
    });
  }
  const rates = { firstAge, qx: qx.slice(0, MAX_AGE + 1 - firstAge) };
  const last = firstAge + rates.qx.length - 1;
  if (rates.qx.length === available) return { rates, notes: [] };
  const [en, id] =
    rates.qx.at(-1) === 1
      ? ['its rate is 1', 'peluangnya 1']
      : ['no older age is allowed', 'usia yang lebih tua tidak diperbolehkan'];
  const dropped = note(
    'RATES_DROPPED',
    `${label}: what follows age ${last} was dropped, since ${en}.`,
    `${label}: nilai sesudah usia ${last} dibuang, karena ${id}.`,
  );
  return { rates, notes: [dropped] };
}

/** Survival probabilities pass every check on a single rate. But they start near 1 and fall, as no death rates do. */
function refuseSurvival(entries: readonly Entry[], qx: readonly number[]): void {
  if (qx.length < 10 || qx[0] < 0.9 || qx[qx.length - 1] >= qx[0]) return;
  refuseAt(entries[0], {
    en: `the values start at ${qx[0]} and fall with age, so they look like px and not qx. Check that each header stands over its own column.`,
    id: `nilainya dimulai dari ${qx[0]} lalu menurun, sehingga tampak seperti px, bukan qx. Pastikan setiap judul berada di atas kolomnya sendiri.`,
  });
}

/** Rates up to the first 1. Nothing if the column is blank. */
export function runOfRates(column: readonly Entry[], label: string): Run | undefined {
  const entries = span(column);
  const qx: number[] = [];
  for (let at = 0; at < entries.length && qx.at(-1) !== 1; at++) {
    const rate = valueAt(entries, at);
    const isOpen = entries[at].isOpenAge;
    if (isOpen && at + 1 < entries.length) checkSuccession(entries[at], entries[at]);
    qx.push(isOpen ? 1 : checkRate(rate, entries[at]));
  }
  // Per mille rates pass through 1 at young ages, and must not be taken for the end of the table.
  const next = entries[qx.length];
  if (next && qx.length + entries[0].age < 80) {
    for (const entry of entries.slice(qx.length)) if (!entry.isBlank) checkRate(entry.value(), entry);
  }
  refuseSurvival(entries, qx);
  return runOf(entries, qx, entries.length, label);
}

/** q(x) = 1 − l(x+1) / l(x). The last age has no rate unless it is open. */
export function runOfSurvivors(column: readonly Entry[], label: string): Run | undefined {
  const entries = span(column);
  const qx: number[] = [];
  let alive = Number.NaN;
  for (let at = 0; at < entries.length && qx.at(-1) !== 1; at++) {
    const next = valueAt(entries, at);
    if (next < 0 || next > alive || (at === 0 && next === 0)) {
      refuseAt(entries[at], {
        en: `${next} cannot be the number alive at age ${entries[at].age}; lx starts above 0, and never rises or falls below 0.`,
        id: `${next} tidak mungkin menjadi jumlah orang hidup pada usia ${entries[at].age}; lx dimulai di atas 0, tidak pernah naik, dan tidak pernah negatif.`,
      });
    }
    if (at > 0) qx.push(1 - next / alive);
    if (entries[at].isOpenAge && next > 0) qx.push(1);
    alive = next;
  }
  return runOf(entries, qx, Math.max(qx.length, entries.length - 1), label);
}

const GROUP_NAMES = {
  unisex: { en: 'Rates', id: 'Peluang kematian' },
  MALE: { en: 'Male rates', id: 'Peluang kematian laki-laki' },
  FEMALE: { en: 'Female rates', id: 'Peluang kematian perempuan' },
} as const;

/** Says which ages a set of rates covers, and what it was read from. */
export function extentNote(group: keyof Mortality, { firstAge, qx, select }: Rates, origin: Text): Note {
  const { en, id } = GROUP_NAMES[group];
  const last = firstAge + qx.length - 1;
  const period = Math.max(0, ...(select?.qx.map((row) => row.length) ?? []));
  const issueAges = select ? [select.firstAge, select.firstAge + select.qx.length - 1] : [];
  return note(
    'RATES',
    `${en} for ages ${firstAge} to ${last}, from ${origin.en}${select ? `; ${period}-year select rates for issue ages ${issueAges.join(' to ')}` : ''}.`,
    `${id} untuk usia ${firstAge} sampai ${last}, dari ${origin.id}${select ? `; angka seleksi ${period} tahun untuk usia masuk ${issueAges.join(' sampai ')}` : ''}.`,
  );
}
