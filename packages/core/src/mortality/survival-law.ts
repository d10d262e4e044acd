import { refuse } from '../input-error.ts';
import { parseAgeFormula, valueAt } from './formula.ts';
import { MAX_AGE, type Mortality } from './table.ts';

/** What rounding may add to a value that should be 1, or should stay the same. */
const ROUNDING = 1 + 1e-14;

const isPositive = (value: number): boolean => value > 0 && value < Infinity;
const shown = (value: number): number => Number(value.toPrecision(6));

function refuseNoStart(atBirth: number): never {
  const cure =
    atBirth > 1 && atBirth < Infinity
      ? {
          en: `At age 0 it is ${shown(atBirth)}; if it counts survivors, divide it by that.`,
          id: `Pada usia 0 nilainya ${shown(atBirth)}; jika itu jumlah orang yang hidup, bagilah dengan angka itu.`,
        }
      : { en: 'Check its signs.', id: 'Periksa tanda plus dan minusnya.' };
  return refuse([], {
    en: `This formula is not a chance, above 0 and at most 1, at any age from 0 to ${MAX_AGE}. ${cure.en}`,
    id: `Nilai rumus ini bukan peluang, di atas 0 dan paling besar 1, pada usia mana pun dari 0 sampai ${MAX_AGE}. ${cure.id}`,
  });
}

function refuseRise(age: number, from: number, to: number): never {
  return refuse([], {
    en: `This formula rises from ${shown(from)} at age ${age} to ${shown(to)} at age ${age + 1}. Give the chance of living to age x, which cannot rise; not that of dying, nor the force of mortality.`,
    id: `Nilai rumus ini naik dari ${shown(from)} pada usia ${age} menjadi ${shown(to)} pada usia ${age + 1}. Isi peluang hidup sampai usia x, yang tidak mungkin naik; bukan peluang meninggal atau laju kematian.`,
  });
}

/** Any law, from its chance `S(x)` of living to age `x`, as in `(1 + x/40)^-3`. Its rates are `1 − S(x+1)/S(x)`. */
export function survivalLaw(formula: string): Mortality {
  const tree = parseAgeFormula(formula);
  const S = Array.from({ length: MAX_AGE + 1 }, (_, age) => valueAt(tree, age));
  const firstAge = S.findIndex((chance) => chance > 0 && chance <= ROUNDING);
  if (firstAge < 0) refuseNoStart(S[0]);
  const qx: number[] = [];
  for (let age = firstAge; age < MAX_AGE && isPositive(S[age + 1]); age++) {
    if (S[age + 1] > S[age] * ROUNDING) refuseRise(age, S[age], S[age + 1]);
    qx.push(Math.max(0, (S[age] - S[age + 1]) / S[age]));
  }
  qx.push(1);
  return { unisex: { firstAge, qx, formula } };
}
