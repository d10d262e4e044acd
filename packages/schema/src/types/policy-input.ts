import {
  BASIS_FIELDS,
  type Field,
  type Fields,
  LIFE_FIELDS,
  POLICY_FIELDS,
  SURVIVAL_BENEFIT_FIELDS,
} from '@cadangan/core/fields';
import type { Builder } from '../builder.ts';

const SCALARS = { years: 'Int', age: 'Int', amount: 'Float', interest: 'Float', factor: 'Float', switch: 'Boolean' };

/** A declared field's type, by its name. Pothos finds it when the schema is built, and fails there if it has none. */
export function typeOfField(field: Field): never {
  const name =
    field.kind === 'custom' ? field.type : field.kind === 'choice' ? field.choices.name : SCALARS[field.kind];
  return (field.isList ? [name] : name) as never;
}

export function addPolicyInput(builder: Builder): void {
  const addInput = (name: string, description: string, fields: Fields): unknown =>
    builder.inputType(name, {
      description,
      fields: (t) =>
        Object.fromEntries(
          Object.entries(fields).map(([key, field]) => {
            const { description, required = false, defaultValue } = field;
            const options = { description, required, defaultValue: defaultValue as never };
            return [key, t.field({ type: typeOfField(field), ...options })];
          }),
        ),
    });
  addInput('LifeInput', 'One insured person.', LIFE_FIELDS);
  addInput('BasisInput', 'The assumptions of a calculation: mortality and interest.', BASIS_FIELDS);
  addInput('SurvivalBenefitInput', 'A payment at one anniversary, if the policy still holds.', SURVIVAL_BENEFIT_FIELDS);
  addInput(
    'PolicyInput',
    'A policy, and the basis on which to value it. A null field takes its default.',
    POLICY_FIELDS,
  );
}
