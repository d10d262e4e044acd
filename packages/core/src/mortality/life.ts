import { probabilityFault, refuseFault } from '../faults.ts';
import { type Path, refuse } from '../input-error.ts';
import { figure, type Note } from '../text.ts';
import {
  checkMortality,
  lastAgeOf,
  MAX_AGE,
  type Mortality,
  RATE_SETS,
  type Rates,
  ratesFor,
  ratesFrom,
  refuseAge,
  type Sex,
  selectRow,
} from './table.ts';

export interface LifeInput {
  readonly age: number;
  /** Needed where the table has rates for each sex. */
  readonly sex?: Sex | null;
  /** In place of the basis's. */
  readonly mortality?: Mortality | null;
  /** 1.5 is 150% of the rates. */
  readonly mortalityFactor?: number | null;
}

export interface Life {
  readonly age: number;
  /** Its own rates from its age on: up to a rate of 1, or to the end of a partial table. */
  readonly qx: readonly number[];
  /** The table's rates for its sex. */
  readonly rates: Rates;
  /** Its own times the basis's. */
  readonly mortalityFactor: number;
  /** Whether all policies on this life share this object, so that what follows from it is worth keeping. */
  readonly isShared: boolean;
}

/** More years than any life has: from age 0 to a table closed after its last allowed age. */
export const FOR_LIFE = MAX_AGE + 2;

/** An open table that reaches this age is taken to be complete; a shorter one is an extract. */
const CLOSABLE_FROM = 99;

const NEGLIGIBLE_CHANCE = 1e-6;

export const LIFE_PATHS: readonly Path[] = [0, 1, 2, 3].map((index) => ['lives', index]);

export function rated(rate: number, mortalityFactor: number): number {
  return rate === 1 || rate === 0 ? rate : Math.min(1, mortalityFactor * rate);
}

/** The unrated lives of each frozen mortality: by age, and for women after all the ages. They go when it does. */
const sharedLives = new WeakMap<Mortality, Life[]>();

function frozenRates({ firstAge, qx, select, formula }: Rates): Rates {
  const copy = <Item>(list: readonly Item[]): readonly Item[] => Object.freeze([...list]);
  const selected = select && { select: Object.freeze({ firstAge: select.firstAge, qx: copy(select.qx.map(copy)) }) };
  return Object.freeze({ firstAge, qx: copy(qx), ...selected, ...(formula && { formula }) });
}

/**
 * A copy that cannot change, so that what is derived from it is kept from one policy to the next. Any other mortality is
 * read afresh each time, and that includes a copy of this copy, as from JSON or another thread.
 */
export function freezeMortality<Given extends Mortality>(mortality: Given): Given {
  if (sharedLives.has(mortality)) return mortality;
  checkMortality(mortality, []);
  const sets = RATE_SETS.flatMap((set) => (mortality[set] ? [[set, frozenRates(mortality[set])]] : []));
  const frozen = Object.freeze({ ...mortality, ...Object.fromEntries(sets) });
  sharedLives.set(frozen, new Array<Life>(2 * FOR_LIFE));
  return frozen;
}

/** What a basis says of every life. */
interface ForAllLives {
  readonly mortality: Mortality | null;
  readonly mortalityFactor: number;
}

/** Each shared life, under the factor of the last basis that had one. */
const ratedLives = new WeakMap<Life, Life>();

/** The `index`th life of a policy. */
export function lifeOf(input: LifeInput, index: number, basis: ForAllLives): Life {
  const { age } = input;
  const mortality =
    input.mortality ??
    basis.mortality ??
    refuse(['basis', 'mortality'], {
      en: 'Give a mortality table, law or list of rates, here or for every life.',
      id: 'Isi tabel mortalitas, hukum mortalitas, atau daftar peluang kematian, di sini atau pada setiap tertanggung.',
    });
  const shared = sharedLives.get(mortality);
  if (!shared) checkMortality(mortality, mortalityPath(input, index));
  const rates = ratesFor(mortality, input.sex, LIFE_PATHS[index]);
  const slot = rates === mortality.FEMALE ? FOR_LIFE + age : age;
  const life = shared?.[slot] ?? unratedLife(rates, input, index, shared !== undefined);
  if (shared) shared[slot] ??= life;
  const own = input.mortalityFactor ?? 1;
  const mortalityFactor = own * basis.mortalityFactor;
  return mortalityFactor === 1 ? life : ratedLife(life, mortalityFactor, life.isShared && own === 1);
}

function ratedLife(standard: Life, mortalityFactor: number, isShared: boolean): Life {
  const kept = isShared ? ratedLives.get(standard) : undefined;
  if (kept?.mortalityFactor === mortalityFactor) return kept;
  const { age, qx, rates } = standard;
  const life = { age, qx: ratedUntilDeath(qx, mortalityFactor), rates, mortalityFactor, isShared };
  if (isShared) ratedLives.set(standard, life);
  return life;
}

function mortalityPath({ mortality }: LifeInput, index: number): Path {
  return mortality ? ['lives', index, 'mortality'] : ['basis', 'mortality'];
}

function unratedLife(rates: Rates, input: LifeInput, index: number, isShared: boolean): Life {
  const { age } = input;
  const qx = ratesFrom(rates, age);
  if (closesAt(rates, age + qx.length)) qx.push(1);
  if (qx.length === 0) refuseAge(rates, age, ['lives', index, 'age']);
  const bad = qx.findIndex((rate) => !(rate >= 0 && rate <= 1));
  if (bad >= 0) refuseFault(mortalityPath(input, index), probabilityFault(qx[bad]));
  return { age, qx: ratedUntilDeath(qx, 1), rates, mortalityFactor: 1, isShared };
}

function ratedUntilDeath(standard: readonly number[], mortalityFactor: number): number[] {
  // Filled one by one: rates that are frozen or came from another thread are boxed, and would slow every loop.
  const qx = new Array<number>(standard.length);
  for (let t = 0; t < qx.length; t++) qx[t] = rated(standard[t], mortalityFactor);
  const lastYear = qx.indexOf(1);
  if (lastYear >= 0) qx.length = lastYear + 1;
  return qx;
}

function closesAt(rates: Rates, age: number): boolean {
  return age === lastAgeOf(rates) + 1 && age > CLOSABLE_FROM && rates.qx[rates.qx.length - 1] < 1;
}

/** The years that a life can last, or Infinity when its known rates leave it a chance. */
export function lifespan({ qx }: Life): number {
  return qx[qx.length - 1] === 1 ? qx.length : Infinity;
}

/** Refuses a life that could be alive within `years` at an age for which it has no rate. */
export function requireRates(life: Life, index: number, years: number): void {
  if (life.qx.length >= years || lifespan(life) < Infinity) return;
  const missing = life.age + life.qx.length;
  refuse(['lives', index, 'age'], {
    en: `A rate for age ${missing} is needed, but the rates given stop at age ${missing - 1}.`,
    id: `Diperlukan peluang kematian untuk usia ${missing}, padahal tabel berhenti pada usia ${missing - 1}.`,
  });
}

/** A law ends with a rate of 1 at the last age allowed, however many are alive then. */
function cutShort(age: number, qx: readonly number[]): Note[] {
  const reaches = qx.slice(0, MAX_AGE - age).reduce((alive, rate) => alive * (1 - rate), 1);
  if (reaches <= NEGLIGIBLE_CHANCE) return [];
  const percent = figure(Number((100 * reaches).toPrecision(3)));
  const message = {
    en: `On these rates ${percent.en}% of those aged ${age} reach age ${MAX_AGE}. All of them are taken to die in that year, where the rates are closed with a rate of 1.`,
    id: `Dengan peluang kematian ini, ${percent.id}% dari orang berusia ${age} mencapai usia ${MAX_AGE}. Semuanya dianggap meninggal pada tahun itu, karena tabel ditutup dengan peluang 1.`,
  };
  return [{ code: 'TABLE_CLOSED', warning: true, message }];
}

/** What a user should know of a life whose first `years` rates are used. */
export function lifeNotes({ age, qx, rates, mortalityFactor }: Life, years: number): Note[] {
  const notes: Note[] = [];
  const oldest = age + Math.min(years, qx.length) - 1;
  if (closesAt(rates, oldest) && oldest - age >= (selectRow(rates, age)?.length ?? 0)) {
    notes.push({
      code: 'TABLE_CLOSED',
      warning: true,
      message: {
        en: `The table ends at age ${oldest - 1} with a rate below 1, so it was closed with a rate of 1 at age ${oldest}.`,
        id: `Tabel berakhir pada usia ${oldest - 1} dengan peluang di bawah 1, sehingga ditutup dengan peluang 1 pada usia ${oldest}.`,
      },
    });
  }
  if (oldest === MAX_AGE && qx[oldest - age] === 1) notes.push(...cutShort(age, qx));
  if (rates.select && !selectRow(rates, age)) {
    notes.push({
      code: 'NO_SELECT_RATES',
      warning: true,
      message: {
        en: `The table has no select rates for issue age ${age}, so its ultimate rates were used.`,
        id: `Tabel tidak memuat angka seleksi untuk usia masuk ${age}, sehingga dipakai angka ultimanya.`,
      },
    });
  }
  if (mortalityFactor >= 25) {
    notes.push({
      code: 'MORTALITY_FACTOR_LARGE',
      warning: true,
      message: {
        en: `The rates were multiplied by ${mortalityFactor}. For ${mortalityFactor}% of the rates, write ${mortalityFactor / 100}.`,
        id: `Peluang kematian dikalikan ${mortalityFactor}. Untuk ${mortalityFactor}% dari tabel, tulis ${mortalityFactor / 100}.`,
      },
    });
  }
  return notes;
}
