import type { Policy } from '../policy/policy.ts';

/** Which of a policy's quantities this is, whatever its symbol: the entry `D` at duration 5 is `D` at `[5]`. */
export interface Identity {
  readonly policy: Policy;
  readonly name: string;
  readonly at: readonly number[];
}

/** A key that is a symbol goes with a copy of a line, and stays out of its JSON. */
export const IDENTITY: unique symbol = Symbol('identity');

/** A number with a LaTeX symbol. */
export interface Quantity {
  readonly symbol: string;
  readonly value: number;
  /** @internal */
  readonly [IDENTITY]?: Identity;
}

/** A quantity that needs no line of its own, such as an input. */
export function given(symbol: string, value: number): Quantity {
  return { symbol, value };
}

export function identified<Known extends Quantity>(
  quantity: Known,
  policy: Policy,
  name: string,
  ...at: number[]
): Known {
  return { ...quantity, [IDENTITY]: { policy, name, at } };
}

export function identityOf(quantity: Quantity): Identity | undefined {
  return quantity[IDENTITY];
}
