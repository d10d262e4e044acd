// The choice of a table or a law, for the basis or for one life.
import { batch } from '@preact/signals';
import { type Setting, store, stored } from '../address.ts';
import type { Input } from '../api/graphql.ts';
import { listOf, type NumberSetting, numberSetting, storeNumbers } from '../form/number-setting.ts';
import type { Reader } from '../form/reader.ts';

/** Each law's parameters, with values to start from. Makeham's are those of the Standard Ultimate Life Table. */
const LAWS = {
  makeham: { a: '0.00022', b: '0.0000027', c: '1.124' },
  makehamSgc: { s: '0.99978', g: '0.999977', c: '1.124' },
  gompertz: { b: '0.0003', c: '1.07' },
  deMoivre: { omega: '100' },
  weibull: { k: '2e-9', n: '4' },
  survival: {},
  rates: { firstAge: '0', qx: '' },
};

export type Law = keyof typeof LAWS;
export const LAW_NAMES = Object.keys(LAWS) as Law[];

/** Formulas to start from, with parameters that suit insured lives. */
export const FORMULAS = {
  pareto: '(15/x)^0.5',
  lomax: '(1 + x/400)^-3',
  burr: '(1 + (x/95)^7)^-4',
  rayleigh: 'exp(-x^2/(2*55^2))',
  constantForce: 'exp(-0.02*x)',
};

export const formulaOf = (mortality: Setting): Setting => ({
  name: `${mortality.name}.survival`,
  initial: FORMULAS.lomax,
});

/** A mortality setting holds a table's id, or this. */
export const lawValue = (law: Law): string => `law:${law}`;

export const lawOf = (mortality: Setting): Law | undefined =>
  LAW_NAMES.find((law) => lawValue(law) === stored(mortality));

export function parametersOf(mortality: Setting, law: Law): [string, NumberSetting][] {
  return Object.entries(LAWS[law]).map(([key, initial]) => {
    const notation = key === 'omega' || key === 'firstAge' ? 'integer' : 'decimal';
    const setting = numberSetting(`${mortality.name}.${law}.${key}`, notation, initial);
    return [key, key === 'qx' ? listOf(setting) : setting];
  });
}

export function storeMortality(mortality: Setting, input?: Partial<Record<Law | 'table', unknown>> | null): void {
  const law = LAW_NAMES.find((name) => input?.[name]);
  batch(() => {
    store(mortality, law ? lawValue(law) : String(input?.table ?? ''));
    if (!law) return;
    if (law === 'survival') store(formulaOf(mortality), String(input?.survival));
    const values = input?.[law] as Record<string, unknown>;
    for (const [key, setting] of parametersOf(mortality, law)) storeNumbers(setting, values[key]);
  });
}

export function readMortality(read: Reader, mortality: Setting): Input<'MortalityInput'> | undefined {
  const law = lawOf(mortality);
  if (!law) return stored(mortality) ? { table: stored(mortality) } : undefined;
  if (law === 'survival') {
    read.demand(formulaOf(mortality));
    return { survival: stored(formulaOf(mortality)) };
  }
  const parameters = parametersOf(mortality, law).map(([key, setting]) => {
    read.demand(setting);
    return [key, setting.isList ? read.list(setting) : read.optional(setting)];
  });
  return { [law]: Object.fromEntries(parameters) } as Input<'MortalityInput'>;
}
