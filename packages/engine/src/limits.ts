import { figure, InputError, type Text } from '@cadangan/core';

/** The most that one request may ask for. */
export interface Limits {
  /** Bytes of JSON in a request. */
  readonly jsonBytes: number;
  /** Policies in a request, given or stored. */
  readonly policies: number;
  /** Schedule rows and reserves in a request. */
  readonly rows: number;
  /** Schedules, workings, reconciliations and commutation tables in a request. A fitted law counts as 100. */
  readonly calculations: number;
  /** The estimated bytes of an answer. */
  readonly answerBytes: number;
  /** The same for a mutation, and for each event of a subscription. */
  readonly mutationAnswerBytes: number;
  /** Levels of nesting in a query. */
  readonly depth: number;
  /** Tokens in a query's text, and fields in it once its fragments are written out. */
  readonly tokens: number;
  /** Bytes in a portfolio file. */
  readonly portfolioBytes: number;
  /** Bytes in a table file. */
  readonly tableBytes: number;
  /** Bytes to which an XLSX file may unpack. */
  readonly unpackedBytes: number;
  /** The estimated bytes of the answers that may wait for a thread, among large queries and among the others. */
  readonly waitingBytes: number;
  /** Seconds for which a client may read nothing of its answer, or send nothing of its JSON. */
  readonly stallSeconds: number;
}

export const MB = 1024 * 1024;

export const DEFAULT_LIMITS: Limits = {
  jsonBytes: 16 * MB,
  policies: 10_000,
  rows: 1_000_000,
  calculations: 100_000,
  // A JavaScript string holds 512 MB at most.
  answerBytes: 450 * MB,
  // These are written out on the main thread, which answers nobody else meanwhile.
  mutationAnswerBytes: 20 * MB,
  depth: 30,
  tokens: 100_000,
  portfolioBytes: 512 * MB,
  tableBytes: 20 * MB,
  unpackedBytes: 1024 * MB,
  waitingBytes: 1024 * MB,
  stallSeconds: 30,
};

/** The defaults, with these changes. */
export function limitsWith(changes: Partial<Limits>): Limits {
  const limits = { ...DEFAULT_LIMITS, ...changes };
  for (const [name, most] of Object.entries(limits)) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      throw new RangeError(`There is no limit "${name}". The limits are ${Object.keys(DEFAULT_LIMITS).join(', ')}.`);
    }
    if (!(most >= 1)) throw new RangeError(`The limit ${name} must be 1 or more, not ${most}.`);
  }
  return limits;
}

const SPLIT: Text = { en: 'Split it into several requests', id: 'Pecahlah menjadi beberapa permintaan' };

/** For each limit on a request: what it counts, and what a client can do about it. */
const WORDS = {
  jsonBytes: [{ en: 'MB of JSON', id: 'MB JSON' }, SPLIT],
  policies: [
    { en: 'policies', id: 'polis' },
    { en: 'Split it, or use valuePortfolio', id: 'Pecahlah permintaan ini, atau pakai valuePortfolio' },
  ],
  rows: [{ en: 'schedule rows and reserves', id: 'baris dan nilai cadangan' }, SPLIT],
  calculations: [{ en: 'schedules and other calculations', id: 'tabel cadangan dan perhitungan lain' }, SPLIT],
  answerBytes: [
    { en: 'MB for its answer', id: 'MB untuk jawabannya' },
    { en: 'Ask for fewer fields or rows', id: 'Mintalah lebih sedikit field atau baris' },
  ],
  mutationAnswerBytes: [
    { en: 'MB for the answer of a mutation or a subscription', id: 'MB untuk jawaban mutation atau subscription' },
    {
      en: 'Ask for the id, and then for the rest in a query',
      id: 'Mintalah id-nya, lalu mintalah sisanya dengan query',
    },
  ],
  depth: [
    { en: 'levels of depth', id: 'tingkat kedalaman' },
    { en: 'Nest it less deeply', id: 'Kurangi tingkat bersarangnya' },
  ],
  tokens: [
    {
      en: 'tokens, with fragments and repeated fields written out',
      id: 'token, termasuk isi fragmen dan field berulang',
    },
    { en: 'Send its inputs as variables', id: 'Kirim masukannya sebagai variabel' },
  ],
} satisfies Partial<Record<keyof Limits, [Text, Text]>>;

export type RequestLimit = keyof typeof WORDS;

export function overLimit(limits: Limits, limit: RequestLimit): InputError {
  const [counted, remedy] = WORDS[limit];
  const most = figure(limit.endsWith('Bytes') ? limits[limit] / MB : limits[limit]);
  const message = {
    en: `This request is over the limit of ${most.en} ${counted.en} (${limit}). ${remedy.en}.`,
    id: `Permintaan ini melebihi batas ${most.id} ${counted.id} (${limit}). ${remedy.id}.`,
  };
  return new InputError([{ path: [], message }]);
}
