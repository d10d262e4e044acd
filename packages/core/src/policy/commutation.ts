import { refuse } from '../input-error.ts';
import { Keys } from '../keys.ts';
import { type Life, type LifeInput, lifeOf, lifespan, rated, requireRates } from '../mortality/life.ts';
import { interestOf } from './by-year.ts';
import { checkLivesAndBasis } from './check.ts';
import { requireInterest } from './check-basis.ts';
import { checkLivesAndBasisKeys } from './keys.ts';
import type { BasisInput } from './terms.ts';

export interface CommutationRow {
  readonly ages: readonly number[];
  readonly qx: number;
  readonly lx: number;
  readonly deaths: number;
  readonly Dx: number;
  readonly Nx: number;
  readonly Sx: number;
  readonly Cx: number;
  readonly Mx: number;
  readonly Rx: number;
  /** The curtate expectation of life. */
  readonly ex: number;
}

const RADIX = 100_000;

/** `l` at the life's age: the radix, carried there from the table's first age by the ultimate rates. */
function survivors({ age, rates, mortalityFactor }: Life, index: number): number {
  const earlier = rates.qx.slice(0, Math.max(0, age - rates.firstAge));
  const lx = earlier.reduce((alive, rate) => alive * (1 - rated(rate, mortalityFactor)), RADIX);
  if (lx > 0) return lx;
  return refuse(['lives', index, 'age'], {
    en: `On these rates no one lives to age ${age}, so there are no columns from that age.`,
    id: `Dengan peluang kematian ini tidak ada yang hidup sampai usia ${age}, jadi tidak ada kolom mulai usia itu.`,
  });
}

/** The commutation columns of one life, or of several lives jointly, from their ages to the end of the table. */
export function commutation(input: { lives: readonly LifeInput[]; basis: BasisInput }): CommutationRow[] {
  new Keys<typeof input>({ lives: 1, basis: 1 }).check(input);
  checkLivesAndBasisKeys(input);
  const basis = checkLivesAndBasis(input.lives, input.basis);
  const rate = interestOf(basis).level;
  if (rate === null) {
    const field = basis.interestModel ? 'interestModel' : 'interestByYear';
    refuse(['basis', field], {
      en: `Commutation columns need one interest rate; give interest, and leave out ${field}.`,
      id: `Kolom komutasi memerlukan satu tingkat bunga; isi interest, dan kosongkan ${field}.`,
    });
  }
  const lives = input.lives.map((life, index) => lifeOf(life, index, basis));
  const years = Math.min(...lives.map(lifespan));
  for (const [index, life] of lives.entries()) requireRates(life, index, years);
  requireInterest(basis, years);

  const v = 1 / (1 + rate);
  const meanAge = lives.reduce((sum, { age }) => sum + age, 0) / lives.length;
  const px = Array.from({ length: years }, (_, t) => lives.reduce((p, { qx }) => p * (1 - qx[t]), 1));
  const l = [lives.reduce((product, life, index) => product * survivors(life, index), 1)];
  for (const [t, p] of px.entries()) l.push(l[t] * p);

  const rows: CommutationRow[] = [];
  let [Nx, Sx, Mx, Rx, ex] = [0, 0, 0, 0, 0];
  for (let t = years - 1; t >= 0; t--) {
    const qx = lives.reduce((q, life) => q + life.qx[t] * (1 - q), 0);
    const deaths = l[t] * qx;
    const Dx = v ** (meanAge + t) * l[t];
    const Cx = v ** (meanAge + t + 1) * deaths;
    Nx += Dx;
    Sx += Nx;
    Mx += Cx;
    Rx += Mx;
    ex = px[t] * (1 + ex);
    rows.push({ ages: lives.map(({ age }) => age + t), qx, lx: l[t], deaths, Dx, Nx, Sx, Cx, Mx, Rx, ex });
  }
  return rows.reverse().filter(({ lx }) => lx > 0);
}
