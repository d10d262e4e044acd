import type { JSX } from 'preact';
import { chosen, store, stored } from '../address.ts';
import type { Method, MethodOption } from '../api/catalog.ts';
import { FlagField, SelectField } from '../form/choice-fields.tsx';
import { Fold } from '../form/fold.tsx';
import { NumberField } from '../form/number-field.tsx';
import { TextField } from '../form/text-field.tsx';
import { language, words } from '../words/language.ts';
import { controlOf } from './options.ts';

function OptionField({ method, option }: { method: Method; option: MethodOption }): JSX.Element {
  const { methods, form } = words();
  const control = controlOf(method, option);
  const [label, help] = [option.label[language.value], option.help[language.value]];
  const labeled = { label, help: help === label ? undefined : help, wide: true };
  switch (control.kind) {
    case 'flag':
      return <FlagField setting={control.setting} {...labeled} />;
    case 'choice': {
      const nameOf = (value: string): string =>
        option.valueLabels.get(value)?.[language.value] ?? (value || form.unset);
      const names = Object.fromEntries(control.setting.values.map((value) => [value, nameOf(value)]));
      return <SelectField setting={control.setting} names={names} {...labeled} />;
    }
    case 'text': {
      const { setting } = control;
      return (
        <TextField name={setting.name} value={stored(setting)} onInput={(text) => store(setting, text)} {...labeled} />
      );
    }
    case 'number': {
      const listHelp = control.setting.isList && `${labeled.help ?? ''} ${form.listHelp}`;
      return <NumberField setting={control.setting} {...labeled} help={listHelp || labeled.help} />;
    }
    case 'allowance': {
      const unit = (
        <select
          aria-label={methods.unitOf(label)}
          value={chosen(control.unit)}
          onChange={(event) => store(control.unit, event.currentTarget.value)}
        >
          <option value="rate">{methods.rate}</option>
          <option value="amount">{methods.amount}</option>
        </select>
      );
      return <NumberField setting={control.setting} unit={unit} {...labeled} />;
    }
  }
}

/** A method's required options, and its others folded away under its description. */
export function OptionFields({ method }: { method: Method }): JSX.Element {
  const field = (option: MethodOption): JSX.Element => (
    <OptionField key={`${method.id}.${option.name}`} method={method} option={option} />
  );
  const required = method.options.filter((option) => option.required);
  const optional = method.options.filter((option) => !option.required);
  return (
    <>
      <Fold title={words().methods.options} settings={optional.map((option) => controlOf(method, option).setting)}>
        <p class="help wide">{method.description[language.value]}</p>
        {optional.map(field)}
      </Fold>
      {required.length > 0 && <div class="fields">{required.map(field)}</div>}
    </>
  );
}
