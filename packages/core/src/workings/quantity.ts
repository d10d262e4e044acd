import type { Policy } from '../policy/policy.ts';
import type { Text } from '../text.ts';

/** What each quantity of a policy is called. The comments say what its `at` holds. */
export type QuantityName =
  // Nothing.
  | 'sumInsured'
  | 'survivorAnnuity'
  | 'interest'
  | 'nonzeroInterest'
  | 'netSinglePremium'
  | 'netPremium'
  | 'firstYearCost'
  // Its place in the policy's list.
  | 'survivalBenefit'
  // A duration.
  | 'D'
  | 'N'
  | 'C'
  | 'M'
  | 'deathBenefit'
  | 'discount'
  | 'survives'
  | 'fails'
  // The durations from and to.
  | 'survival'
  | 'endowment'
  | 'premium'
  // The duration of the value, the durations from and to, and for an annuity its payments a year.
  | 'annuity'
  | 'insurance'
  | 'yearEndInsurance'
  | 'varyingInsurance'
  | 'endowmentInsurance'
  // A duration, and the fraction of the year that has passed since.
  | 'survivalSince'
  | 'restEndowment'
  | 'restAnnuity'
  | 'restInsurance';

/** Which of a policy's quantities this is, whatever its symbol: the entry `D` at duration 5 is `D` at `[5]`. */
export interface Identity {
  readonly policy: Policy;
  readonly name: QuantityName;
  readonly at: readonly number[];
}

/** A number that the user chose. */
export interface Input {
  readonly label: Text;
  /** Otherwise it is a share or a rate. */
  readonly isMoney: boolean;
}

// A key that is a symbol goes with a copy of a line, and stays out of its JSON.
const IDENTITY = Symbol('identity');
const INPUT = Symbol('input');

/** A number with a LaTeX symbol. */
export interface Quantity {
  readonly symbol: string;
  readonly value: number;
  /** @internal */
  readonly [IDENTITY]?: Identity;
  /** @internal */
  readonly [INPUT]?: Input;
}

/** A quantity that needs no line of its own. Where it came from is not known, so a workbook pastes it. */
export function given(symbol: string, value: number): Quantity {
  return { symbol, value };
}

/** An option of a method, as the user gave it. A workbook has it as a cell to change. */
export function chosen(label: Text, symbol: string, value: number, unit: 'money' | 'share'): Quantity {
  return { symbol, value, [INPUT]: { label, isMoney: unit === 'money' } };
}

/** Tells a newly made quantity what it is. */
export function identified<Known extends Quantity>(
  quantity: Known,
  policy: Policy,
  name: QuantityName,
  ...at: number[]
): Known {
  return Object.assign(quantity, { [IDENTITY]: { policy, name, at } });
}

export function identityOf(quantity: Quantity): Identity | undefined {
  return quantity[IDENTITY];
}

export function inputOf(quantity: Quantity): Input | undefined {
  return quantity[INPUT];
}
