// The method's options, and what is allowed in them. A list runs by policy year, and its last entry holds on.
import { type BasisInput, type InterestModel, refuse, type Text } from '@cadangan/core';

type ByYear = readonly number[];

export interface Expenses {
  /** Once, at issue: money, and a share of the sum insured. */
  readonly initial?: number;
  readonly initialOfSum?: number;
  /** Shares of each premium, commission included. */
  readonly ofPremium?: ByYear;
  /** Each year of the term: money, and shares of the sum insured. */
  readonly perPolicy?: ByYear;
  readonly ofSum?: ByYear;
  /** With a death benefit: money, and a share of that benefit. */
  readonly perClaim?: number;
  readonly ofClaim?: number;
  /** Of `perPolicy` and `perClaim`, from `asAt`. */
  readonly inflation?: number;
}

export interface SurrenderValues {
  readonly ofSum?: ByYear;
  /** Shares of the net level reserve. */
  readonly ofReserve?: ByYear;
  /** The basis of that reserve. Default: the policy's. */
  readonly basis?: BasisInput;
}

export interface GrossPremiumOptions {
  readonly expenses?: Expenses;
  /** Yearly rates, while premiums fall due; and one for after that. */
  readonly lapses?: ByYear;
  readonly paidUpLapses?: number;
  readonly surrenderValues?: SurrenderValues;
  /** A curve that starts at `asAt`, in place of the basis's interest. */
  readonly discount?: InterestModel;
  /** The duration at which the valuation is made. */
  readonly asAt?: number;
}

/** A list's entry for the policy year that starts at duration `year`. An empty list is all zeros. */
export const inYear = (list: ByYear | undefined, year: number): number =>
  list == null || list.length === 0 ? 0 : list[year < list.length ? year : list.length - 1];

export const hasAny = (list: ByYear | undefined): boolean => list?.some((entry) => entry > 0) === true;

interface Range {
  readonly allows: (value: number) => boolean;
  readonly words: Text;
  readonly isMoney?: boolean;
}

const MONEY: Range = {
  allows: (value) => value >= 0 && value <= 1e20,
  words: { en: 'an amount from 0 to 1e20', id: 'jumlah dari 0 sampai 1e20' },
  isMoney: true,
};
const SHARE: Range = {
  allows: (value) => value >= 0 && value <= 10,
  words: { en: 'a share from 0 to 10', id: 'proporsi dari 0 sampai 10' },
};
const LAPSE: Range = {
  allows: (value) => value >= 0 && value <= 1,
  words: { en: 'a yearly rate from 0 to 1', id: 'tingkat tahunan dari 0 sampai 1' },
};
const INFLATION: Range = {
  allows: (value) => value > -0.1 && value < 1,
  words: { en: 'a yearly rate above -0.1 and below 1', id: 'tingkat tahunan di atas -0.1 dan di bawah 1' },
};

function refuseValue(value: number, { words, isMoney }: Range, path: readonly (string | number)[]): never {
  const meant = !isMoney && value >= 1 && value <= 1000 && Number((value / 100).toPrecision(12));
  return refuse(path, {
    en: `${value} is not allowed; give ${words.en}.${meant ? ` For ${value}% write ${meant}.` : ''}`,
    id: `${value} tidak diperbolehkan; isi ${words.id}.${meant ? ` Untuk ${value}% tulis ${meant}.` : ''}`,
  });
}

/** `name` is as in `expenses.initial`, so that a sound value costs no path. */
function check(name: string, given: number | ByYear | undefined, range: Range): void {
  if (given == null) return;
  if (typeof given === 'number') {
    if (!range.allows(given)) refuseValue(given, range, name.split('.'));
    return;
  }
  for (let year = 0; year < given.length; year++) {
    if (!range.allows(given[year])) refuseValue(given[year], range, [...name.split('.'), year]);
  }
}

export function checkAssumptions({ expenses, lapses, paidUpLapses, surrenderValues }: GrossPremiumOptions): void {
  check('expenses.initial', expenses?.initial, MONEY);
  check('expenses.initialOfSum', expenses?.initialOfSum, SHARE);
  check('expenses.ofPremium', expenses?.ofPremium, SHARE);
  check('expenses.perPolicy', expenses?.perPolicy, MONEY);
  check('expenses.ofSum', expenses?.ofSum, SHARE);
  check('expenses.perClaim', expenses?.perClaim, MONEY);
  check('expenses.ofClaim', expenses?.ofClaim, SHARE);
  check('expenses.inflation', expenses?.inflation, INFLATION);
  check('lapses', lapses, LAPSE);
  check('paidUpLapses', paidUpLapses, LAPSE);
  check('surrenderValues.ofSum', surrenderValues?.ofSum, SHARE);
  check('surrenderValues.ofReserve', surrenderValues?.ofReserve, SHARE);
}
