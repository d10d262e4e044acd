// What the header of a mortality table's column says that it holds.
import type { Sex } from '@cadangan/core';
import { plain, vocabulary, wordsOf } from '../cells/words.ts';

/** What a header says; each part is absent where it is silent. */
export interface Meaning {
  /** OTHER is a known quantity that is no use here, such as px or ex. */
  readonly measure?: 'q' | 'l' | 'OTHER';
  /** P is perempuan beside L, and pria beside W. */
  readonly sex?: Sex | 'P';
  /** The word that pairs with P. */
  readonly partner?: 'L' | 'W';
  /** A lone letter such as `l` or `p`, which beside a column of rates is a function and not a sex. */
  readonly isLetter?: boolean;
  /** -3 for rates per mille. */
  readonly powerOfTen?: number;
  /** For a select rate: the policy year, from 0. */
  readonly year?: number;
  /** What to add to the row's age to get the age, or for a select rate the issue age, that the value is for. */
  readonly offset?: number;
}

const AGE_FILLER =
  /^(in|dalam|years?|yrs?|tahun|thn|th|exact|tepat|attained|issue|masuk|last|nearest|birthday|anb|alb|entry|at|selection|tertanggung|peserta|[xy]|[a-c]|1)$/;

export function isAgeHeader(text: string): boolean {
  // A remark in brackets does not matter, unless it gives another unit.
  const hasRemark =
    /^(ages?|usia|umur) ?\([^()]*\)$/i.test(text) && !/month|bulan|week|minggu|day\b|days|hari/i.test(text);
  const words = wordsOf(hasRemark ? text.slice(0, text.indexOf('(')) : text);
  if (/[+=]|\d\s*-|-\s*\d/.test(text)) return false;
  const rest = words.filter((word) => !AGE_FILLER.test(word));
  return rest.length === 0
    ? words[0] === 'x' && !words.includes('1')
    : rest.length === 1 && /^(ages?|usia|umur|âge)$/.test(rest[0]);
}

export const keyNamed = vocabulary({
  year: 'year, calendar year, period, tahun, tahun kalender, periode',
  sex: 'sex, gender, jenis kelamin, kelamin, jk, l/p',
});

export const sexWord = vocabulary({
  MALE: 'male, males, man, men, m, pria',
  FEMALE: 'female, females, woman, women, f, perempuan, pr',
  L: 'l, laki, laki-laki, lelaki, lk',
  W: 'w, wanita',
  P: 'p',
});

const SCALES = [
  [-5, /(?:per|\/) ?100[ .,]?000|\b100[.,]?000 ?[*x×·]? ?(?=q)|[*×] ?100[.,]?000|\bx ?100[.,]?000|10\^5/],
  [-4, /(?:per|\/) ?10[ .,]?000|\b10[.,]?000 ?[*x×·]? ?(?=q)|[*×] ?10[.,]?000|\bx ?10[.,]?000|10\^4/],
  [
    -3,
    /‰|0\/00|o\/oo|per ?mil(?:le?)?\b|promil(?:le)?|per ?(?:thousand|seribu)|(?:per ?|[/*×(]|\bx|^) ?1[ .,]?000(?![\d.,]\d)|(?<![\d.,])1[ .,]?000 ?[*x×·]? ?(?=q)|q[(x)]* 1[ .,]?000(?![\d.,]\d)|10\^3/,
  ],
  // After a number, as in "80% qx" or "interest 5%", the sign is no unit.
  [-2, /(?<!\d ?)%|per ?cent(?:age)?|persen(?:tase)?|per ?100\b|\b100 ?[*x×·]? ?(?=q)/],
] as const;

const OTHER =
  /^([pdmetancsruv]x|[de]|mu|μx?|se|sd|deaths|exposures?|expectancy|expectation|harapan|populations?|penduduk|central|force|laju|lapse|improvement|ratio|rasio|selisih|difference|error|log|ln|premi|premium|survival|no|nomor|ci|lower|upper)$/;
const RATE =
  /\b(q[xy]?|nqx|mortality|mortalitas?|kematian|death (prob\w*|rates?)|dying|prob\w* of death|(peluang|probabilitas) (meninggal|mati))\b/;
/** The words that may stand beside a bare "rate". With any other, such as "interest", it is a rate of something else. */
const BESIDE_RATE = /^(rates?|\d+|x|per|mille|mil|cent|percent|thousand|annual|ultimate|graduated)$/;
const LIVES = /\b(l[xy]|lives|survivors|surviving|living|alive|jumlah (orang |yang )*hidup)\b/;

export function scaleOf(text: string): number | undefined {
  const lower = plain(text).toLowerCase().replaceAll('_', ' ');
  return SCALES.find(([, pattern]) => pattern.test(lower))?.[0];
}

/** `select 2`, `q[x]+1` and `q[x-1]+1` are select rates; `q(x+2)` is the ultimate rate two years on. So too for `l`. */
function timingOf(text: string): Pick<Meaning, 'year' | 'offset' | 'measure'> | undefined {
  const tight = text.replace(/[\s_{}()]/g, '');
  const named = /select(\d{1,3})$/.exec(tight);
  if (named && Number(named[1]) > 0) return { measure: 'q', year: Number(named[1]) - 1 };
  const symbol = /([a-z])(?:\[x(?:-(\d\d?))?\](?:\+(\d\d?))?|x\+(\d\d?))/.exec(tight);
  if (!symbol) return;
  const [, letter, back = 0, year = 0, ahead] = symbol;
  if (letter !== 'q' && letter !== 'l') return { measure: 'OTHER' };
  return ahead
    ? { measure: letter, offset: Number(ahead) }
    : { measure: letter, year: Number(year), offset: 0 - Number(back) };
}

function measureOf(words: readonly string[]): Meaning['measure'] {
  const text = words.join(' ');
  if (
    words.some((word) => OTHER.test(word)) ||
    /\b(jumlah|number) (of )?(kematian|meninggal|dying)|peluang hidup|\b([2-9]|10) qx/.test(text)
  )
    return 'OTHER';
  if (RATE.test(text)) return 'q';
  if (/\brates?\b/.test(text)) return words.every((word) => BESIDE_RATE.test(word) || sexWord(word)) ? 'q' : 'OTHER';
  return LIVES.test(text) ? 'l' : undefined;
}

/** Whether a header names a quantity that is known to be no death rate, however much its values look like one. */
export function namesOtherQuantity(header: string): boolean {
  const words = wordsOf(header.replace(/\b([a-z])X/g, '$1x'))
    .join(' ')
    .replace(/(^| )([a-z]|mu) ([xy])\b/g, '$1$2$3');
  return (
    /\b([ipv]|vx|interest|bunga|discount|diskonto?|yield|inflation|inflasi)\b/.test(words) ||
    words.split(' ').some((word) => word !== 'deaths' && OTHER.test(word))
  );
}

/** Whether a header is just the symbol of a rate, with a sex or a scale at most, and so names no table. */
export const isBareSymbol = (header: string): boolean =>
  wordsOf(header).every((word) => /^(q[xymflpw]?|nqx|[xy]|10*|0+|per|mille|mil)$/.test(word) || sexWord(word));

/** What one cell of a header says. */
export function meaningOf(header: string): Meaning {
  const lower = plain(header).toLowerCase();
  const powerOfTen = scaleOf(header);
  const spaced = wordsOf(header.replace(/\b([a-z])X/g, '$1x')).join(' ');
  const words = spaced
    .replace(/\b(?:p|prob) (?:of )?(?:death|die|dying)\b/, 'q')
    .replace(/(^| )([a-z]|mu) ([xy])\b/g, '$1$2$3')
    .replace(/\b([ql]x)(\p{L}+)/gu, '$1 $2')
    .replace(/\bq([mflpw])\b/, 'q $1')
    .split(' ');
  const sexes = words.flatMap((word) => sexWord(word) ?? []);
  const whole = sexes.map((sex) => (sex === 'L' ? 'MALE' : sex === 'W' ? 'FEMALE' : sex));
  const measure = measureOf(words);
  const isStray = words.length > 1 && !measure && words.every((word) => !sexWord(word) || word.length === 1);
  return {
    measure,
    ...timingOf(lower),
    sex: new Set(whole).size === 1 && !isStray ? whole[0] : undefined,
    partner: sexes.find((sex) => sex === 'L' || sex === 'W'),
    isLetter: spaced.length === 1,
    powerOfTen,
  };
}

/** The meaning of a stack of header cells, the lowest first. Only the lowest `own` of them can rule a column out. */
export function meaningOfStack(parts: readonly string[], own: number): Meaning {
  const meanings = parts.map(meaningOf);
  const first = <Key extends keyof Meaning>(key: Key): Meaning[Key] =>
    meanings.find((meaning) => meaning[key] !== undefined)?.[key];
  const measure = meanings.find((meaning, at) => meaning.measure && (at < own || meaning.measure !== 'OTHER'))?.measure;
  const sexed = meanings.find(({ sex }) => sex);
  // Under "Male", a lone p or l is a function.
  const isFunction = sexed?.isLetter && meanings.some((other) => other !== sexed && other.sex);
  return {
    measure: isFunction ? 'OTHER' : measure,
    sex: sexed?.sex,
    partner: sexed?.partner,
    isLetter: sexed?.isLetter,
    powerOfTen: first('powerOfTen'),
    year: first('year'),
    offset: first('offset'),
  };
}
