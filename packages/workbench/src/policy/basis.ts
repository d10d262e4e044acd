// The basis, shared by the calculation, the commutation columns and portfolio valuations.
import { choiceSetting, chosen, flagSetting } from '../address.ts';
import type { Input } from '../api/graphql.ts';
import { listOf, percentSetting } from '../form/number-setting.ts';
import type { Reader } from '../form/reader.ts';
import { readMortality } from './mortality.ts';

export const BASIS = {
  mortality: { name: 'basis.mortality', initial: 'tmi-2019' },
  interest: percentSetting('basis.interest', 'interest', '5'),
  interestByYear: listOf(percentSetting('basis.interestByYear', 'interest')),
  fractionalAge: choiceSetting('basis.fractionalAge', ['UDD', 'CONSTANT_FORCE', 'BALDUCCI']),
  annuityApproximation: choiceSetting('basis.annuityApproximation', ['EXACT', 'WOOLHOUSE']),
  extrapolate: flagSetting('basis.extrapolate'),
};

export const INTERIM = choiceSetting('interim', ['EXACT', 'LINEAR', 'LINEAR_PLUS_UNEARNED']);

export const canExtrapolate = (): boolean => chosen(BASIS.fractionalAge) === 'BALDUCCI';

export function readBasis(read: Reader): Input<'BasisInput'> {
  return {
    mortality: readMortality(read, BASIS.mortality),
    interest: read.required(BASIS.interest),
    interestByYear: read.list(BASIS.interestByYear),
    fractionalAge: chosen(BASIS.fractionalAge),
    annuityApproximation: chosen(BASIS.annuityApproximation),
    extrapolate: (canExtrapolate() && chosen(BASIS.extrapolate) === 'true') || undefined,
  };
}
