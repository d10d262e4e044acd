import type { JSX } from 'preact';
import { type Setting, store, stored } from '../address.ts';
import { useCatalog } from '../api/catalog.ts';
import { Field } from '../form/field.tsx';
import { NumberField } from '../form/number-field.tsx';
import { TextField } from '../form/text-field.tsx';
import { TokenPrompt } from '../layout/token-prompt.tsx';
import { words } from '../words/language.ts';
import { FORMULAS, formulaOf, LAW_NAMES, lawOf, lawValue, parametersOf, storeMortality } from './mortality.ts';

export function MortalityFields({ setting, label }: { setting: Setting; label: string }): JSX.Element {
  const { basis, form } = words();
  const { tables, access } = useCatalog();
  const [value, law] = [stored(setting), lawOf(setting)];
  const isUnknown = !law && value !== '' && !tables.some(({ id }) => id === value);
  const labels: Partial<Record<string, string>> = basis.parameters;
  const formula = formulaOf(setting);
  function choose(choice: string): void {
    const start = Object.entries(FORMULAS).find(([name]) => choice === `formula:${name}`);
    if (start) storeMortality(setting, { survival: start[1] });
    else store(setting, choice);
  }
  return (
    <>
      <Field name={setting.name} label={label} help={law && basis.formulas[law]} wide>
        {(control) => (
          <select {...control} value={value} onChange={(event) => choose(event.currentTarget.value)}>
            {setting.initial === '' && <option value="">{basis.sameMortality}</option>}
            <optgroup label={basis.tables}>
              {isUnknown && <option value={value}>{value}</option>}
              {tables.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </optgroup>
            <optgroup label={basis.lawGroup}>
              {LAW_NAMES.map((name) => (
                <option key={name} value={lawValue(name)}>
                  {basis.laws[name]}
                </option>
              ))}
            </optgroup>
            <optgroup label={basis.formulaGroup}>
              {Object.entries(basis.starts).map(([name, label]) => (
                <option key={name} value={`formula:${name}`}>
                  {label}
                </option>
              ))}
            </optgroup>
          </select>
        )}
      </Field>
      {isUnknown && !access.storedData && (
        <div class="wide">
          <TokenPrompt />
        </div>
      )}
      {law === 'survival' && (
        <TextField
          name={formula.name}
          label={basis.formula}
          value={stored(formula)}
          onInput={(text) => store(formula, text)}
          wide
        />
      )}
      {law &&
        parametersOf(setting, law).map(([key, parameter]) => (
          <NumberField
            key={parameter.name}
            setting={parameter}
            label={labels[key] ?? key}
            help={parameter.isList ? form.listHelp : undefined}
            wide={parameter.isList}
          />
        ))}
    </>
  );
}
