import { InputError } from '@cadangan/core';
import { pairTables, type ReadOptions, type ReadTable, readTable, tableAsCsv } from '@cadangan/files';
import { StartupError } from '@cadangan/server/startup-error';
import { Command } from 'commander';
import { parseNumber } from '../flags/flags.ts';
import { addReadFlags, parseCount, type ReadFlags, readOptionsOf, refusalOfFile } from '../flags/read-flags.ts';
import { withInputFile } from '../terminal/input-file.ts';
import { printNotes } from '../terminal/notes.ts';

interface TableFlags extends ReadFlags {
  readonly femaleFile?: string;
  readonly femaleSheet?: string;
}

async function tableIn(file: string, { femaleFile, femaleSheet, ...flags }: TableFlags): Promise<ReadTable> {
  if (femaleFile === undefined && femaleSheet !== undefined)
    throw new StartupError('--female-sheet needs --female-file, which may name the same workbook.');
  const read = (name: string, options: ReadOptions): Promise<ReadTable> =>
    withInputFile(name, (path) => readTable({ path }, options));
  const male = await read(file, readOptionsOf(flags));
  if (femaleFile === undefined) return male;
  const female = await read(femaleFile, readOptionsOf({ ...flags, sheet: femaleSheet }, { sheet: '--female-sheet' }));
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
  printNotes(notes);
}

const EXAMPLES = `
The fields of --column are age, qx, male, female, lx, maleLx, femaleLx, year and sex. Select rates are select1,
select2, ... by age at selection, or duration0, duration1, ... by attained age.

Examples:
  See how a file is read:
    cadangan table tmi-2011.xlsx

  One year of a file that stacks calendar years, saved where --tables finds it:
    cadangan table life-tables.txt --year 2019 > tables/population-2019.csv

  One table from the Society of Actuaries' files for each sex:
    cadangan table male.xml --female-file female.xml > tables/cso-2001.csv

  A sheet for each sex, in one workbook:
    cadangan table tmi.xlsx --sheet Pria --female-file tmi.xlsx --female-sheet Wanita

  Columns with names of your own:
    cadangan table study.xlsx --sheet Final --column "male=Basis A" --column "female=Basis B"`;

export const tableCommand = addReadFlags(new Command('table'))
  .description('print a mortality table as it is read: clean CSV, with notes on standard error')
  .argument('<file>', 'CSV, text, XLSX or XTbML; - for standard input')
  .option('--female-file <file>', 'the female rates; <file> then holds the male ones')
  .option('--female-sheet <name>', 'the worksheet of --female-file')
  .option('--first-age <age>', 'the age of the first row, for a file with no column of ages', parseNumber)
  .option('--year <year>', 'for a file that stacks calendar years', parseCount)
  .addHelpText('after', EXAMPLES)
  .action(table);
