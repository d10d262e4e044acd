// From a method's input to the values that its rule is given.
import * as core from '@cadangan/core';
import { locales, type ZodType } from 'zod';
import type { BasisInput } from '../inputs.ts';
import { groupOf, type Option, type Options } from './options.ts';

export type Values = Readonly<Record<string, unknown>>;

/** Gives a basis its rates. The path of a refusal starts at `basis`. */
export type ResolveBasis = (basis: BasisInput) => core.BasisInput;

/** A copy of `input` in which `change` has been given each option's value, or its default, from the innermost out. */
export function mapOptions(
  options: Options,
  input: Values,
  change: (value: unknown, option: Option, path: core.Path) => unknown,
  path: core.Path = [],
): Values {
  const values: Record<string, unknown> = {};
  for (const name in options) {
    const [option, at] = [options[name], [...path, name]];
    const group = groupOf(option);
    let value = input[name] ?? option.defaultValue;
    if (group && value) {
      value = group.isList
        ? (value as Values[]).map((item, index) => mapOptions(group.options, item, change, [...at, index]))
        : mapOptions(group.options, value as Values, change, at);
    }
    values[name] = value === undefined ? value : change(value, option, at);
  }
  return values;
}

export function validationIssues(at: core.Path, schema: ZodType, value: unknown): core.Issue[] {
  if (schema.safeParse(value).success) return [];
  const issuesIn = (language: keyof core.Text) =>
    schema.safeParse(value, { error: locales[language]().localeError }).error?.issues ?? [];
  const indonesian = issuesIn('id');
  const shown = JSON.stringify(value).slice(0, 60);
  return issuesIn('en').map(({ path, message }, index) => ({
    path: [...at, ...path.filter((key) => typeof key !== 'symbol')],
    message: {
      en: `${shown} is not allowed. ${message}`,
      id: `${shown} tidak diperbolehkan. ${indonesian[index].message}`,
    },
  }));
}

/** With their defaults. Throws an `InputError` that names each value that its option's `validate` rejects. */
export function validated(options: Options, input: Values): Values {
  const issues: core.Issue[] = [];
  const values = mapOptions(options, input, (value, { validate }, path) => {
    if (validate) issues.push(...validationIssues(path, validate, value));
    return value;
  });
  if (issues.length > 0) throw new core.InputError(issues);
  return values;
}

/** With each basis and interest model checked and worked out. */
export function resolved(options: Options, values: Values, resolveBasis: ResolveBasis): Values {
  return mapOptions(options, values, (value, { type }, path) => {
    if (type === 'BasisInput') return core.asBasisAt(path, () => core.checkBasis(resolveBasis(value as BasisInput)));
    if (type === 'InterestModelInput')
      return core.within(path, () => core.interestCurve(value as core.InterestModel).model);
    return value;
  });
}
