import { execFile, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { folderWith } from '../../cli/tests/command-line.ts';

const has = (program, flag) => spawnSync(program, [flag]).status === 0;

export const LIBREOFFICE = { what: 'LibreOffice, with soffice on PATH', isMet: has('soffice', '--version') };
export const PDFTOTEXT = { what: 'pdftotext, from Poppler', isMet: has('pdftotext', '-v') };

/** Opens each file and saves it in the format `to`, in one run with a profile of its own. */
export async function converted(files: Uint8Array[], from: string, to: string) {
  const folder = folderWith();
  const names = files.map((_, at) => `${at}.${from}`);
  for (const [at, bytes] of files.entries()) writeFileSync(join(folder, names[at]), bytes);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  await promisify(execFile)('soffice', [profile, '--headless', '--convert-to', to, '--outdir', 'out', ...names], {
    cwd: folder,
  });
  return files.map((_, at) => readFileSync(join(folder, 'out', `${at}.${to}`)));
}

export const textOfPdf = (pdf: Buffer) => spawnSync('pdftotext', ['-', '-'], { input: pdf, encoding: 'utf8' }).stdout;
