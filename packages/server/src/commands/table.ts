import { readTable, tableAsCsv } from '@cadangan/files';
import { Command } from 'commander';
import { withInputFile } from './input-file.ts';
import { addReadFlags, parseCount, type ReadFlags, readOptionsOf } from './read-flags.ts';

async function table(file: string, flags: ReadFlags): Promise<void> {
  const { mortality, notes } = await withInputFile(file, (path) => readTable({ path }, readOptionsOf(flags)));
  process.stdout.write(tableAsCsv(mortality));
  for (const { message } of notes) console.error(`note: ${message.en}`);
}

const EXAMPLES = `
The fields of --column are age, qx, male, female, lx, maleLx, femaleLx, year and sex.

Examples:
  See how a file is read:
    cadangan table tmi-2011.xlsx

  One year of a file that stacks calendar years, saved where --tables finds it:
    cadangan table life-tables.txt --year 2019 > tables/population-2019.csv

  Columns with names of your own:
    cadangan table study.xlsx --sheet Final --column "male=Basis A" --column "female=Basis B"`;

export const tableCommand = addReadFlags(new Command('table'))
  .description('print a mortality table as it is read: clean CSV, with notes on standard error')
  .argument('<file>', 'CSV, text, XLSX or XTbML; - for standard input')
  .option('--year <year>', 'for a file that stacks calendar years', parseCount)
  .addHelpText('after', EXAMPLES)
  .action(table);
