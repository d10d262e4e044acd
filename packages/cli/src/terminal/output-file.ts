import { randomBytes } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { open, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { StartupError, systemFault } from '@cadangan/server/startup-error';
import { withScratch } from './scratch.ts';

type Chunks = AsyncIterable<string | Uint8Array>;

/** False if the reader left before the end, as `head` does. */
export async function writeToStdout(chunks: Chunks): Promise<boolean> {
  for await (const chunk of chunks) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
      process.stdout.write(chunk, done),
    );
    if (error) return false;
  }
  return true;
}

export async function refuseOverwriting(input: string, output: string): Promise<void> {
  const [from, to] = await Promise.all(
    [input, output].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  if (from?.isFile() && from.ino === to?.ino && from.dev === to.dev) {
    throw new StartupError(`--output ${output} is the file that is being read; choose another name.`);
  }
}

async function replaceFile(output: string, chunks: Chunks): Promise<void> {
  const existing = await stat(output).catch(() => undefined);
  // A device or a named pipe cannot be replaced, and holds nothing that could be left half-written.
  if (existing && !existing.isFile()) return pipeline(chunks, createWriteStream(output));
  const target = existing ? await realpath(output) : output;
  const partial = join(dirname(target), `.${basename(target).slice(0, 60)}.${randomBytes(6).toString('hex')}.partial`);
  await withScratch(partial, async () => {
    const file = await open(partial, 'wx', existing?.mode);
    try {
      await writeFile(file, chunks);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(partial, target);
  });
}

/** `output` appears whole or stays as it was. */
export function writeWhole(output: string, chunks: Chunks): Promise<void> {
  return replaceFile(output, chunks).catch(systemFault(`Cannot write --output ${output}`));
}
