import { DISCOUNTING, INTEREST_MODEL_LABELS } from '@cadangan/core/fields';
import type { JSX } from 'preact';
import { chosen } from '../address.ts';
import { SelectField } from '../form/choice-fields.tsx';
import { choiceNames } from '../form/declared.ts';
import { NumberField } from '../form/number-field.tsx';
import { inLanguage, words } from '../words/language.ts';
import { InterestFit } from './interest-fit.tsx';
import { discountingOf, type ModelSetting, shortRateOf, spotRatesOf } from './interest-model.ts';

interface Props {
  readonly setting: ModelSetting;
  readonly label: string;
  readonly help?: string;
  /** The name of the choice of no model. */
  readonly none: string;
}

export function InterestModelFields({ setting, label, help, none }: Props): JSX.Element {
  const { interest, form } = words();
  const labels = inLanguage(INTEREST_MODEL_LABELS);
  const model = chosen(setting);
  return (
    <>
      <SelectField setting={setting} label={label} help={help} names={{ '': none, ...labels }} wide />
      {model === 'spotRates' && (
        <NumberField setting={spotRatesOf(setting)} label={interest.spotRates} help={form.listHelp} wide />
      )}
      {model && model !== 'spotRates' && (
        <>
          {shortRateOf(setting, model).map(([key, parameter]) => (
            <NumberField key={parameter.name} setting={parameter} label={labels[key]} />
          ))}
          <SelectField
            setting={discountingOf(setting, model)}
            label={labels.discounting}
            names={choiceNames(DISCOUNTING)}
            wide
          />
          <InterestFit setting={setting} model={model} />
        </>
      )}
    </>
  );
}
