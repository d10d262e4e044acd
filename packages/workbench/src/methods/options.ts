// Settings for a method's options, made from their GraphQL types. Nothing here knows any one method.
import {
  type ChoiceSetting,
  choiceSetting,
  chosen,
  countSetting,
  flagSetting,
  indexesOf,
  type Setting,
  store,
  stored,
} from '../address.ts';
import type { Method, MethodOption } from '../api/catalog.ts';
import type { Input } from '../api/graphql.ts';
import { listOf, type NumberSetting, numberSetting, percentSetting, storeNumbers } from '../form/number-setting.ts';
import type { Reader } from '../form/reader.ts';

import { basisAt, readBasis, storeBasis } from '../policy/basis.ts';
import { type ModelSetting, modelSetting, readModel, storeModel } from '../policy/interest-model.ts';

type Values = Readonly<Record<string, unknown>>;
type Unit = 'rate' | 'amount';

export type Control =
  | { readonly kind: 'number'; readonly setting: NumberSetting }
  | { readonly kind: 'allowance'; readonly setting: NumberSetting; readonly unit: ChoiceSetting<Unit> }
  | { readonly kind: 'flag' | 'choice' | 'basis' | 'groups'; readonly setting: ChoiceSetting }
  | { readonly kind: 'model'; readonly setting: ModelSetting }
  | { readonly kind: 'text' | 'group'; readonly setting: Setting };

/** Where a required allowance starts: as a percentage of the sum insured. */
const STARTING_ALLOWANCE = '1.5';

const NOTATIONS = { MONEY: 'amount', SHARE: 'share' } as const;

const MOST_GROUPS = 131;

/** Issues and options of a method are named under this. `owner` is the name of the choice of it. */
export const methodName = (id: string, owner = 'method'): string => `${owner}.${id}`;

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

/** `owner` is the name of the method or the group that holds the option. */
export function controlOf(owner: string, option: MethodOption): Control {
  const { type, values, required, defaultValue, unit } = option;
  const name = `${owner}.${option.name}`;
  const initial = [defaultValue ?? []].flat().join(';');
  if (type === 'AllowanceInput') return allowanceControl(name, option);
  if (type === 'BasisInput')
    return { kind: 'basis', setting: required ? choiceSetting(name, ['true']) : flagSetting(name) };
  if (type === 'InterestModelInput') return { kind: 'model', setting: modelSetting(name) };
  if (option.options.length > 0) {
    return type.startsWith('[')
      ? { kind: 'groups', setting: countSetting(name, 0, MOST_GROUPS) }
      : { kind: 'group', setting: { name, initial: '' } };
  }
  if (type === 'Boolean') return { kind: 'flag', setting: flagSetting(name, defaultValue === true) };
  if (values) {
    const choices = required || initial ? values : ['', ...values];
    return { kind: 'choice', setting: choiceSetting(name, choices, initial || choices[0]) };
  }
  if (!/^\[?(Int|Float)]?$/.test(type)) return { kind: 'text', setting: { name, initial } };
  const setting = numberSetting(name, type.includes('Int') ? 'integer' : unit ? NOTATIONS[unit] : 'float', initial);
  return { kind: 'number', setting: type.startsWith('[') ? listOf(setting) : setting };
}

/** The settings of these options, at any depth. */
export function settingsUnder(owner: string, options: readonly MethodOption[]): Setting[] {
  return options.flatMap((option) => {
    const { kind, setting } = controlOf(owner, option);
    return kind === 'group' ? settingsUnder(setting.name, option.options) : setting;
  });
}

function readOption(read: Reader, control: Control, { options, required }: MethodOption): unknown {
  const { name } = control.setting;
  switch (control.kind) {
    case 'basis':
      return chosen(control.setting) === 'true' ? readBasis(read, basisAt(name)) : undefined;
    case 'model':
      return readModel(read, control.setting);
    case 'group': {
      const isUntouched = settingsUnder(name, options).every((setting) => stored(setting) === setting.initial);
      return isUntouched && !required ? undefined : readOptions(read, name, options);
    }
    case 'groups':
      return indexesOf(control.setting).map((index) => readOptions(read, `${name}.${index}`, options));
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

function readOptions(read: Reader, owner: string, options: readonly MethodOption[]): Values {
  const values = options.map((option) => {
    const control = controlOf(owner, option);
    if (option.required && control.kind !== 'group') read.demand(control.setting);
    const value = readOption(read, control, option);
    return [option.name, value === option.defaultValue ? undefined : value];
  });
  return Object.fromEntries(values);
}

export function readMethod(read: Reader, method: Method, owner?: string): Input<'MethodInput'> {
  // The generated type lists the built-in methods only, and a server may have more.
  return { [method.id]: readOptions(read, methodName(method.id, owner), method.options) } as Input<'MethodInput'>;
}

/** The reverse of reading, into settings that are at their initial values. */
export function storeOptions(owner: string, options: readonly MethodOption[], values: Values): void {
  for (const option of options) {
    const value = values[option.name];
    if (value == null) continue;
    const unit = (value as Values).amount == null ? 'rate' : 'amount';
    const first = controlOf(owner, option);
    if (first.kind === 'allowance') store(first.unit, unit);
    const control = controlOf(owner, option);
    const { name } = control.setting;
    if (control.kind === 'allowance') storeNumbers(control.setting, (value as Values)[unit]);
    else if (control.kind === 'number') storeNumbers(control.setting, value);
    else if (control.kind === 'model') storeModel(control.setting, value);
    else if (control.kind === 'group') storeOptions(name, option.options, value as Values);
    else if (control.kind === 'basis') {
      store(control.setting, 'true');
      storeBasis(basisAt(name), value);
    } else if (control.kind === 'groups') {
      store(control.setting, String((value as Values[]).length));
      for (const [index, item] of (value as Values[]).entries()) storeOptions(`${name}.${index}`, option.options, item);
    } else store(control.setting, String(value));
  }
}

/** A method as a portfolio takes it, which sets the duration of the valuation itself. */
export const forPortfolio = (method: Method): Method => ({
  ...method,
  options: method.options.filter(({ isAsAt }) => !isAsAt),
});
