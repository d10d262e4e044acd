import { InputError } from '@cadangan/core';
import { pairTables, type ReadTable, readTable, tableAsCsv } from '@cadangan/files';
import { Command } from 'commander';
import { addReadFlags, parseCount, type ReadFlags, readOptionsOf, refusalOfFile } from '../flags/read-flags.ts';
import { withInputFile } from '../terminal/input-file.ts';

interface TableFlags extends ReadFlags {
  readonly femaleFile?: string;
}

async function tableIn(file: string, { femaleFile, ...flags }: TableFlags): Promise<ReadTable> {
  const read = (name: string): Promise<ReadTable> =>
    withInputFile(name, (path) => readTable({ path }, readOptionsOf(flags)));
  if (femaleFile === undefined) return read(file);
  const [male, female] = [await read(file), await read(femaleFile)];
  try {
    return pairTables(male, female);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ path, message }] = error.issues;
    throw refusalOfFile(path[0] === 'source' ? file : femaleFile, new InputError([{ path: [], message }]));
  }
}

async function table(file: string, flags: TableFlags): Promise<void> {
  const { mortality, notes } = await tableIn(file, flags);
  process.stdout.write(tableAsCsv(mortality));
  for (const { message, warning } of notes) console.error(`${warning ? 'warning' : 'note'}: ${message.en}`);
}

const EXAMPLES = `
The fields of --column are age, qx, male, female, lx, maleLx, femaleLx, year and sex.

Examples:
  See how a file is read:
    cadangan table tmi-2011.xlsx

  One year of a file that stacks calendar years, saved where --tables finds it:
    cadangan table life-tables.txt --year 2019 > tables/population-2019.csv

  One table from the Society of Actuaries' files for each sex:
    cadangan table male.xml --female-file female.xml > tables/cso-2001.csv

  Columns with names of your own:
    cadangan table study.xlsx --sheet Final --column "male=Basis A" --column "female=Basis B"`;

export const tableCommand = addReadFlags(new Command('table'))
  .description('print a mortality table as it is read: clean CSV, with notes on standard error')
  .argument('<file>', 'CSV, text, XLSX or XTbML; - for standard input')
  .option('--female-file <file>', 'the female rates; <file> then holds the male ones')
  .option('--year <year>', 'for a file that stacks calendar years', parseCount)
  .addHelpText('after', EXAMPLES)
  .action(table);
