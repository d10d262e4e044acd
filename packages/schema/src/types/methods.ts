// The types that each plugin's declaration yields.
import type { Text } from '@cadangan/core';
import type { InputFieldMap } from '@pothos/core';
import { defaultFieldResolver, type GraphQLObjectType, type GraphQLSchema } from 'graphql';
import type { Builder, MethodSchedule } from '../builder.ts';
import type { Method } from '../plugin/method.ts';
import type { Option } from '../plugin/options.ts';
import type { Enums } from './enums.ts';
import { textField } from './texts.ts';

interface NamedOption extends Option {
  readonly name: string;
}

const asText = (text: string | Text): Text => (typeof text === 'string' ? { en: text, id: text } : text);

/** `paidUpMaintenance` reads "Paid up maintenance". */
function labelOf({ name, label }: NamedOption): Text {
  return (
    label ?? asText(name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`))
  );
}

const descriptionOf = (option: NamedOption): Text => asText(option.description ?? labelOf(option));
const optionsOf = ({ options }: Method): NamedOption[] =>
  Object.entries(options).map(([name, option]) => ({ ...option, name }));

function addInput(builder: Builder, method: Method): ReturnType<Builder['inputType']> {
  const typeOf = ({ name, type }: NamedOption): unknown => {
    if (typeof type === 'string') return type.startsWith('[') ? [type.slice(1, -1)] : type;
    const enumName = method.typeName + name[0].toUpperCase() + name.slice(1);
    return builder.enumType(enumName, { description: `The choices for ${name}.`, values: type });
  };
  const fields = optionsOf(method).map((option) => {
    const { required = false, defaultValue } = option;
    return [
      option.name,
      { type: typeOf(option), required, defaultValue, description: descriptionOf(option).en },
    ] as const;
  });
  return builder.inputType(`${method.typeName}Input`, {
    description: `The options of the ${method.definition.name} method.`,
    fields: (t): InputFieldMap => Object.fromEntries(fields.map(([name, field]) => [name, t.field(field as never)])),
  });
}

function addScheduleType(builder: Builder, { typeName, definition }: Method): void {
  builder.objectRef<MethodSchedule>(`${typeName}Schedule`).implement({
    description: `Reserves by the ${definition.name} method. ${definition.description.en}`,
    interfaces: ['Schedule'],
    // The plugin sees a builder without our own types, and `pointAtPremiums` gives its fields the parent they expect.
    fields: (t) => definition.fields?.(t as never, builder as never) ?? {},
  });
}

/** A method's own fields read what its `apply` returned. */
export function pointAtPremiums(schema: GraphQLSchema, methods: readonly Method[]): void {
  for (const { typeName } of methods) {
    const type = schema.getType(`${typeName}Schedule`) as GraphQLObjectType<MethodSchedule>;
    const shared = type.getInterfaces()[0].getFields();
    for (const field of Object.values(type.getFields())) {
      if (field.name in shared) {
        if (field.description === shared[field.name].description) continue;
        throw new Error(`${field.name} is a field of every schedule, and cannot be declared again.`);
      }
      const resolve = field.resolve ?? defaultFieldResolver;
      field.resolve = ({ schedule }, args, context, info) => resolve(schedule.premiums as never, args, context, info);
    }
  }
}

export function addMethods(builder: Builder, enums: Enums, methods: readonly Method[]): void {
  builder.inputType('AllowanceInput', {
    description:
      'An expense, as a share of the sum insured or as money. Give exactly one field, so that 0.025 is never taken for Rp 0.025.',
    isOneOf: true,
    fields: (t) => ({
      rate: t.float({ description: 'A share of the sum insured, from 0 to below 1. For 2.5%, write 0.025.' }),
      amount: t.float({ description: 'Money, in the unit of the sum insured.' }),
    }),
  });

  const inputs = methods.map((method) => addInput(builder, method));
  for (const method of methods) addScheduleType(builder, method);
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

  const MethodOption = builder.objectRef<NamedOption>('MethodOption').implement({
    description: 'The words for one field of a method’s input. Introspection gives its type and default.',
    fields: (t) => ({
      name: t.exposeString('name', { description: 'The field’s name.' }),
      label: textField(t, enums, 'A few words for a form.', labelOf),
      description: textField(t, enums, 'What the option does.', descriptionOf),
    }),
  });

  builder.objectType('Method', {
    description: 'A way of computing reserves. Each comes from a plugin package.',
    fields: (t) => ({
      id: t.exposeID('id', { description: 'The field of MethodInput that chooses it.' }),
      name: t.string({ description: 'Its usual name.', resolve: ({ definition }) => definition.name }),
      description: textField(t, enums, 'Its rule, in short.', ({ definition }) => definition.description),
      package: t.exposeString('package', { description: 'The package that provides it.' }),
      options: t.field({ type: [MethodOption], description: 'Its options, in words.', resolve: optionsOf }),
    }),
  });

  builder.queryField('methods', (t) =>
    t.field({ type: ['Method'], description: 'The reserve methods that this server offers.', resolve: () => methods }),
  );
}
