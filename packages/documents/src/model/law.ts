// Core turns a law into rates and keeps no more of it. Three rates fix a law's parameters, and all the others confirm them.
import { evaluate, type Formula, type Rates, type Text } from '@cadangan/core';
import { arithmetic } from './cell.ts';

export interface Law {
  readonly name: Text;
  readonly parameters: Readonly<Record<string, number>>;
  /** The death rate at age `x`, given the parameters in their order. */
  readonly rate: (parameters: readonly Formula[], x: Formula) => Formula;
}

/** The figure as it was probably typed: the shortest within rounding. */
function typed(value: number): number {
  const short = Number(value.toPrecision(10));
  return Math.abs(short - value) <= 3e-12 * Math.abs(value) ? short : value;
}

const MAKEHAM: Text = { en: 'Makeham’s law', id: 'Hukum Makeham' };

/** From `hazard`, the force of mortality over a year of age, at `x`, `x + 20` and `x + 40`. */
function candidates(hazard: (age: number) => number, x: number): Law[] {
  const [young, middle, old] = [hazard(x), hazard(x + 20), hazard(x + 40)];
  const c = ((old - middle) / (middle - young)) ** (1 / 20);
  const growing = (middle - young) / (c ** 20 - 1);
  const a = young - growing;
  const b = (growing * Math.log(c)) / (c ** x * (c - 1));
  const n = Math.log2(1 + hazard(x + 1) / young) - 1;
  return [
    {
      name: { en: 'Gompertz’s law', id: 'Hukum Gompertz' },
      parameters: { b, c },
      rate: ([b, c], x) => arithmetic`1 - \exp(-${b} * ${c}^${x} * (${c} - 1) / \ln(${c}))`,
    },
    {
      name: MAKEHAM,
      parameters: { a, b, c },
      rate: ([a, b, c], x) => arithmetic`1 - \exp(-${a} - ${b} * ${c}^${x} * (${c} - 1) / \ln(${c}))`,
    },
    {
      name: MAKEHAM,
      parameters: { s: Math.exp(-a), g: Math.exp(-b / Math.log(c)), c },
      rate: ([s, g, c], x) => arithmetic`1 - ${s} * ${g}^(${c}^${x} * (${c} - 1))`,
    },
    {
      name: { en: 'Weibull’s law', id: 'Hukum Weibull' },
      parameters: { k: young * (n + 1), n },
      rate: ([k, n], x) => arithmetic`1 - \exp(-${k} * ((${x} + 1)^(${n} + 1) - ${x}^(${n} + 1)) / (${n} + 1))`,
    },
  ];
}

/** The law that gives every one of these rates, in the form whose parameters are shortest. */
export function lawOf({ firstAge, qx, select }: Rates): Law | undefined {
  if (select) return undefined;
  const givesAll = ({ parameters, rate }: Law): boolean =>
    qx.every(
      (q, k) => q === 1 || Math.abs(evaluate(rate(Object.values(parameters), firstAge + k)) - q) <= 1e-10 * q + 1e-15,
    );
  const digits = ({ parameters }: Law): number => Object.values(parameters).join().length;
  return candidates((age) => -Math.log1p(-qx[age - firstAge]), firstAge)
    .map((law) => {
      const parameters = Object.entries(law.parameters).map(([name, value]) => [name, typed(value)]);
      return { ...law, parameters: Object.fromEntries(parameters) };
    })
    .filter(givesAll)
    .sort((one, other) => digits(one) - digits(other))[0];
}
