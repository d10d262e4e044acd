// The basis, shared by the calculation, the commutation columns and portfolio valuations.
import { BASIS_FIELDS } from '@cadangan/core/fields';
import { choiceSetting, chosen, type Setting } from '../address.ts';
import type { Input } from '../api/graphql.ts';
import { readFields, settingsOf } from '../form/declared.ts';
import type { Reader } from '../form/reader.ts';
import { readMortality } from './mortality.ts';

export const BASIS = settingsOf(BASIS_FIELDS, 'basis.', {
  interest: { initial: '5' },
  extrapolate: { isShown: (): boolean => chosen(BASIS.fractionalAge) === 'BALDUCCI' },
});

export const MORTALITY: Setting = { name: 'basis.mortality', initial: 'tmi-2019' };

export const INTERIM = choiceSetting('interim', ['EXACT', 'LINEAR', 'LINEAR_PLUS_UNEARNED']);

export function readBasis(read: Reader): Input<'BasisInput'> {
  return readFields(read, BASIS_FIELDS, BASIS, { mortality: readMortality(read, MORTALITY) }) as Input<'BasisInput'>;
}
