// Fields that choose among a few values.
import type { JSX } from 'preact';
import { type ChoiceSetting, chosen, store } from '../address.ts';
import { Field, type Labeled } from './field.tsx';

interface Props<Value extends string> extends Labeled {
  readonly setting: ChoiceSetting<Value>;
  readonly names: Readonly<Record<NoInfer<Value>, string>>;
}

export function SelectField<Value extends string>({ setting, names, ...labeled }: Props<Value>): JSX.Element {
  return (
    <Field name={setting.name} {...labeled}>
      {(control) => (
        <select {...control} value={chosen(setting)} onChange={(event) => store(setting, event.currentTarget.value)}>
          {setting.values.map((value) => (
            <option key={value} value={value}>
              {names[value]}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** Radio buttons that look like one switch. */
export function Segments<Value extends string>({ setting, names, label }: Props<Value>): JSX.Element {
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {setting.values.map((value) => (
        <label key={value}>
          <input
            type="radio"
            name={setting.name}
            checked={chosen(setting) === value}
            onChange={() => store(setting, value)}
          />
          <span>{names[value]}</span>
        </label>
      ))}
    </div>
  );
}

export function FlagField({ setting, ...labeled }: Labeled & { setting: ChoiceSetting }): JSX.Element {
  return (
    <Field name={setting.name} isCheckbox wide {...labeled}>
      {(control) => (
        <input
          {...control}
          type="checkbox"
          checked={chosen(setting) === 'true'}
          onChange={(event) => store(setting, String(event.currentTarget.checked))}
        />
      )}
    </Field>
  );
}
