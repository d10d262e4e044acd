import { type BasisInput, checkBasis, type Interim, type IsoDate, type ValuationRule } from '@cadangan/core';
import type { Api, MethodInput } from '@cadangan/schema';

/** How to value a portfolio, as plain data that can be stored or sent to a thread. The basis holds its rates. */
export interface ValuationSettings {
  readonly date: IsoDate;
  readonly basis: BasisInput;
  readonly method: MethodInput;
  readonly interim: Interim;
}

/** Throws an `InputError` for a basis, method or option that is wrong whatever the policy. */
export function valuationRuleOf({ methods }: Api, { date, basis, method, interim }: ValuationSettings): ValuationRule {
  checkBasis(basis);
  return { date, basis, method: methods.chooseForAll(method, ['method']).apply, interim };
}
