import { BASIS_FIELDS, type PlainName } from '@cadangan/core/fields';
import { type Api, type BasisInput, coerceInput } from '@cadangan/schema';
import { type Command, Option } from 'commander';
import { assertInputType } from 'graphql';
import { type Assignment, assignAll, parseAssignment } from './assignments.ts';
import { addFieldFlags, fieldValues } from './field-flags.ts';
import { isJson, parseJson, parseRate } from './flags.ts';

interface MortalityFlag {
  readonly json?: unknown;
  readonly assignments: readonly Assignment[];
}

function parseMortality(text: string, earlier?: MortalityFlag): MortalityFlag {
  if (isJson(text)) return { json: parseJson(text), assignments: [] };
  return { ...earlier, assignments: [...(earlier?.assignments ?? []), parseAssignment(text)] };
}

export interface BasisFlags extends Pick<BasisInput, PlainName<typeof BASIS_FIELDS>> {
  readonly table?: string;
  readonly mortality?: MortalityFlag;
}

export function addBasisFlags(command: Command): Command {
  return addFieldFlags(command, BASIS_FIELDS, {
    mortality: [
      new Option('--table <id>', 'the mortality table, such as tmi-2019'),
      new Option(
        '--mortality <name=value>',
        'a law or rates in place of a table, such as gompertz.b=0.0003; repeat for each parameter, or give a MortalityInput as JSON',
      )
        .argParser(parseMortality)
        .conflicts('table'),
    ],
  });
}

function mortalityOf({ schema }: Api, { json, assignments }: MortalityFlag): unknown {
  const reading = { flag: '--mortality', path: ['basis', 'mortality'], parseFloat: parseRate };
  return assignAll(assertInputType(schema.getType('MortalityInput')), json, assignments, reading);
}

export function basisInputOf(api: Api, flags: BasisFlags): BasisInput {
  const { table } = flags;
  const mortality = table === undefined ? flags.mortality && mortalityOf(api, flags.mortality) : { table };
  return coerceInput(api, 'BasisInput', fieldValues(BASIS_FIELDS, flags, { mortality }), ['basis']);
}
