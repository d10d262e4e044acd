// What can be wrong with a single value. Each function gives the message, or nothing when the value is fine.
import { type Path, refuse } from './input-error.ts';
import type { Text } from './text.ts';

export type Fault = Text | undefined;

/** Far above any real policy, and low enough that no present value overflows. */
const MAX_AMOUNT = 1e20;

export function refuseFault(path: Path, fault: Fault): void {
  if (fault) refuse(path, fault);
}

/** For an argument that a program chose: its fault, and not the user's. Infinity passes where no bound stops it. */
export function requireWholeYears(name: string, value: number, least = -Infinity, most = Infinity): void {
  if (Math.floor(value) === value && value >= least && value <= most) return;
  const range = (least > -Infinity ? ` from ${least}` : '') + (most < Infinity ? ` to ${most}` : '');
  throw new RangeError(`${name} must be a whole number${range}, not ${value}.`);
}

function notAllowed(value: number, en: string, id: string): Text {
  return { en: `${value} is not allowed; give ${en}.`, id: `${value} tidak diperbolehkan; isi ${id}.` };
}

export function wholeNumberFault(value: number, least: number, most: number): Fault {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  return notAllowed(value, `a whole number from ${least} to ${most}`, `bilangan bulat dari ${least} sampai ${most}`);
}

export function aboveFault(value: number, bound: number): Fault {
  if (Number.isFinite(value) && value > bound) return;
  return notAllowed(value, `a number above ${bound}`, `bilangan di atas ${bound}`);
}

export function atLeastFault(value: number, bound: number): Fault {
  if (Number.isFinite(value) && value >= bound) return;
  return notAllowed(value, `${bound} or more`, `${bound} atau lebih`);
}

export function atMostFault(value: number, bound: number): Fault {
  if (value <= bound) return;
  return {
    en: `${value} is too large; give at most ${bound}.`,
    id: `${value} terlalu besar; isi paling banyak ${bound}.`,
  };
}

export function amountFault(value: number): Fault {
  return atLeastFault(value, 0) ?? atMostFault(value, MAX_AMOUNT);
}

export function signedAmountFault(value: number): Fault {
  return atLeastFault(value, -MAX_AMOUNT) ?? atMostFault(value, MAX_AMOUNT);
}

export function choiceFault<Choice extends string>(value: Choice, choices: readonly Choice[]): Fault {
  for (let k = 0; k < choices.length; k++) if (choices[k] === value) return;
  return {
    en: `${value} is not one of ${choices.join(', ')}.`,
    id: `${value} bukan salah satu dari ${choices.join(', ')}.`,
  };
}

const tidy = (value: number): number => Number(value.toPrecision(12));

/** What someone who typed a percentage in place of a fraction needs to hear. */
function percentageHint(value: number): Text {
  if (!(Math.abs(value) >= 1 && Math.abs(value) < 100)) return { en: '', id: '' };
  return {
    en: ` ${value} is ${tidy(value * 100)}%; for ${value}% write ${tidy(value / 100)}.`,
    id: ` ${value} berarti ${tidy(value * 100)}%; untuk ${value}% tulis ${tidy(value / 100)}.`,
  };
}

export function interestFault(value: number): Fault {
  if (Number.isFinite(value) && value > -0.1 && value < 1) return;
  const hint = percentageHint(value);
  return {
    en: `${value} is not allowed; a yearly interest rate is above -0.1 and below 1.${hint.en}`,
    id: `${value} tidak diperbolehkan; tingkat bunga tahunan harus di atas -0.1 dan di bawah 1.${hint.id}`,
  };
}

export function shareFault(value: number): Fault {
  if (Number.isFinite(value) && value >= 0 && value < 1) return;
  const hint = percentageHint(Math.max(0, value));
  return {
    en: `${value} is not allowed; give a share from 0 to below 1.${hint.en}`,
    id: `${value} tidak diperbolehkan; isi proporsi dari 0 sampai di bawah 1.${hint.id}`,
  };
}

/** For a share that may be 1 or more. */
export function rangeFault(value: number, most: number): Fault {
  if (value >= 0 && value <= most) return;
  const hint = percentageHint(Math.max(0, value));
  return {
    en: `${value} is not allowed; give a share from 0 to ${most}.${hint.en}`,
    id: `${value} tidak diperbolehkan; isi proporsi dari 0 sampai ${most}.${hint.id}`,
  };
}

export function probabilityFault(value: number): Fault {
  if (Number.isFinite(value) && value >= 0 && value <= 1) return;
  const perMille = value > 1 && value <= 1000;
  return {
    en: `${value} is not a probability from 0 to 1.${perMille ? ' If the rates are per mille, divide them by 1,000.' : ''}`,
    id: `${value} bukan peluang dari 0 sampai 1.${perMille ? ' Jika angkanya per mil, bagilah dengan 1.000.' : ''}`,
  };
}
