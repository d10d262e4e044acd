// The choice of a table or a law, for the basis or for one life.
import { batch } from '@preact/signals';
import { type Setting, store, stored } from '../address.ts';
import type { Input } from '../api/graphql.ts';
import { listOf, type NumberSetting, numberSetting } from '../form/number-setting.ts';
import type { Reader } from '../form/reader.ts';

/** Each law's parameters, with values to start from. Makeham's are those of the Standard Ultimate Life Table. */
const LAWS = {
  makeham: { a: '0.00022', b: '0.0000027', c: '1.124' },
  makehamSgc: { s: '0.99978', g: '0.999977', c: '1.124' },
  gompertz: { b: '0.0003', c: '1.07' },
  deMoivre: { omega: '100' },
  weibull: { k: '2e-9', n: '4' },
  rates: { firstAge: '0', qx: '' },
};

export type Law = keyof typeof LAWS;
export const LAW_NAMES = Object.keys(LAWS) as Law[];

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

export function storeLaw(mortality: Setting, law: Law, values: Readonly<Record<string, number>>): void {
  batch(() => {
    store(mortality, lawValue(law));
    for (const [key, setting] of parametersOf(mortality, law)) store(setting, String(values[key]));
  });
}

export function readMortality(read: Reader, mortality: Setting): Input<'MortalityInput'> | undefined {
  const law = lawOf(mortality);
  if (!law) return stored(mortality) ? { table: stored(mortality) } : undefined;
  const parameters = parametersOf(mortality, law).map(([key, setting]) => {
    read.demand(setting);
    return [key, setting.isList ? read.list(setting) : read.optional(setting)];
  });
  return { [law]: Object.fromEntries(parameters) } as Input<'MortalityInput'>;
}
