import { on } from 'node:events';
import { MessageChannel } from 'node:worker_threads';
import { InputError, type Path } from '@cadangan/core';
import type { Limits } from '@cadangan/engine/limits';
import type { ReadTable } from '@cadangan/files';
import type { ImportPart } from '@cadangan/portfolio';
import { type FileSource, Upload } from '@cadangan/schema';
import { Piscina } from 'piscina';
import type { FileToRead, Refusal } from '../threads/entries/reader.ts';
import { type FileLimit, tooLarge } from './file-limits.ts';

/** Later imports wait their turn, which bounds the memory that reading takes. */
const FILES_AT_A_TIME = 4;

/**
 * Reads files off the request thread. These threads are apart from those that value policies,
 * since one import can hold a thread for minutes. Aborting `signal` ends the thread.
 */
export class Readers {
  private readonly limits: Limits;
  private readonly pool = new Piscina({
    filename: new URL('./reader.js', import.meta.url).href,
    minThreads: 0,
    maxThreads: FILES_AT_A_TIME,
    idleTimeout: 10_000,
  });

  constructor(limits: Limits) {
    this.limits = limits;
  }

  private fileOf({ content, options }: FileSource, limit: FileLimit, path: Path): FileToRead {
    const isUpload = content instanceof Upload;
    const size = isUpload ? content.size : Buffer.byteLength(content.text);
    if (size > this.limits[limit]) throw tooLarge(this.limits, limit).under([...path, isUpload ? 'file' : 'text']);
    return {
      content: isUpload ? { path: content.path } : content,
      options: { ...options, maxUnpackedBytes: this.limits.unpackedBytes },
    };
  }

  /** `path` leads to `source` among the mutation's arguments. */
  async table(source: FileSource, path: Path, signal: AbortSignal): Promise<ReadTable> {
    const read: ReadTable | Refusal = await this.pool
      .run(this.fileOf(source, 'tableBytes', path), { name: 'table', signal })
      .finally(() => signal.throwIfAborted());
    if ('issues' in read) throw new InputError(read.issues).under(path);
    return read;
  }

  async *portfolio(source: FileSource, skipInvalid: boolean, signal: AbortSignal): AsyncGenerator<ImportPart> {
    const file = this.fileOf(source, 'portfolioBytes', ['source']);
    const { port1: ours, port2: port } = new MessageChannel();
    const givenUp = new AbortController();
    const giveUp = (): void => givenUp.abort(signal.reason);
    let isRead = false;
    signal.addEventListener('abort', giveUp);
    try {
      signal.throwIfAborted();
      this.pool
        .run({ ...file, skipInvalid, port }, { name: 'portfolio', transferList: [port], signal: givenUp.signal })
        .catch((error: unknown) => givenUp.abort(error));
      for await (const [message] of on(ours, 'message', { signal: givenUp.signal })) {
        const part: ImportPart | Refusal = message;
        ours.postMessage('taken');
        isRead = !('records' in part);
        if ('issues' in part) throw new InputError(part.issues).under(['source']);
        yield part;
        if (isRead) return;
      }
    } catch (error) {
      givenUp.signal.throwIfAborted();
      throw error;
    } finally {
      signal.removeEventListener('abort', giveUp);
      if (!isRead) givenUp.abort();
      ours.close();
    }
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
