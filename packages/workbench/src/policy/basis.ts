// A basis. The main one is shared by the calculation, the commutation columns and portfolio valuations.
import { BASIS_FIELDS } from '@cadangan/core/fields';
import { chosen, type Setting } from '../address.ts';
import type { Input } from '../api/graphql.ts';
import { type FieldSettings, readFields, settingsOf, storeFields } from '../form/declared.ts';
import type { Reader } from '../form/reader.ts';
import { type ModelSetting, modelSetting, readModel, storeModel } from './interest-model.ts';
import { readMortality, storeMortality } from './mortality.ts';

export interface BasisSettings {
  readonly plain: FieldSettings<typeof BASIS_FIELDS>;
  readonly mortality: Setting;
  readonly model: ModelSetting;
}

/** The settings of the basis that stands at `name` in an input. */
export function basisAt(name: string): BasisSettings {
  const model = modelSetting(`${name}.interestModel`);
  const hasNoModel = (): boolean => chosen(model) === '';
  const plain: BasisSettings['plain'] = settingsOf(BASIS_FIELDS, `${name}.`, {
    interest: { initial: '5', isShown: hasNoModel },
    interestByYear: { isShown: hasNoModel },
    extrapolate: { isShown: () => chosen(plain.fractionalAge) === 'BALDUCCI' },
  });
  return { plain, model, mortality: { name: `${name}.mortality`, initial: 'tmi-2019' } };
}

export const BASIS = basisAt('basis');

export function readBasis(read: Reader, { plain, mortality, model }: BasisSettings = BASIS): Input<'BasisInput'> {
  if (plain.interest.isShown()) read.demand(plain.interest);
  const custom = { mortality: readMortality(read, mortality), interestModel: readModel(read, model) };
  return readFields(read, BASIS_FIELDS, plain, custom) as Input<'BasisInput'>;
}

export function storeBasis({ plain, mortality, model }: BasisSettings, input: Input<'BasisInput'>): void {
  storeFields(plain, input);
  storeMortality(mortality, input.mortality);
  storeModel(model, input.interestModel);
}
