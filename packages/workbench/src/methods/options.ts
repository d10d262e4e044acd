// Settings for a method's options, made from their GraphQL types. Nothing here knows any one method.
import { type ChoiceSetting, choiceSetting, chosen, flagSetting, type Setting, stored } from '../address.ts';
import type { Method, MethodOption } from '../api/catalog.ts';
import type { Input } from '../api/graphql.ts';
import { listOf, type NumberSetting, numberSetting, percentSetting } from '../form/number-setting.ts';
import type { Reader } from '../form/reader.ts';

type Unit = 'rate' | 'amount';

export type Control =
  | { readonly kind: 'number'; readonly setting: NumberSetting }
  | { readonly kind: 'allowance'; readonly setting: NumberSetting; readonly unit: ChoiceSetting<Unit> }
  | { readonly kind: 'flag' | 'choice'; readonly setting: ChoiceSetting }
  | { readonly kind: 'text'; readonly setting: Setting };

/** Where a required allowance starts: as a percentage of the sum insured. */
const STARTING_ALLOWANCE = '1.5';

/** Issues and options of a method are named under this. */
export const methodName = (id: string): string => `method.${id}`;

function allowanceControl(name: string, { required, defaultValue }: MethodOption): Control {
  const { rate, amount } = (defaultValue ?? {}) as Partial<Record<Unit, number>>;
  const unit = choiceSetting(`${name}.unit`, ['rate', 'amount'], amount === undefined ? 'rate' : 'amount');
  const percent = rate === undefined ? (required ? STARTING_ALLOWANCE : '') : String(+(rate * 100).toPrecision(15));
  // Each unit has its own setting, so that switching never turns 2.5% into Rp 2.5.
  const setting =
    chosen(unit) === 'rate'
      ? percentSetting(`${name}.rate`, 'share', percent)
      : numberSetting(`${name}.amount`, 'amount', String(amount ?? ''));
  return { kind: 'allowance', setting, unit };
}

export function controlOf(method: Method, option: MethodOption): Control {
  const { type, values, required, defaultValue } = option;
  const name = `${methodName(method.id)}.${option.name}`;
  const initial = [defaultValue ?? []].flat().join(';');
  if (type === 'AllowanceInput') return allowanceControl(name, option);
  if (type === 'Boolean') return { kind: 'flag', setting: flagSetting(name, defaultValue === true) };
  if (values) {
    const choices = required || initial ? values : ['', ...values];
    return { kind: 'choice', setting: choiceSetting(name, choices, initial || choices[0]) };
  }
  if (!/^\[?(Int|Float)]?$/.test(type)) return { kind: 'text', setting: { name, initial } };
  const setting = numberSetting(name, type.includes('Int') ? 'integer' : 'float', initial);
  return { kind: 'number', setting: type.startsWith('[') ? listOf(setting) : setting };
}

function readOption(read: Reader, control: Control): unknown {
  switch (control.kind) {
    case 'number':
      return control.setting.isList ? read.list(control.setting) : read.optional(control.setting);
    case 'allowance': {
      const value = read.optional(control.setting);
      return value === undefined ? undefined : { [chosen(control.unit)]: value };
    }
    case 'flag':
      return chosen(control.setting) === 'true';
    case 'choice':
      return chosen(control.setting) || undefined;
    case 'text':
      return stored(control.setting) || undefined;
  }
}

export function readMethod(read: Reader, method: Method): Input<'MethodInput'> {
  const options = method.options.map((option) => {
    const control = controlOf(method, option);
    if (option.required) read.demand(control.setting);
    const value = readOption(read, control);
    return [option.name, value === option.defaultValue ? undefined : value];
  });
  // The generated type lists the built-in methods only, and a server may have more.
  return { [method.id]: Object.fromEntries(options) } as Input<'MethodInput'>;
}
