import { Readable } from 'node:stream';
import { InputError, type Interim, type Schedule, STEPS, type Step, type Text, valuePolicy } from '@cadangan/core';
import { writeDocument } from '@cadangan/documents';
import { DEFAULT_METHOD } from '@cadangan/engine/methods';
import {
  type Api,
  basisResolver,
  fixedTables,
  listOwnFields,
  type Method,
  type MethodInput,
  readOwnFields,
  resolvePolicy,
  Tables,
  tableIdsOf,
} from '@cadangan/schema';
import { loadApi } from '@cadangan/server/plugins';
import { loadTables } from '@cadangan/server/table-folders';
import { Command, InvalidArgumentError, Option } from 'commander';
import { type CommonFlags, choiceFlag, interimFlag, languageFlag } from '../flags/flags.ts';
import { type MethodFlags, methodFlag, methodInputsOf, optionFlag } from '../flags/method-flags.ts';
import { addPolicyFlags, type PolicyFlags, policyInputOf } from '../flags/policy-flags.ts';
import { printNotes, terminalLog } from '../terminal/notes.ts';
import { writeWhole } from '../terminal/output-file.ts';
import { asCsv, asJson, asTable, type Column, type Report } from './reserve-report.ts';

interface ReserveFlags extends CommonFlags, PolicyFlags, MethodFlags {
  readonly step?: Step;
  readonly interim?: Interim;
  readonly csv?: boolean;
  readonly json?: boolean;
  readonly output?: string;
  readonly language: keyof Text;
}

/** Every method that can run with no options given. */
function methodsWithoutOptions({ methods }: Api): MethodInput[] {
  const ready = methods.all.filter(({ options }) => Object.values(options).every(({ required }) => !required));
  return ready.map(({ id }) => ({ [id]: {} }));
}

const NO_OWN_FIELDS: Column['own'] = { values: {}, fields: [] };

/** A field that fails costs a method its own fields, and not its reserves. */
async function ownFieldsOf({ schema }: Api, method: Method, schedule: Schedule): Promise<Column['own']> {
  try {
    const values = await readOwnFields(schema, { method, schedule });
    return { values, fields: listOwnFields(schema, method, values) };
  } catch (error) {
    terminalLog.warn(`${method.definition.name}: ${(error as Error).message}`);
    return NO_OWN_FIELDS;
  }
}

function parseOutput(path: string): string {
  if (/\.(xlsx|docx)$/i.test(path)) return path;
  throw new InvalidArgumentError('End its name in .xlsx for a workbook, or in .docx for a report.');
}

async function save(
  { policy, columns }: Report,
  output: string,
  { language, step, interim }: ReserveFlags,
): Promise<void> {
  const format = /\.docx$/i.test(output) ? 'DOCX' : 'XLSX';
  const { bytes } = await writeDocument({ format, cases: [{ policy, schedules: columns }], language, step, interim });
  await writeWhole(output, Readable.from([bytes]));
}

async function reserve(flags: ReserveFlags): Promise<void> {
  const [api, tables] = await Promise.all([
    loadApi(flags.plugin ?? [], terminalLog),
    loadTables(flags.tables ?? [], terminalLog),
  ]);
  const input = policyInputOf(api, flags);
  const served = new Tables(fixedTables(tables));
  const lookup = await served.lookupFor(tableIdsOf([input]));
  const policy = valuePolicy(resolvePolicy(input, lookup));

  const named = methodInputsOf(api, flags);
  const methods = named.length > 0 ? named : methodsWithoutOptions(api);
  const resolve = await basisResolver(api.methods.basesIn(methods), served);
  const columns: Column[] = [];
  for (const { method, apply } of methods.map((chosen) => api.methods.choose(chosen, ['method'], resolve))) {
    try {
      const schedule = apply(policy);
      columns.push({
        id: method.id,
        name: method.definition.name,
        schedule,
        rows: schedule.rows(flags.step, flags.interim),
        options: method.values,
        own: flags.csv ? NO_OWN_FIELDS : await ownFieldsOf(api, method, schedule),
      });
    } catch (error) {
      // A method that was not asked for by name need not suit the policy.
      if (flags.method || method.id === DEFAULT_METHOD || !(error instanceof InputError)) throw error;
      console.error(`note: ${method.definition.name} is left out. ${error.issues[0].message.en}`);
    }
  }

  const report: Report = { policy, columns };
  if (flags.output !== undefined) await save(report, flags.output, flags);
  else process.stdout.write(flags.json ? asJson(report) : flags.csv ? asCsv(report) : asTable(report));
  printNotes(policy.notes());
  for (const { name, schedule } of columns) printNotes(schedule.notes(), name);
}

const EXAMPLES = `
Examples:
  A couple's endowment, under every method that needs no options:
    cadangan reserve --plan endowment --sum-insured 100000000 --term 25 --life 35:male --life 32:female --table tmi-2019 --interest 5%

  Zillmer beside net level, as CSV:
    cadangan reserve --plan whole-life --sum-insured 1000 --life 40 --table sult --interest 0.05 --method netLevel --method zillmer --option allowance.rate=0.025 --csv

  Monthly premiums and monthly reserves under Gompertz's law, as JSON:
    cadangan reserve --plan term --sum-insured 50000000 --term 10 --life 27 --mortality gompertz.b=0.0003 --mortality gompertz.c=1.07 --interest 5.75% --premium-frequency monthly --method illinois --step month --json`;

export const reserveCommand = new Command('reserve').description(
  'value one policy, and print its reserves under several methods side by side',
);

addPolicyFlags(reserveCommand)
  .addOption(methodFlag('a method, or a MethodInput as JSON; repeatable (default: all that need no options)'))
  .addOption(optionFlag(reserveCommand))
  .addOption(choiceFlag('--step <step>', 'the time between rows', STEPS))
  .addOption(interimFlag())
  .addOption(new Option('--csv', 'print CSV, at full precision').conflicts('json'))
  .option('--json', 'print JSON, at full precision')
  .addOption(
    new Option('--output <file>', 'write a workbook with live formulas (.xlsx) or a Word report (.docx)')
      .argParser(parseOutput)
      .conflicts(['csv', 'json']),
  )
  .addOption(languageFlag('of that file'))
  .addHelpText('after', EXAMPLES)
  .action(reserve);
