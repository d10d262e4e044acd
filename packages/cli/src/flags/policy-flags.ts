import type { SurvivalBenefit } from '@cadangan/core';
import {
  type Fields,
  LIFE_FIELDS,
  type PlainName,
  POLICY_FIELDS,
  plainFields,
  SURVIVAL_BENEFIT_FIELDS,
} from '@cadangan/core/fields';
import type { Api, PolicyInput } from '@cadangan/schema';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { addBasisFlags, type BasisFlags, basisInputOf } from './basis-flags.ts';
import { addFieldFlags, fieldValues, parserOf } from './field-flags.ts';
import { repeatable } from './flags.ts';

export interface PolicyFlags extends BasisFlags, Pick<PolicyInput, PlainName<typeof POLICY_FIELDS>> {
  readonly life: PolicyInput['lives'];
  readonly survivalBenefit?: SurvivalBenefit[];
}

/** One item of a list: its plain fields in their order, with colons between. A choice may be left empty. */
function itemParser(fields: Fields, howToWrite: string): (text: string) => object {
  const parts = plainFields(fields);
  return (text) => {
    const given = text.split(':');
    if (given.length > parts.length || parts[given.length]?.[1].required) throw new InvalidArgumentError(howToWrite);
    const values = parts.map(([name, field], index) => {
      const isLeftOut = index >= given.length || (given[index] === '' && field.kind === 'choice');
      return [name, isLeftOut ? null : parserOf(field)(given[index])];
    });
    return Object.fromEntries(values);
  };
}

export function addPolicyFlags(command: Command): Command {
  const { lives, survivalBenefits } = POLICY_FIELDS;
  addFieldFlags(command, POLICY_FIELDS, {
    lives: [
      new Option(`${lives.flag} <age[:sex[:factor]]>`, 'an insured life, such as 35:male; repeat for up to four')
        .argParser(repeatable(itemParser(LIFE_FIELDS, 'Write AGE, AGE:SEX or AGE:SEX:FACTOR, as in 35:male:1.5.')))
        .makeOptionMandatory(),
    ],
    survivalBenefits: [
      new Option(`${survivalBenefits.flag} <duration:amount>`, 'a payment on survival; repeatable').argParser(
        repeatable(itemParser(SURVIVAL_BENEFIT_FIELDS, 'Write DURATION:AMOUNT, as in 10:25000000.')),
      ),
    ],
    basis: [],
    reference: [],
  });
  return addBasisFlags(command);
}

export function policyInputOf(api: Api, flags: PolicyFlags): PolicyInput {
  return fieldValues(POLICY_FIELDS, flags, {
    lives: flags.life,
    survivalBenefits: flags.survivalBenefit,
    basis: basisInputOf(api, flags),
    reference: null,
  }) as PolicyInput;
}
