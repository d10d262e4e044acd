import { readdir, stat } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { builtInTables, InputError } from '@cadangan/core';
import { readTable } from '@cadangan/files';
import type { ServedTable } from '@cadangan/schema';
import { StartupError, systemFault } from './startup-error.ts';

/** Hidden files, the lock file of a workbook that is open in Excel, and what Windows leaves in folders. */
const NOT_THE_USERS = /^(\.|~\$|desktop\.ini$|thumbs\.db$)/i;

interface Log {
  warn(message: string): void;
}

async function tableIn(path: string, id: string, log: Log): Promise<ServedTable> {
  try {
    const { mortality, name, source, notes } = await readTable({ path });
    for (const { message, warning } of notes) if (warning) log.warn(`${path}: ${message.en}`);
    return { ...mortality, id, name: name ?? id, source: source ?? undefined, origin: 'FOLDER', notes };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ message, choices }] = error.issues;
    const remedy = choices
      ? '\n--tables takes no options. Give them to `cadangan table FILE`, and put its output in the folder.'
      : '';
    throw new StartupError(`${path}: ${message.en}${remedy}`);
  }
}

async function addFolder(folder: string, tables: ServedTable[], log: Log): Promise<void> {
  for (const file of (await readdir(folder)).sort()) {
    const [path, id] = [join(folder, file), parse(file).name];
    if (NOT_THE_USERS.test(file) || (await stat(path).catch(systemFault(path))).isDirectory()) continue;
    if (tables.some((table) => table.id === id)) {
      throw new StartupError(`${path}: there is already a table with the id ${id}. Rename the file.`);
    }
    tables.push(await tableIn(path, id, log).catch(systemFault(path)));
  }
}

/** The built-in tables, and one for each file in these folders, under the file's stem. Their warnings go to `log`. */
export async function loadTables(folders: readonly string[], log: Log): Promise<ServedTable[]> {
  const tables: ServedTable[] = builtInTables.map((table) => ({ ...table, origin: 'BUILT_IN', notes: [] }));
  for (const folder of folders) await addFolder(folder, tables, log).catch(systemFault(`--tables ${folder}`));
  return tables;
}
