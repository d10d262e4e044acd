// Each request's uploads have a temporary folder, named after the process so that a killed one's can be told apart.
import { mkdtempSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PREFIX = 'cadangan-upload-';
let hasMadeFolder = false;

export function makeUploadFolder(): string {
  hasMadeFolder = true;
  return mkdtempSync(join(tmpdir(), `${PREFIX}${process.pid}-`));
}

/** A folder that cannot be removed is another user's, or is left to the next start. */
export function removeUploadFolder(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true, maxRetries: 5 }).catch(() => {});
}

function isInUse(pid: number): boolean {
  // In a container, each start has the same id.
  if (pid === process.pid) return hasMadeFolder;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** Removes the uploads that killed processes left behind. */
export async function sweepUploadFolders(): Promise<void> {
  for (const name of await readdir(tmpdir()).catch(() => [])) {
    const pid = new RegExp(`^${PREFIX}([1-9]\\d*)-`).exec(name)?.[1];
    if (pid && !isInUse(Number(pid))) await removeUploadFolder(join(tmpdir(), name));
  }
}
