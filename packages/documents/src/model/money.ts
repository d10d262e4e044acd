// Which quantities are money, and so are written with two decimals. A formula tells by its units.
import {
  type Formula,
  formulaOf,
  identityOf,
  inputOf,
  isOperation,
  type Quantity,
  type QuantityName,
} from '@cadangan/core';

const AMOUNTS: readonly QuantityName[] = [
  'sumInsured',
  'deathBenefit',
  'survivalBenefit',
  'survivorAnnuity',
  'varyingInsurance',
  'netSinglePremium',
  'netPremium',
  'firstYearCost',
  'premium',
];

const known = new WeakMap<Quantity, boolean>();

export function isMoney(quantity: Quantity): boolean {
  const identity = identityOf(quantity);
  if (identity) return AMOUNTS.includes(identity.name);
  if (!known.has(quantity)) {
    const formula = formulaOf(quantity);
    // Of a bare number only its size is known.
    known.set(
      quantity,
      inputOf(quantity)?.isMoney ?? (formula === null ? Math.abs(quantity.value) >= 1000 : power(formula) > 0),
    );
  }
  return known.get(quantity) === true;
}

/** 1 for money, 0 for a pure number. */
function power(formula: Formula): number {
  if (typeof formula === 'number' || 'items' in formula) return 0;
  if (!isOperation(formula)) return isMoney(formula) ? 1 : 0;
  const powers = formula.operands.map(power);
  if (formula.operator === '*') return powers[0] + powers[1];
  return formula.operator === '/' ? powers[0] - powers[1] : Math.max(...powers);
}

/** Two, but for a sum insured so small, such as 1, that two would hide the result. */
export function decimalsOfMoney(sumInsured: number): number {
  return sumInsured >= 1000 ? 2 : 8;
}
