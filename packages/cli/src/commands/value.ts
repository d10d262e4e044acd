import {
  ExactSum,
  type Interim,
  type IsoDate,
  isIsoDate,
  POLICY_STATES,
  type PolicyResult,
  type PolicyState,
} from '@cadangan/core';
import { type PortfolioReader, readPortfolio, resultsAsCsv, resultsAsXlsx } from '@cadangan/files';
import { type Api, fixedTables, resolveBasis, Tables, tableIdsOf } from '@cadangan/schema';
import { loadApi } from '@cadangan/server/plugins';
import { StartupError } from '@cadangan/server/startup-error';
import { loadTables } from '@cadangan/server/table-folders';
import { type ValuationSettings, valuationRuleOf } from '@cadangan/server/valuation-rule';
import { Command, InvalidArgumentError } from 'commander';
import { addBasisFlags, type BasisFlags, basisInputOf } from '../flags/basis-flags.ts';
import { type CommonFlags, choiceFlag, interimFlag } from '../flags/flags.ts';
import { lastMethodInputOf, type MethodFlags, methodFlag, optionFlag } from '../flags/method-flags.ts';
import { addReadFlags, type ReadFlags, readOptionsOf } from '../flags/read-flags.ts';
import { withInputFile } from '../terminal/input-file.ts';
import { printNotes, terminalLog } from '../terminal/notes.ts';
import { refuseOverwriting, writeToStdout, writeWhole } from '../terminal/output-file.ts';
import { progressLine } from '../terminal/progress.ts';
import { valueBatches } from './value-batches.ts';

interface ValueFlags extends CommonFlags, BasisFlags, MethodFlags, ReadFlags {
  readonly date: IsoDate;
  readonly interim?: Interim;
  readonly output?: string;
}

interface Tally {
  readonly total: ExactSum;
  readonly counts: Record<PolicyState, number>;
  firstFailure?: PolicyResult;
}

/** What a shell reports for a program that wrote to a closed pipe. */
const PIPE_CLOSED = 141;

function parseDate(text: string): IsoDate {
  if (isIsoDate(text)) return text;
  throw new InvalidArgumentError('Write a date that exists as YYYY-MM-DD, as in 2025-12-31.');
}

async function settingsOf(api: Api, flags: ValueFlags): Promise<ValuationSettings> {
  const tables = await loadTables(flags.tables ?? [], terminalLog);
  const basis = basisInputOf(api, flags);
  if (!basis.mortality)
    throw new StartupError('Give a mortality table with --table, such as tmi-2019, or a law with --mortality.');
  const lookup = await new Tables(fixedTables(tables)).lookupFor(tableIdsOf([{ lives: [], basis }]));
  return {
    date: flags.date,
    basis: resolveBasis(basis, lookup),
    method: lastMethodInputOf(api, flags),
    interim: flags.interim ?? 'EXACT',
  };
}

async function* tallied(
  batches: AsyncIterable<PolicyResult[]>,
  reader: PortfolioReader,
  tally: Tally,
  showsProgress: boolean,
): AsyncIterable<PolicyResult[]> {
  const progress = showsProgress ? progressLine() : undefined;
  let count = 0;
  try {
    for await (const results of batches) {
      for (const result of results) {
        tally.counts[result.state]++;
        if (result.reserve !== null) tally.total.add(result.reserve);
        else if (result.error) tally.firstFailure ??= result;
      }
      count += results.length;
      progress?.show(reader.progress(), count);
      yield results;
    }
  } finally {
    progress?.clear();
  }
}

function report({ total, counts, firstFailure }: Tally, date: IsoDate): void {
  if (firstFailure) {
    const which =
      counts.FAILED === 1
        ? '1 policy FAILED, and is not in the total.'
        : `${counts.FAILED} policies FAILED, and are not in the total. The first:`;
    console.error(`error: ${which} ${JSON.stringify(firstFailure.policyId)}: ${firstFailure.error?.message.en}`);
  }
  const all = POLICY_STATES.reduce((sum, state) => sum + counts[state], 0);
  console.error(`Total reserve at ${date}: ${total.value}`);
  console.error(`Policies: ${all} (${POLICY_STATES.map((state) => `${counts[state]} ${state}`).join(', ')})`);
}

async function value(file: string, flags: ValueFlags): Promise<void> {
  const { output, plugin: plugins = [] } = flags;
  const api = await loadApi(plugins, terminalLog);
  const settings = await settingsOf(api, flags);
  const rule = valuationRuleOf(api, settings);
  if (output !== undefined) await refuseOverwriting(file, output);
  await withInputFile(file, async (path) => {
    const reader = await readPortfolio({ path }, readOptionsOf(flags));
    const tally: Tally = { total: new ExactSum(), counts: { IN_FORCE: 0, NOT_STARTED: 0, EXPIRED: 0, FAILED: 0 } };
    // Results that scroll down the same terminal are their own sign of progress.
    const results = tallied(
      valueBatches(reader, rule, { plugins, settings }),
      reader,
      tally,
      process.stderr.isTTY && (output !== undefined || !process.stdout.isTTY),
    );
    if (output !== undefined)
      await writeWhole(output, /\.xlsx$/i.test(output) ? resultsAsXlsx(results) : resultsAsCsv(results));
    else if (!(await writeToStdout(resultsAsCsv(results)))) {
      process.exitCode = PIPE_CLOSED;
      return;
    }
    printNotes(reader.notes());
    report(tally, flags.date);
    if (tally.counts.FAILED > 0) process.exitCode = 1;
  });
}

const EXAMPLES = `
Prints policyId,state,duration,reserve,error, a line for each row. Notes, the total and the counts by state go to
standard error. The exit status is 0 only if no line is FAILED.

The fields of --column are policyId, plan, sumInsured, issueDate, age, birthDate, sex, age2, birthDate2, sex2,
status, term, premiumTerm, premiumFrequency, endDate, duration, asAt, product, count, policyStatus, grossPremium,
installment and currency.

Examples:
  Year-end reserves under the Illinois method:
    cadangan value polis.xlsx --date 2025-12-31 --table tmi-2019 --interest 5% --method illinois

  A table of your own, a method with options, and a workbook for the results:
    cadangan value polis.csv --date 2025-12-31 --tables tables --table tmi-2011 --interest 0.0575 --method zillmer --option allowance.rate=0.025 --output cadangan.xlsx

  From a pipe, settling what the file leaves open:
    gunzip -c polis.csv.gz | cadangan value - --date 2025-12-31 --table sult --interest 5% --method netLevel --date-order day-first --column "sumInsured=Nilai Polis"`;

export const valueCommand = new Command('value')
  .description('value a file of policies at a date, and store nothing')
  .argument('<file>', 'CSV, text or XLSX, with a policy in each row; - for standard input')
  .requiredOption('--date <date>', 'the valuation date, as YYYY-MM-DD', parseDate);

addBasisFlags(valueCommand)
  .addOption(methodFlag('a method, or a MethodInput as JSON').makeOptionMandatory())
  .addOption(optionFlag(valueCommand))
  .addOption(interimFlag())
  .option('--output <file>', 'write the results there, whole or not at all; XLSX if its name ends in .xlsx');

addReadFlags(valueCommand)
  .addOption(choiceFlag('--date-order <order>', 'for dates such as 03/04/2020', ['DAY_FIRST', 'MONTH_FIRST']))
  .addHelpText('after', EXAMPLES)
  .action(value);
