import { probabilityFault, refuseFault, wholeNumberFault } from '../faults.ts';
import { type Path, refuse } from '../input-error.ts';
import { Keys } from '../keys.ts';

export const MAX_AGE = 130;

export const SEXES = ['MALE', 'FEMALE'] as const;
export type Sex = (typeof SEXES)[number];

/** Yearly death rates for consecutive ages. */
export interface Rates {
  readonly firstAge: number;
  /** The ultimate rates, from `firstAge` on. */
  readonly qx: readonly number[];
  readonly select?: SelectRates;
  /** The survival formula that `qx` came from, for the workings to show. */
  readonly formula?: string;
}

export interface SelectRates {
  readonly firstAge: number;
  /** One row for each issue age from `firstAge` on, holding the rates of policy years 1, 2, ... A row may be empty. */
  readonly qx: readonly (readonly number[])[];
}

/** Either `unisex` alone, or one or both sexes. A table, a law and given rates all take this form. */
export interface Mortality {
  readonly unisex?: Rates;
  readonly MALE?: Rates;
  readonly FEMALE?: Rates;
}

/** Mortality with a name. It never changes under its id. */
export interface MortalityTable extends Mortality {
  readonly id: string;
  readonly name: string;
  readonly source?: string;
}

const SET_KEYS = new Keys<Mortality>({ unisex: 1, MALE: 1, FEMALE: 1 });
const RATES_KEYS = new Keys<Rates>({ firstAge: 1, qx: 1, select: 1, formula: 1 });
const SELECT_KEYS = new Keys<SelectRates>({ firstAge: 1, qx: 1 });

export const RATE_SETS = ['unisex', ...SEXES] as const;

/** Checks the form of mortality that a caller may have written by hand. Its rates are checked as they are used. */
export function checkMortality(mortality: Mortality, path: Path): void {
  SET_KEYS.check(mortality, path);
  for (const set of RATE_SETS) {
    const rates = mortality[set];
    if (!rates) continue;
    RATES_KEYS.check(rates, [...path, set]);
    refuseFault([...path, set, 'firstAge'], wholeNumberFault(rates.firstAge, 0, MAX_AGE));
    if (rates.select) SELECT_KEYS.check(rates.select, [...path, set, 'select']);
  }
}

/** Mortality from a list of yearly rates. */
export function givenRates(input: Pick<Rates, 'firstAge' | 'qx'>): Mortality {
  RATES_KEYS.check(input);
  const { firstAge, qx } = input;
  refuseFault(['firstAge'], wholeNumberFault(firstAge, 0, MAX_AGE));
  if (qx.length === 0)
    refuse(['qx'], { en: 'Give at least one rate.', id: 'Isi paling sedikit satu peluang kematian.' });
  const lastAge = firstAge + qx.length - 1;
  if (lastAge > MAX_AGE) {
    refuse(['qx'], {
      en: `These rates run to age ${lastAge}; the last age allowed is ${MAX_AGE}.`,
      id: `Daftar ini berlanjut sampai usia ${lastAge}; usia terakhir yang diperbolehkan adalah ${MAX_AGE}.`,
    });
  }
  for (const [index, rate] of qx.entries()) refuseFault(['qx', index], probabilityFault(rate));
  return { unisex: { firstAge, qx: [...qx] } };
}

/** Empty where one set of rates serves everyone. */
export function sexesOf(mortality: Mortality): Sex[] {
  return SEXES.filter((sex) => mortality[sex]);
}

export function lastAgeOf(rates: Rates): number {
  return rates.firstAge + rates.qx.length - 1;
}

/** The youngest age at which a life can enter, which on a select table may precede the ultimate rates. */
function firstAgeOf({ firstAge, select }: Rates): number {
  const firstRow = select?.qx.findIndex((row) => row.length > 0) ?? -1;
  return select && firstRow >= 0 ? Math.min(firstAge, select.firstAge + firstRow) : firstAge;
}

/** The ages and select period of a table, over both sexes. */
export function extentOf(mortality: Mortality): { firstAge: number; lastAge: number; selectPeriod: number } {
  const sets = RATE_SETS.map((set) => mortality[set]).filter((rates) => rates !== undefined);
  return {
    firstAge: Math.min(...sets.map(firstAgeOf)),
    lastAge: Math.max(...sets.map(lastAgeOf)),
    selectPeriod: Math.max(0, ...sets.flatMap(({ select }) => select?.qx.map((row) => row.length) ?? [])),
  };
}

/** The rates for one sex. `owner` is the input that holds the `sex` field. */
export function ratesFor(mortality: Mortality, sex: Sex | null | undefined, owner: Path = []): Rates {
  const rates = mortality.unisex ?? (sex ? mortality[sex] : undefined);
  if (rates) return rates;
  const { MALE, FEMALE } = mortality;
  const only = MALE && FEMALE ? undefined : (MALE ?? FEMALE);
  if (only && !sex) return only;
  return refuse(
    [...owner, 'sex'],
    sex
      ? {
          en: `This table has no ${sex} rates, only ${sexesOf(mortality).join(', ')}.`,
          id: `Tabel ini tidak memuat angka untuk ${sex}, hanya ${sexesOf(mortality).join(', ')}.`,
        }
      : {
          en: 'This table has rates for each sex; give the sex, MALE or FEMALE.',
          id: 'Tabel ini membedakan jenis kelamin; isi jenis kelamin, MALE atau FEMALE.',
        },
  );
}

/** The rates that a life selected at `age` meets: its select rates, then the ultimate ones. */
export function ratesFrom(rates: Rates, age: number): number[] {
  const offset = age - rates.firstAge;
  const row = selectRow(rates, age);
  if (!row) return offset < 0 ? [] : rates.qx.slice(offset);
  const joinsUltimate = offset + row.length >= 0;
  return row.concat(joinsUltimate ? rates.qx.slice(offset + row.length) : []);
}

export function selectRow({ select }: Rates, age: number): readonly number[] | undefined {
  const row = select?.qx[age - select.firstAge];
  return row?.length ? row : undefined;
}

export function refuseAge(rates: Rates, age: number, path: Path): never {
  const [first, last] = [firstAgeOf(rates), lastAgeOf(rates)];
  return refuse(path, {
    en: `There is no rate for age ${age}; these rates run from age ${first} to ${last}.`,
    id: `Tidak ada peluang kematian untuk usia ${age}; tabel ini memuat usia ${first} sampai ${last}.`,
  });
}

/** A table's rates by age: the ultimate ones, or with `issueAge` those met by a life selected at that age. */
export function listRates(
  mortality: Mortality,
  { sex, issueAge }: { sex?: Sex | null; issueAge?: number | null } = {},
): { age: number; qx: number }[] {
  const rates = ratesFor(mortality, sex);
  const from = issueAge ?? rates.firstAge;
  const qx = issueAge == null ? rates.qx : ratesFrom(rates, issueAge);
  if (qx.length === 0) refuseAge(rates, from, ['issueAge']);
  return qx.map((rate, years) => ({ age: from + years, qx: rate }));
}
