import type { JSX } from 'preact';
import { chosen, indexesOf, store, stored } from '../address.ts';
import type { Method, MethodOption } from '../api/catalog.ts';
import { FlagField, SelectField } from '../form/choice-fields.tsx';
import { Fold } from '../form/fold.tsx';
import { AddButton, RemoveButton } from '../form/list-buttons.tsx';
import { NumberField } from '../form/number-field.tsx';
import { TextField } from '../form/text-field.tsx';
import { OwnBasisFields } from '../policy/basis-fields.tsx';
import { InterestModelFields } from '../policy/interest-model-fields.tsx';
import { language, words } from '../words/language.ts';
import { controlOf, methodName, settingsUnder } from './options.ts';

const fieldsOf = (owner: string, options: readonly MethodOption[]): JSX.Element[] =>
  options.map((option) => <OptionField key={`${owner}.${option.name}`} owner={owner} option={option} />);

function OptionField({ owner, option }: { owner: string; option: MethodOption }): JSX.Element {
  const { methods, form } = words();
  const control = controlOf(owner, option);
  const [label, help] = [option.label[language.value], option.help[language.value]];
  const labeled = { label, help: help === label ? undefined : help, wide: true };
  const { name } = control.setting;
  switch (control.kind) {
    case 'basis':
      return <OwnBasisFields setting={control.setting} {...labeled} />;
    case 'model':
      return <InterestModelFields setting={control.setting} none={form.unset} {...labeled} />;
    case 'group':
      return (
        <div class="wide group">
          <Fold title={label} settings={settingsUnder(name, option.options)}>
            {fieldsOf(name, option.options)}
          </Fold>
        </div>
      );
    case 'groups':
      return (
        <>
          {indexesOf(control.setting).map((index) => (
            <fieldset key={index} class="wide group fields" aria-label={`${label} ${index + 1}`}>
              {fieldsOf(`${name}.${index}`, option.options)}
              <RemoveButton count={control.setting} index={index} label={form.remove(`${label} ${index + 1}`)} />
            </fieldset>
          ))}
          <AddButton count={control.setting} label={label} />
        </>
      );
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
export function OptionFields({ method, owner }: { method: Method; owner?: string }): JSX.Element {
  const name = methodName(method.id, owner);
  const required = method.options.filter((option) => option.required);
  const optional = method.options.filter((option) => !option.required);
  return (
    <>
      <Fold title={words().methods.options} settings={settingsUnder(name, optional)}>
        <p class="help wide">{method.description[language.value]}</p>
        {fieldsOf(name, optional)}
      </Fold>
      {required.length > 0 && <div class="fields">{fieldsOf(name, required)}</div>}
    </>
  );
}
