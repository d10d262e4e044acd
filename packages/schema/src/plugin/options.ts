import type { Allowance, Text } from '@cadangan/core';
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

/** The type of an option that is a share of the sum insured, or money. `amountOf` turns it into money. */
export const AllowanceInput = 'AllowanceInput';

/** A few words for each value of a choice. The value itself is shown where there are none. */
type ChoiceLabels = Readonly<Record<string, Text>>;

/** One declared option of a method. */
export interface Option<Value = unknown> extends Omit<OptionSettings<Value>, 'validate'> {
  /** A GraphQL type's name, in brackets for a list; or the values of a choice. */
  readonly type:
    | 'Int'
    | 'Float'
    | 'Boolean'
    | 'String'
    | '[Int]'
    | '[Float]'
    | typeof AllowanceInput
    | readonly string[];
  readonly validate?: ZodType;
  readonly labels?: ChoiceLabels;
}

/** An option that is required or has a default always has a value; any other may be undefined. */
type Declared<Value, Settings> = Option<
  Settings extends { required: true } | { defaultValue: NonNullable<unknown> } ? Value : Value | undefined
>;

type Declare<Value> = <const Settings extends OptionSettings<Value> = OptionSettings<Value>>(
  settings?: Settings,
) => Declared<Value, Settings>;

/** Declares a method's options. Each becomes a field of its GraphQL input and of its form in the workbench. */
export interface OptionBuilder {
  readonly int: Declare<number>;
  readonly float: Declare<number>;
  readonly boolean: Declare<boolean>;
  readonly string: Declare<string>;
  readonly intList: Declare<readonly number[]>;
  readonly floatList: Declare<readonly number[]>;
  field<const Settings extends OptionSettings<Allowance> & { type: typeof AllowanceInput }>(
    settings: Settings,
  ): Declared<Allowance, Settings>;
  /** One of a few names, as a GraphQL enum. */
  choice<const Settings extends OptionSettings<string> & { values: readonly string[]; labels?: ChoiceLabels }>(
    settings: Settings,
  ): Declared<Settings['values'][number], Settings>;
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

export const optionBuilder: OptionBuilder = {
  int: (settings) => declare('Int', settings),
  float: (settings) => declare('Float', settings),
  boolean: (settings) => declare('Boolean', settings),
  string: (settings) => declare('String', settings),
  intList: (settings) => declare('[Int]', settings),
  floatList: (settings) => declare('[Float]', settings),
  field: (settings) => declare(settings.type, settings),
  choice: (settings) => declare(settings.values, settings),
};
