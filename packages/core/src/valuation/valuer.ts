import { freezeMortality } from '../mortality/life.ts';
import type { Mortality } from '../mortality/table.ts';
import { checkBasis } from '../policy/check.ts';
import type { Basis } from '../policy/terms.ts';
import { type IssuedPolicy, type ValuationRule, type Valued, valueAtDate } from './at-date.ts';
import { contractUnder, productKey, productOf } from './products.ts';
import {
  type DescribedBasis,
  type MethodChoice,
  mortalityKey,
  type ProductInput,
  type ValuationSettings,
} from './settings.ts';

/** Values any policy of a portfolio, on its product's terms. */
export type Valuer = (issued: IssuedPolicy) => Valued;

/** Gives a basis the rates that were kept for it. They are frozen, so that what follows from them serves every policy. */
export function keptBases({ rates }: ValuationSettings): (basis: DescribedBasis) => Basis {
  const frozen: Record<string, Mortality> = {};
  return (basis) => {
    const key = mortalityKey(basis.mortality);
    if (basis.mortality) frozen[key] ??= freezeMortality(rates[key]);
    // The check fills in the defaults of fields that are newer than the valuation.
    return checkBasis({ ...basis, mortality: frozen[key] });
  };
}

/** `choose` gives the code of a method, and is told how to resolve a basis among its options. */
export function valuerOf(
  settings: ValuationSettings,
  choose: (method: MethodChoice, resolveBasis: (basis: DescribedBasis) => Basis) => ValuationRule['method'],
): Valuer {
  const resolveBasis = keptBases(settings);
  const ruleOf = (product?: ProductInput): ValuationRule => ({
    date: settings.date,
    interim: settings.interim,
    basis: resolveBasis(product?.basis ?? settings.basis),
    method: choose(product?.method ?? settings.method, resolveBasis),
    contract: (issued) => contractUnder(settings, product, issued),
  });
  const common = ruleOf();
  if (settings.products.length === 0) return (issued) => valueAtDate(issued, common);

  const byKey = new Map(settings.products.map((product) => [productKey(product.name), ruleOf(product)]));
  const byName = new Map<string, ValuationRule>();
  return (issued) => {
    const name = productOf(issued);
    let rule = byName.get(name);
    if (!rule) {
      rule = byKey.get(productKey(name)) ?? common;
      byName.set(name, rule);
    }
    return valueAtDate(issued, rule);
  };
}
