import type { Allowance, Basis, InterestModel, Text } from '@cadangan/core';
import type { ZodType } from 'zod';

export interface OptionSettings<Value, Required extends boolean = boolean> {
  /** A few words for a form. The option's name is shown where there are none. */
  readonly label?: Text;
  readonly description?: string | Text;
  readonly required?: Required;
  readonly defaultValue?: Value;
  /** A value that this schema rejects is refused, at the option's path, before `apply` runs. */
  readonly validate?: ZodType<unknown, Value>;
}

interface FloatSettings<Value> extends OptionSettings<Value> {
  /** A form then shows a share as a percentage, and takes none for money. */
  readonly unit?: Unit;
}

export type Unit = 'money' | 'share';

/** The type of an option that is a share of the sum insured, or money. `amountOf` turns it into money. */
export const AllowanceInput = 'AllowanceInput';

/** A few words for each value of a choice. The value itself is shown where there are none. */
type ChoiceLabels = Readonly<Record<string, Text>>;

/** Options that stand together in an input type of their own. */
export interface Group {
  readonly options: Options;
  /** The name of that type. By default it is made from the method's and the option's. */
  readonly typeName?: string;
  readonly isList?: boolean;
}

/** One declared option of a method. */
export interface Option<Value = unknown> extends Omit<OptionSettings<Value>, 'validate'> {
  /** A GraphQL type's name, in brackets for a list; the values of a choice; or further options. */
  readonly type:
    | 'Int'
    | 'Float'
    | 'Boolean'
    | 'String'
    | '[Int]'
    | '[Float]'
    | typeof AllowanceInput
    | 'BasisInput'
    | 'InterestModelInput'
    | readonly string[]
    | Group;
  /** A portfolio gives it each policy's duration. */
  readonly isAsAt?: boolean;
  readonly validate?: ZodType;
  readonly labels?: ChoiceLabels;
  readonly unit?: Unit;
}

/** An option that is required or has a default always has a value; any other may be undefined. */
type Declared<Value, Settings> = Option<
  Settings extends { required: true } | { defaultValue: NonNullable<unknown> } ? Value : Value | undefined
>;

type Declare<Value, Allowed = OptionSettings<Value>> = <const Settings extends Allowed = Allowed>(
  settings?: Settings,
) => Declared<Value, Settings>;

type GroupSettings = Pick<OptionSettings<never>, 'label' | 'description' | 'required'> & Omit<Group, 'isList'>;

/** Declares a method's options. Each becomes a field of its GraphQL input and of its form in the workbench. */
export interface OptionBuilder {
  readonly int: Declare<number>;
  readonly float: Declare<number, FloatSettings<number>>;
  readonly boolean: Declare<boolean>;
  readonly string: Declare<string>;
  readonly intList: Declare<readonly number[]>;
  readonly floatList: Declare<readonly number[], FloatSettings<readonly number[]>>;
  field<const Settings extends OptionSettings<Allowance> & { type: typeof AllowanceInput }>(
    settings: Settings,
  ): Declared<Allowance, Settings>;
  /** One of a few names, as a GraphQL enum. */
  choice<const Settings extends OptionSettings<string> & { values: readonly string[]; labels?: ChoiceLabels }>(
    settings: Settings,
  ): Declared<Settings['values'][number], Settings>;
  /** Mortality and interest, with the table's rates looked up. `onBasis` values the policy on them. */
  readonly basis: Declare<Basis>;
  readonly interestModel: Declare<InterestModel>;
  /** The duration at which the valuation is made: 0 unless it is given, and in a portfolio each policy's own. */
  asAt(words?: Pick<OptionSettings<number>, 'label' | 'description'>): Option<number>;
  /** Options within an option. */
  group<const Settings extends GroupSettings>(
    settings: Settings,
  ): Declared<OptionValues<Settings['options']>, Settings>;
  /** Any number of such groups. */
  groupList<const Settings extends GroupSettings>(
    settings: Settings,
  ): Declared<readonly OptionValues<Settings['options']>[], Settings>;
}

export type Options = Readonly<Record<string, Option>>;

/**
 * The values that `apply` receives for these options. It is `never` until they have been inferred,
 * because TypeScript checks a named rule, as in `apply: zillmer`, once before it has read `options`.
 */
export type OptionValues<Declarations extends Options> = string extends keyof Declarations
  ? never
  : { readonly [Name in keyof Declarations]: Declarations[Name] extends Option<infer Value> ? Value : never };

// A declaration is its settings and a type. What `Declared` adds exists only for the type checker.
const declare = (type: Option['type'], settings?: object): never => ({ ...settings, type }) as never;

function plain(options: Options): Options {
  if (typeof options === 'function') throw new TypeError('a group’s options are an object, not a function of t.');
  return options;
}

const AS_AT = {
  isAsAt: true,
  defaultValue: 0,
  label: { en: 'Valued at duration', id: 'Durasi saat valuasi' },
  description: {
    en: 'The duration at which the valuation is made. In a portfolio, it is each policy’s own.',
    id: 'Durasi pada saat valuasi dilakukan. Dalam portofolio, dipakai durasi masing-masing polis.',
  },
};

export const optionBuilder: OptionBuilder = {
  int: (settings) => declare('Int', settings),
  float: (settings) => declare('Float', settings),
  boolean: (settings) => declare('Boolean', settings),
  string: (settings) => declare('String', settings),
  intList: (settings) => declare('[Int]', settings),
  floatList: (settings) => declare('[Float]', settings),
  field: (settings) => declare(settings.type, settings),
  choice: (settings) => declare(settings.values, settings),
  basis: (settings) => declare('BasisInput', settings),
  interestModel: (settings) => declare('InterestModelInput', settings),
  asAt: (words) => declare('Float', { ...AS_AT, ...words }),
  group: ({ options, typeName, ...settings }) => declare({ options: plain(options), typeName }, settings),
  groupList: ({ options, typeName, ...settings }) =>
    declare({ options: plain(options), typeName, isList: true }, settings),
};

export const groupOf = ({ type }: Option): Group | undefined =>
  typeof type === 'object' && 'options' in type ? type : undefined;

export const choicesOf = ({ type }: Option): readonly string[] => (Array.isArray(type) ? type : []);

/** Every option at any depth, each after its group, and named as in `expenses.initial`. */
export function allOptions(options: Options, prefix = ''): [string, Option][] {
  return Object.entries(options).flatMap(([name, option]) => [
    [prefix + name, option] as [string, Option],
    ...allOptions(groupOf(option)?.options ?? {}, `${prefix}${name}.`),
  ]);
}
