import { ANNUITY_APPROXIMATIONS, type AnnuityApproximation, FRACTIONAL_AGES, type FractionalAge } from '@cadangan/core';
import { type Api, type BasisInput, coerceInput } from '@cadangan/schema';
import { type Command, Option } from 'commander';
import { assertInputType } from 'graphql';
import { type Assignment, assignAll, parseAssignment } from './assignments.ts';
import { choiceFlag, isJson, listOf, parseJson, parseRate } from './flags.ts';

interface MortalityFlag {
  readonly json?: unknown;
  readonly assignments: readonly Assignment[];
}

function parseMortality(text: string, earlier?: MortalityFlag): MortalityFlag {
  if (isJson(text)) return { json: parseJson(text), assignments: [] };
  return { ...earlier, assignments: [...(earlier?.assignments ?? []), parseAssignment(text)] };
}

export interface BasisFlags {
  readonly table?: string;
  readonly mortality?: MortalityFlag;
  readonly interest: number;
  readonly interestByYear?: number[];
  readonly fractionalAge?: FractionalAge;
  readonly annuityApproximation?: AnnuityApproximation;
  readonly extrapolate?: boolean;
}

export function addBasisFlags(command: Command): Command {
  return command
    .option('--table <id>', 'the mortality table, such as tmi-2019')
    .addOption(
      new Option(
        '--mortality <name=value>',
        'a law or rates in place of a table, such as gompertz.b=0.0003; repeat for each parameter, or give a MortalityInput as JSON',
      )
        .argParser(parseMortality)
        .conflicts('table'),
    )
    .requiredOption('--interest <rate>', 'the yearly interest rate: 0.05 or 5%', parseRate)
    .option('--interest-by-year <rates>', 'rates of the first policy years, with commas between', listOf(parseRate))
    .addOption(choiceFlag('--fractional-age <assumption>', 'deaths within a year', FRACTIONAL_AGES))
    .addOption(choiceFlag('--annuity-approximation <way>', 'premiums paid within a year', ANNUITY_APPROXIMATIONS))
    .option('--extrapolate', 'stretch the Balducci formula over the whole term, as some papers do');
}

function mortalityOf({ schema }: Api, { json, assignments }: MortalityFlag): unknown {
  const reading = { flag: '--mortality', path: ['basis', 'mortality'], parseFloat: parseRate };
  return assignAll(assertInputType(schema.getType('MortalityInput')), json, assignments, reading);
}

export function basisInputOf(api: Api, flags: BasisFlags): BasisInput {
  const { table, interest, interestByYear, fractionalAge, annuityApproximation, extrapolate } = flags;
  const mortality = table === undefined ? flags.mortality && mortalityOf(api, flags.mortality) : { table };
  return coerceInput(
    api,
    'BasisInput',
    { mortality, interest, interestByYear, fractionalAge, annuityApproximation, extrapolate },
    ['basis'],
  );
}
