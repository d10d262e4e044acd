// What is said of an input's field, once. Its GraphQL field, its flag and its form control all follow from this.
import type { Text } from './text.ts';

/** The few names that a field chooses among. `name` is that of their GraphQL enum. */
export interface Choices<Value extends string = string> {
  readonly name: string;
  readonly description: string;
  readonly values: Readonly<Record<Value, { readonly label: Text; readonly description: string }>>;
}

interface Described {
  readonly label: Text;
  /** For the API. */
  readonly description: string;
  /** Stands under its control, and beside its flag. */
  readonly help?: Text;
  /** For its flag, where `help` is absent or would not do. */
  readonly flagHelp?: string;
  readonly required?: boolean;
  readonly isList?: boolean;
}

/** An `interest` or a `factor` is a fraction, which people may write as a percentage. `years` and `age` are whole. */
export interface NumberField extends Described {
  readonly kind: 'years' | 'age' | 'amount' | 'interest' | 'factor';
  readonly defaultValue?: number;
}

export interface ChoiceField<Value extends string = string> extends Described {
  readonly kind: 'choice';
  readonly choices: Choices<Value>;
  readonly defaultValue?: Value;
}

export interface SwitchField extends Described {
  readonly kind: 'switch';
  readonly defaultValue: false;
}

/** A field whose flag and control are written by hand. The compiler asks for both. */
export interface CustomField extends Described {
  readonly kind: 'custom';
  /** The name of its GraphQL type. */
  readonly type: string;
  /** Where its flag is not named after it. */
  readonly flag?: string;
  readonly defaultValue?: undefined;
}

export type PlainField = NumberField | ChoiceField | SwitchField;
export type Field = PlainField | CustomField;
export type Fields = Readonly<Record<string, Field>>;

type FieldOf<Value> = [Value] extends [number]
  ? NumberField & { readonly isList?: false }
  : [Value] extends [readonly number[]]
    ? NumberField & { readonly isList: true }
    : [Value] extends [boolean]
      ? SwitchField
      : [Value] extends [string]
        ? ChoiceField<Value> | CustomField
        : CustomField;

/** A declaration for each key of `Input`, of a kind that suits its type, and required where the key is. */
export type FieldsOf<Input> = {
  readonly [Name in keyof Required<Input>]: FieldOf<NonNullable<Input[Name]>> &
    (undefined extends Input[Name] ? { readonly required?: false } : { readonly required: true });
};

export type CustomName<Declared extends Fields> = {
  [Name in keyof Declared]: Declared[Name] extends CustomField ? Name : never;
}[keyof Declared];

export type PlainName<Declared extends Fields> = Exclude<keyof Declared, CustomName<Declared>> & string;

export function plainFields<Declared extends Fields>(fields: Declared): [PlainName<Declared>, PlainField][] {
  return Object.entries(fields).filter(([, { kind }]) => kind !== 'custom') as [PlainName<Declared>, PlainField][];
}
