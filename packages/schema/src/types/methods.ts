// The types that each plugin's declaration yields.

import type { Text } from '@cadangan/core';
import type { InputFieldMap } from '@pothos/core';
import {
  coerceInputValue,
  defaultFieldResolver,
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isObjectType,
} from 'graphql';
import type { Builder } from '../builder.ts';
import { asText, labelOf } from '../plugin/labels.ts';
import type { Method, MethodSchedule } from '../plugin/method.ts';
import { allOptions, choicesOf, type Group, groupOf, type Option } from '../plugin/options.ts';
import { declaredFields, scheduleTypeOf } from '../plugin/own-fields.ts';
import { describedEnum, type Enums } from './enums.ts';
import { textField } from './texts.ts';

interface NamedOption extends Option {
  readonly name: string;
}

/** A method, with the names under which it is to declare its types and its schedule's fields. */
export interface Declarer {
  readonly method: Method;
  claimType(name: string): string;
  claimField(name: string): void;
}

const descriptionOf = (option: NamedOption): Text => asText(option.description ?? labelOf(option));
const optionsOf = ({ options }: Method, isNested?: boolean | null): NamedOption[] =>
  (isNested ? allOptions(options) : Object.entries(options)).map(([name, option]) => ({ ...option, name }));

function addInput(builder: Builder, { method, claimType }: Declarer): ReturnType<Builder['inputType']> {
  /** `stem` starts the names of the types that its fields need. */
  function inputOf(stem: string, { options, typeName }: Group, description: string): ReturnType<Builder['inputType']> {
    const fields = Object.entries(options).map(([name, option]) => {
      const { required = false, defaultValue } = option;
      const description = descriptionOf({ ...option, name }).en;
      return [name, { type: typeOf(stem, name, option, description), required, defaultValue, description }] as const;
    });
    return builder.inputType(claimType(typeName ?? `${stem}Input`), {
      description,
      fields: (t): InputFieldMap => Object.fromEntries(fields.map(([name, field]) => [name, t.field(field as never)])),
    });
  }

  function typeOf(stem: string, name: string, option: Option, description: string): unknown {
    const { type } = option;
    if (typeof type === 'string') return type.startsWith('[') ? [type.slice(1, -1)] : type;
    const [own, group] = [stem + name[0].toUpperCase() + name.slice(1), groupOf(option)];
    if (group) return group.isList ? [inputOf(own, group, description)] : inputOf(own, group, description);
    return builder.enumType(claimType(own), { description: `The choices for ${name}.`, values: choicesOf(option) });
  }
  return inputOf(method.typeName, { options: method.options }, `The options of the ${method.definition.name} method.`);
}

/** The builder as a plugin sees it: each type that it declares goes under a name that it has claimed. */
function typeBuilderOf(builder: Builder, { claimType }: Declarer): unknown {
  return Object.assign(Object.create(builder), {
    objectRef: (name: string) => builder.objectRef(claimType(name)),
    // An enum is declared by its name, or by a TypeScript enum with the name among its options.
    enumType: (source: string | object, options: { name: string }) =>
      typeof source === 'string'
        ? builder.enumType(claimType(source), options as never)
        : builder.enumType(source as never, { ...options, name: claimType(options.name) } as never),
  });
}

function addScheduleType(builder: Builder, declarer: Declarer): void {
  const { id, typeName, definition } = declarer.method;
  const ownFields = new Set<string>();
  builder.objectRef<MethodSchedule>(declarer.claimType(`${typeName}Schedule`)).implement({
    description: `Reserves by the ${definition.name} method. ${definition.description.en}`,
    interfaces: ['Schedule'],
    extensions: { methodId: id, ownFields },
    fields: (t) => {
      const fields = definition.fields?.(t as never, typeBuilderOf(builder, declarer) as never) ?? {};
      for (const name of Object.keys(fields).filter((key) => fields[key])) {
        declarer.claimField(name);
        ownFields.add(name);
      }
      return fields;
    },
  });
}

/** A method's own fields read what its `apply` returned. */
export function pointAtPremiums(schema: GraphQLSchema, method: Method): void {
  for (const field of declaredFields(scheduleTypeOf(schema, method))) {
    const resolve = field.resolve ?? defaultFieldResolver;
    field.resolve = (parent, ...rest) => resolve((parent as MethodSchedule).schedule.premiums, ...rest);
    resolveByDefault(getNamedType(field.type), new Set());
  }
}

/** Compiled code takes a property with no resolver as it is, where the interpreter would call or await it. */
function resolveByDefault(type: GraphQLNamedType, seen: Set<GraphQLNamedType>): void {
  if (!isObjectType(type) || seen.has(type)) return;
  seen.add(type);
  for (const field of Object.values(type.getFields())) {
    field.resolve ??= defaultFieldResolver;
    resolveByDefault(getNamedType(field.type), seen);
  }
}

/** GraphQL checks what a client sends, but never a default. */
export function checkDefaults(schema: GraphQLSchema, { id, options }: Method): void {
  for (const [name, { defaultValue }] of allOptions(options)) {
    if (defaultValue == null) continue;
    let type = schema.getType('MethodInput') as GraphQLInputType;
    for (const key of [id, ...name.split('.')])
      type = (getNamedType(type) as GraphQLInputObjectType).getFields()[key].type;
    coerceInputValue(defaultValue, type, (_path, _value, { message }) => {
      throw new Error(`the default of its option ${name} is wrong. ${message}`);
    });
  }
}

export function addMethods(builder: Builder, enums: Enums, declarers: readonly Declarer[]): void {
  const methods = declarers.map(({ method }) => method);
  builder.inputType('AllowanceInput', {
    description:
      'An expense, as a share of the sum insured or as money. Give exactly one field, so that 0.025 is never taken for Rp 0.025.',
    isOneOf: true,
    fields: (t) => ({
      rate: t.float({ description: 'A share of the sum insured, from 0 to below 1. For 2.5%, write 0.025.' }),
      amount: t.float({ description: 'Money, in the unit of the sum insured.' }),
    }),
  });

  const inputs = declarers.map((declarer) => addInput(builder, declarer));
  for (const declarer of declarers) addScheduleType(builder, declarer);
  builder.inputType('MethodInput', {
    description: 'A reserve method and its options. Give exactly one field; a method without options takes `{}`.',
    isOneOf: true,
    fields: (t) =>
      Object.fromEntries(
        methods.map(({ id, definition }, index) => [
          id,
          t.field({ type: inputs[index], description: definition.description.en }),
        ]),
      ) as never,
  });

  const MethodChoice = builder.objectRef<{ value: string; label: Text }>('MethodChoice').implement({
    description: 'The words for one value of an option that is an enum.',
    fields: (t) => ({
      value: t.exposeString('value', { description: 'The enum’s value.' }),
      label: textField(t, enums, 'A few words for a form.', ({ label }) => label),
    }),
  });

  const OptionUnit = describedEnum(builder, 'OptionUnit', 'What the numbers of a method’s option are.', {
    MONEY: 'Money, in the unit of the sum insured.',
    SHARE: 'A share or a rate. For 2.5%, write 0.025.',
  });

  const MethodOption = builder.objectRef<NamedOption>('MethodOption').implement({
    description: 'The words for one field of a method’s input. Introspection gives its type and default.',
    fields: (t) => ({
      name: t.exposeString('name', { description: 'The field’s name.' }),
      label: textField(t, enums, 'A few words for a form.', labelOf),
      description: textField(t, enums, 'What the option does.', descriptionOf),
      choices: t.field({
        type: [MethodChoice],
        description: 'Its values, if it is a choice among a few. Otherwise empty.',
        cost: { items: 2 },
        resolve: (option) =>
          choicesOf(option).map((value) => ({ value, label: asText(option.labels?.[value] ?? value) })),
      }),
      unit: t.field({
        type: OptionUnit,
        nullable: true,
        description: 'What its numbers are, where the method says so.',
        resolve: ({ unit }) => (unit === 'money' ? 'MONEY' : unit === 'share' ? 'SHARE' : null),
      }),
      isAsAt: t.boolean({
        description: 'Whether it is the duration of the valuation, which a portfolio sets for each policy.',
        resolve: ({ isAsAt }) => isAsAt === true,
      }),
    }),
  });

  builder.objectType('Method', {
    description: 'A way of computing reserves. Each comes from a plugin package.',
    fields: (t) => ({
      id: t.exposeID('id', { description: 'The field of MethodInput that chooses it.' }),
      name: t.string({ description: 'Its usual name.', resolve: ({ definition }) => definition.name }),
      description: textField(t, enums, 'Its rule, in short.', ({ definition }) => definition.description),
      package: t.exposeString('package', { description: 'The package that provides it.' }),
      options: t.field({
        type: [MethodOption],
        description: 'Its options, in words.',
        args: {
          nested: t.arg.boolean({
            defaultValue: false,
            description: 'Also lists the options within options, with names such as expenses.initial.',
          }),
        },
        cost: ({ args }) => ({ items: Math.max(...methods.map((method) => optionsOf(method, args.nested).length)) }),
        resolve: (method, { nested }) => optionsOf(method, nested),
      }),
    }),
  });

  builder.queryField('methods', (t) =>
    t.field({
      type: ['Method'],
      description: 'The reserve methods that this server offers.',
      cost: { items: methods.length },
      resolve: () => methods,
    }),
  );
}
