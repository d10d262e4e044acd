import { createReadStream, createWriteStream } from 'node:fs';
import { access, constants, mkdtemp, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '@cadangan/core';
import { StartupError, systemFault } from '@cadangan/server/startup-error';
import { refusalOfFile } from '../flags/read-flags.ts';
import { withScratch } from './scratch.ts';

async function isRegular(file: string): Promise<boolean> {
  const stats = await stat(file);
  if (stats.isDirectory()) throw new StartupError(`${file} is a folder; name a file in it.`);
  await access(file, constants.R_OK);
  return stats.isFile();
}

/**
 * Runs `work` on a command's FILE. A pipe, or `-` for standard input, is copied to a temporary file first, since a
 * column's style can show in its last row and a workbook's index is at its end.
 */
export async function withInputFile<Result>(file: string, work: (path: string) => Promise<Result>): Promise<Result> {
  const isStdin = file === '-' || file === '/dev/stdin';
  const name = isStdin ? 'standard input' : file;
  const run = (path: string): Promise<Result> =>
    work(path).catch((error) => Promise.reject(error instanceof InputError ? refusalOfFile(name, error) : error));
  if (!isStdin && (await isRegular(file).catch(systemFault(`Cannot read ${file}`)))) return run(file);

  const cannotCopy = systemFault(`Cannot copy ${name} to ${tmpdir()}`);
  const folder = await mkdtemp(join(tmpdir(), 'cadangan-')).catch(cannotCopy);
  return withScratch(folder, async () => {
    const copy = join(folder, 'input');
    await pipeline(isStdin ? process.stdin : createReadStream(file), createWriteStream(copy)).catch(cannotCopy);
    return run(copy);
  });
}
