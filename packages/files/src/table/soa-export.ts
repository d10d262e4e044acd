// The Society of Actuaries' CSV and Excel exports: labeled facts, then a grid for each table.
import { readYears } from '../cells/numbers.ts';
import { keyOf } from '../cells/words.ts';
import { isBlank, type Row, textOf } from '../sheets/sheet.ts';
import { emptySoaFile, emptySoaTable, type SoaFile } from './soa.ts';

const labelOf = ({ cells }: Row): string => keyOf(cells[0] ?? '');

export function isSoaExport(head: readonly Row[]): boolean {
  const labels = head.filter(({ cells }) => cells.length > 1).map(labelOf);
  return labels.includes('rowcolumn') && labels.some((label) => label === 'tablename' || label === 'tableidentity');
}

export function parseSoaExport(rows: readonly Row[]): SoaFile {
  const file = emptySoaFile();
  let table = emptySoaTable();
  let durations: number[] | undefined;
  for (const row of rows) {
    const [first = '', ...rest] = row.cells;
    const [label, text] = [labelOf(row), textOf(rest[0])];
    const age = readYears(first);
    if (durations && age !== undefined) {
      const width = Math.max(durations.length, rest.findLastIndex((cell) => !isBlank(cell)) + 1);
      // A value beyond the last heading gets no duration, and so is refused.
      for (let at = 0; at < width; at++)
        table.cells.push({ keys: [age, durations[at] ?? Number.NaN], value: rest[at] ?? '' });
    } else if (label === 'table') [table, durations] = [emptySoaTable(), undefined];
    else if (label === 'tablename') file.name = text;
    else if (label === 'tableidentity') file.identity = text;
    else if (label === 'contenttype') file.contentType = text;
    else if (label === 'tabledescription') table.description = text;
    else if (label === 'scalingfactor') table.scalingFactor = text;
    else if (label === 'rowcolumnifapplicableaxisname') table.axes = rest.map(textOf).filter(Boolean);
    else if (label === 'rowcolumn') {
      durations = rest.filter((cell) => !isBlank(cell)).map((cell) => readYears(cell) ?? Number.NaN);
      table = { ...table, cells: [] };
      file.tables.push(table);
    }
  }
  return file;
}
