import {
  comparisonsOf,
  faultOf,
  InputError,
  type InterestModel,
  markCompared,
  methodKeyOf,
  type Policy,
  type Schedule,
  scheduleOf,
  type ValuationPremiums,
} from '@cadangan/core';
import type { BasisInput } from '../inputs.ts';
import type { MethodDefinition } from './define-method.ts';
import { mapOptions, type ResolveBasis, resolved, type Values, validated, validationIssues } from './option-values.ts';
import { allOptions, type Option, type Options, optionBuilder } from './options.ts';

/** A method, and the package to name when something is wrong with it. */
export interface Plugin {
  readonly package: string;
  readonly method: MethodDefinition;
}

/** Stops start-up. */
export class PluginError extends Error {
  override readonly name = 'PluginError';

  constructor(source: string, cause: unknown) {
    super(`The plugin ${source} cannot be used: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}

const FLOOR_AT_ZERO = optionBuilder.boolean({
  defaultValue: false,
  label: { en: 'Show negative reserves as 0', id: 'Tampilkan cadangan negatif sebagai 0' },
  description: {
    en: 'Shows a negative reserve as 0. Premiums and present values stay as they are.',
    id: 'Menampilkan cadangan negatif sebagai 0. Premi dan nilai sekarang tidak berubah.',
  },
});

function shapeFault(method: Partial<MethodDefinition> | null | undefined): string | undefined {
  if (typeof method?.apply !== 'function')
    return 'its default export must be a method from defineMethod, with an apply function.';
  if (typeof method.id !== 'string' || !/^[a-z][A-Za-z0-9]*$/.test(method.id))
    return `its id, ${method.id}, must be one camelCase word.`;
  if (typeof method.name !== 'string' || !method.name) return 'it needs a name.';
  if (!method.description?.en || !method.description.id) return 'it needs a description in both languages: { en, id }.';
  return undefined;
}

function optionFault(name: string, { type, labels = {}, defaultValue, validate }: Option): string | undefined {
  const stray = Object.keys(labels).find((value) => Array.isArray(type) && !type.includes(value));
  if (stray) return `its option ${name} has a label for ${stray}, which is not among its values.`;
  const [issue] = validate && defaultValue != null ? validationIssues([name], validate, defaultValue) : [];
  return issue && `the default of its option ${name} is wrong. ${issue.message.en}`;
}

/** A plugin in plain JavaScript has had no type checker to tell it. */
function checked(result: ValuationPremiums): ValuationPremiums {
  if (typeof result?.premium !== 'function') {
    throw new TypeError('apply must return an object with a function premium(t).');
  }
  const { notes, workings } = result;
  if ((notes && typeof notes !== 'function') || (workings && typeof workings !== 'function')) {
    throw new TypeError('notes and workings must be functions that return a list, as in notes: () => [note].');
  }
  return result;
}

/** A plugin's method, checked and ready to run. */
export class Method {
  readonly id: string;
  readonly package: string;
  readonly definition: MethodDefinition;
  readonly options: Options;
  /** Its id, and whether it came from outside: what a stored valuation asks of a process. */
  readonly key: string;
  /** The stem of its GraphQL types' names. */
  readonly typeName: string;
  /** Its options as given, with their defaults. Empty until `withOptions`. */
  readonly values: Values = {};
  /** The name of the option that says at what duration the valuation is made, if it has one. */
  readonly asAt: string | undefined;
  /** The same options as its rule is given them. */
  private readonly ruleValues: Values = {};
  private readonly takesModels: boolean;

  constructor(plugin: Plugin, isOutside = false) {
    const fault = shapeFault(plugin.method);
    if (fault) throw new PluginError(plugin.package, fault);
    this.id = plugin.method.id;
    this.key = methodKeyOf(this.id, isOutside);
    this.package = plugin.package;
    this.definition = plugin.method;
    this.typeName = this.id[0].toUpperCase() + this.id.slice(1);
    try {
      this.options = { ...plugin.method.options?.(optionBuilder), floorAtZero: FLOOR_AT_ZERO };
    } catch (error) {
      throw new PluginError(plugin.package, error);
    }
    const all = allOptions(this.options);
    this.asAt = all.find(([, { isAsAt }]) => isAsAt)?.[0];
    this.takesModels = all.some(([, { type }]) => type === 'BasisInput' || type === 'InterestModelInput');
    if (this.asAt?.includes('.'))
      throw new PluginError(plugin.package, `its option ${this.asAt} cannot be in a group.`);
    for (const [name, option] of all) {
      const fault = optionFault(name, option);
      if (fault) throw new PluginError(plugin.package, fault);
    }
  }

  /** The bases among these options. An interest model stands as a basis that has nothing else. */
  basesIn(input: Values): BasisInput[] {
    const bases: BasisInput[] = [];
    if (!this.takesModels) return bases;
    mapOptions(this.options, input, (value, { type }) => {
      if (type === 'BasisInput') bases.push(value as BasisInput);
      if (type === 'InterestModelInput') bases.push({ interestModel: value as InterestModel });
      return value;
    });
    return bases;
  }

  /** A copy with these options, checked once for any number of policies. Null stands for an option's default. */
  withOptions(input: Values, resolveBasis: ResolveBasis): Method {
    const values = validated(this.options, input);
    const ruleValues = this.takesModels ? resolved(this.options, values, resolveBasis) : values;
    return Object.assign(Object.create(Method.prototype), this, { values, ruleValues });
  }

  /** A copy whose options say that the valuation is made at this duration. */
  asOf(duration: number): Method {
    const at = this.asAt === undefined ? {} : { [this.asAt]: duration };
    const options = { values: { ...this.values, ...at }, ruleValues: { ...this.ruleValues, ...at } };
    return Object.assign(Object.create(Method.prototype), this, options);
  }

  /** `duration` is that of a portfolio's policy at the valuation date. */
  apply(policy: Policy, duration?: number): Schedule {
    const { definition, ruleValues, asAt } = this;
    const values = asAt === undefined || duration === undefined ? ruleValues : { ...ruleValues, [asAt]: duration };
    try {
      const comparisons = comparisonsOf(policy);
      const premiums = checked(definition.apply(policy, values as never));
      if (comparisonsOf(policy) > comparisons) markCompared(policy, premiums);
      return scheduleOf(policy, premiums, { floorAtZero: values.floorAtZero === true });
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw faultOf(`The method ${this.id}, of ${this.package}, failed`, error);
    }
  }
}

/** A schedule, and the method that made it. */
export interface MethodSchedule {
  readonly method: Method;
  readonly schedule: Schedule;
}
