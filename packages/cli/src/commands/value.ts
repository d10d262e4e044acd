import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import {
  BENEFIT_TIMINGS,
  type BenefitTiming,
  type Contents,
  InputError,
  type Interim,
  type IsoDate,
  isIsoDate,
  type ValuationSettings,
} from '@cadangan/core';
import { readPortfolio } from '@cadangan/files';
import { BATCHES_ELSEWHERE, contentsOf, FileValuation, needsContents, settingsFor } from '@cadangan/portfolio/valuing';
import { type Api, checkSettings, fixedTables, Tables, valuerFor } from '@cadangan/schema';
import { loadApi } from '@cadangan/server/plugins';
import { StartupError } from '@cadangan/server/startup-error';
import { loadTables } from '@cadangan/server/table-folders';
import { type Threads, valuingThreads } from '@cadangan/server/threads/threads';
import { Command, InvalidArgumentError } from 'commander';
import { addBasisFlags, type BasisFlags, basisInputOf, hasBasisFlags } from '../flags/basis-flags.ts';
import { type CommonFlags, choiceFlag, interimFlag, languageFlag } from '../flags/flags.ts';
import { lastMethodInputOf, type MethodFlags, methodFlag, optionFlag } from '../flags/method-flags.ts';
import { addReadFlags, type ReadFlags, readOptionsOf } from '../flags/read-flags.ts';
import { readSettingsFile, type SettingsFile } from '../flags/settings-file.ts';
import { withInputFile } from '../terminal/input-file.ts';
import { terminalLog } from '../terminal/notes.ts';
import { refuseOverwriting } from '../terminal/output-file.ts';
import { describeRefusal } from '../terminal/refusals.ts';
import { type OutputFlags, writeValuation } from './value-output.ts';

interface ValueFlags extends CommonFlags, BasisFlags, MethodFlags, ReadFlags, OutputFlags {
  readonly date: IsoDate;
  readonly interim?: Interim;
  readonly benefitTiming?: BenefitTiming;
  readonly settings?: string;
}

function parseDate(text: string): IsoDate {
  if (isIsoDate(text)) return text;
  throw new InvalidArgumentError('Write a date that exists as YYYY-MM-DD, as in 2025-12-31.');
}

/** Without this, the effect of a flag on the total would be understated unseen. */
function warnOfOwn(part: 'basis' | 'method' | 'benefitTiming', { products }: SettingsFile): void {
  const names = (products ?? []).filter((product) => product[part]).map(({ name }) => JSON.stringify(name));
  if (names.length > 0) terminalLog.warn(`Flags do not reach a product with its own ${part}: ${names.join(', ')}.`);
}

async function settingsOf(api: Api, flags: ValueFlags, file: SettingsFile): Promise<ValuationSettings> {
  const tables = new Tables(fixedTables(await loadTables(flags.tables ?? [], terminalLog)));
  const basis = basisInputOf(api, flags, file.basis);
  if (!basis.mortality)
    throw new StartupError('Give a mortality table with --table, such as tmi-2019, or a law with --mortality.');
  const { date, interim = file.interim, benefitTiming = file.benefitTiming } = flags;
  const method = lastMethodInputOf(api, flags, file.method);
  if (hasBasisFlags(api, flags)) warnOfOwn('basis', file);
  if (flags.method ?? flags.option) warnOfOwn('method', file);
  if (flags.benefitTiming) warnOfOwn('benefitTiming', file);
  return (await checkSettings({ ...file, date, basis, method, interim, benefitTiming }, api.methods, tables)).settings;
}

/** What is wrong here is in the settings, and so is not put under the name of the file of policies. */
function settledFor(contents: Contents, settings: ValuationSettings): ValuationSettings {
  try {
    return settingsFor(contents, settings);
  } catch (error) {
    throw error instanceof InputError ? new StartupError(`--settings: ${describeRefusal(error, valueCommand)}`) : error;
  }
}

async function value(file: string, flags: ValueFlags): Promise<void> {
  const { output, plugin: plugins = [] } = flags;
  const api = await loadApi(plugins, terminalLog);
  const given = flags.settings === undefined ? {} : await readSettingsFile(api, flags.settings);
  const checked = await settingsOf(api, flags, given);
  const options = readOptionsOf(flags, undefined, given.source);
  if (output !== undefined) await refuseOverwriting(file, output);
  await withInputFile(file, async (path) => {
    const read = (): ReturnType<typeof readPortfolio> => readPortfolio({ path }, options);
    const settings = needsContents(checked) ? settledFor(await contentsOf(await read()), checked) : checked;
    // Reading and writing take half the time, so one more thread is all that helps.
    let thread: Threads | undefined;
    const asJson = JSON.stringify(settings);
    const valuation = new FileValuation({
      valuer: valuerFor(api.methods, settings),
      keepsPolicies: flags.detail,
      elsewhere:
        availableParallelism() > 1
          ? (policies) => {
              thread ??= valuingThreads(plugins, { maxThreads: 1, concurrentTasksPerWorker: BATCHES_ELSEWHERE });
              return thread.run('valuePacked', { settings: asJson, policies });
            }
          : undefined,
    });
    const reader = await read();
    const rows = valuation.rows(reader, (contents) => needsContents(checked) || settledFor(contents, settings));
    const about = { name: basename(file), settings, methods: api.methods.words };
    await writeValuation({ valuation, reader, rows, about }, flags).finally(() => thread?.close());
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

  A month-end, with products and currencies in a file of settings:
    cadangan value polis.xlsx --date 2025-11-30 --settings asumsi.yaml --detail --output november.xlsx

  From a pipe, settling what the file leaves open:
    gunzip -c polis.csv.gz | cadangan value - --date 2025-12-31 --table sult --interest 5% --method netLevel --date-order day-first --column "sumInsured=Nilai Polis"`;

export const valueCommand = new Command('value')
  .description('value a file of policies at a date, and store nothing')
  .argument('<file>', 'CSV, text or XLSX, with a policy in each row; - for standard input')
  .requiredOption('--date <date>', 'the valuation date, as YYYY-MM-DD', parseDate);

addBasisFlags(valueCommand)
  .addOption(methodFlag('a method, or a MethodInput as JSON'))
  .addOption(optionFlag(valueCommand))
  .addOption(interimFlag())
  .addOption(choiceFlag('--benefit-timing <choice>', 'when a death benefit is paid', BENEFIT_TIMINGS))
  .option(
    '--settings <file>',
    'JSON or YAML with source, basis, method, interim, benefitTiming, products and exchangeRates; flags override it',
  )
  .option('--output <file>', 'write the results there, whole or not at all; XLSX if its name ends in .xlsx')
  .option(
    '--detail',
    'add each policy’s product, plan, sum, count, currency and premiums; a workbook also gets a summary',
  )
  .addOption(languageFlag('of a file with --detail'));

addReadFlags(valueCommand)
  .addOption(choiceFlag('--date-order <order>', 'for dates such as 03/04/2020', ['DAY_FIRST', 'MONTH_FIRST']))
  .addHelpText('after', EXAMPLES)
  .action(value);
