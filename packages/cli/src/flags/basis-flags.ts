import { BASIS_FIELDS, type PlainName } from '@cadangan/core/fields';
import { type Api, type BasisInput, coerceInput } from '@cadangan/schema';
import { type Command, Option } from 'commander';
import { assertInputType } from 'graphql';
import { type Assignment, assignAll, parseAssignment } from './assignments.ts';
import { addFieldFlags, fieldValues, flagOf } from './field-flags.ts';
import { isJson, parseJson, parseRate } from './flags.ts';

/** An input with parts, as JSON or one part at a time. */
interface PartsFlag {
  readonly json?: unknown;
  readonly assignments: readonly Assignment[];
}

function parseParts(text: string, earlier?: PartsFlag): PartsFlag {
  if (isJson(text)) return { json: parseJson(text), assignments: [] };
  return { ...earlier, assignments: [...(earlier?.assignments ?? []), parseAssignment(text)] };
}

export interface BasisFlags extends Pick<BasisInput, PlainName<typeof BASIS_FIELDS>> {
  readonly table?: string;
  readonly mortality?: PartsFlag;
  readonly interestModel?: PartsFlag;
}

export function addBasisFlags(command: Command): Command {
  return addFieldFlags(command, BASIS_FIELDS, {
    mortality: [
      new Option('--table <id>', 'the mortality table, such as tmi-2019'),
      new Option(
        '--mortality <name=value>',
        'a law or rates in place of a table, such as gompertz.b=0.0003 or "survival=(1+x/40)^-3"; repeat for each parameter, or give a MortalityInput as JSON',
      )
        .argParser(parseParts)
        .conflicts('table'),
    ],
    interestModel: [
      new Option(
        '--interest-model <name=value>',
        'in place of --interest, such as spotRates=5%,5.5% or vasicek.speed=0.3; repeat for each parameter, or give an InterestModelInput as JSON',
      ).argParser(parseParts),
    ],
  });
}

function partsOf({ schema }: Api, name: 'mortality' | 'interestModel', flags: BasisFlags): unknown {
  const given = flags[name];
  const reading = { flag: flagOf(name), path: ['basis', name], parseFloat: parseRate };
  const type = assertInputType(schema.getType(BASIS_FIELDS[name].type));
  return given && assignAll(type, given.json, given.assignments, reading);
}

function partsGiven(api: Api, flags: BasisFlags): Partial<BasisInput> {
  const { table } = flags;
  const mortality = table === undefined ? partsOf(api, 'mortality', flags) : { table };
  const interestModel = partsOf(api, 'interestModel', flags);
  const parts = Object.entries(fieldValues(BASIS_FIELDS, flags, { mortality, interestModel }) as object);
  return Object.fromEntries(parts.filter(([, value]) => value !== undefined));
}

export const hasBasisFlags = (api: Api, flags: BasisFlags): boolean => Object.keys(partsGiven(api, flags)).length > 0;

/** The flags take the place of what `start` says of the same thing. A rate takes that of a model, and a model of a rate. */
export function basisInputOf(api: Api, flags: BasisFlags, start?: object): BasisInput {
  const given = partsGiven(api, flags);
  const basis = {
    ...start,
    ...(flags.interest !== undefined && { interestModel: undefined }),
    ...(given.interestModel !== undefined && { interest: undefined, interestByYear: undefined }),
    ...given,
  };
  return coerceInput(api, 'BasisInput', basis, ['basis']);
}
