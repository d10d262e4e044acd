import { readdir, readFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { builtInTables, givenRates, type Mortality } from '@cadangan/core';
import type { ServedTable } from '@cadangan/schema';
import { StartupError } from './startup-error.ts';

const SETS: Readonly<Record<string, keyof Mortality>> = { qx: 'unisex', male: 'MALE', female: 'FEMALE' };

/** Reads `age,qx` or `age,male,female`. */
function readCleanCsv(text: string): Mortality {
  const [header, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const firstAge = Number(rows[0][0]);
  if (rows.some(([age], index) => Number(age) !== firstAge + index)) throw new Error('its ages are not consecutive.');
  const sets = header.slice(1).map((name, index) => {
    if (!SETS[name]) throw new Error(`"${name}" is not qx, male or female.`);
    const qx = rows.map((row) => Number.parseFloat(row[index + 1]));
    while (Number.isNaN(qx.at(-1))) qx.pop();
    return [SETS[name], givenRates({ firstAge, qx }).unisex];
  });
  return Object.fromEntries(sets);
}

/** The built-in tables, and one for each file in these folders, under the file's stem. */
export async function loadTables(folders: readonly string[]): Promise<ServedTable[]> {
  const tables: ServedTable[] = builtInTables.map((table) => ({ ...table, origin: 'BUILT_IN', notes: [] }));
  for (const folder of folders) {
    const files = await readdir(folder).catch((error: Error) => {
      throw new StartupError(`--tables ${folder}: ${error.message}`);
    });
    for (const file of files.sort()) {
      const id = parse(file).name;
      try {
        if (tables.some((table) => table.id === id)) throw new Error(`there is already a table with the id ${id}.`);
        const mortality = readCleanCsv(await readFile(join(folder, file), 'utf8'));
        tables.push({ ...mortality, id, name: id, origin: 'FOLDER', notes: [] });
      } catch (error) {
        throw new StartupError(`${join(folder, file)}: ${(error as Error).message}`);
      }
    }
  }
  return tables;
}
