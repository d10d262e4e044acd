import { on } from 'node:events';
import { MessageChannel } from 'node:worker_threads';
import { InputError, type Path } from '@cadangan/core';
import { type FileLimit, tooLarge } from '@cadangan/engine/file-limits';
import type { Limits } from '@cadangan/engine/limits';
import type { Preview, ReadTable } from '@cadangan/files';
import type { ImportPart } from '@cadangan/portfolio';
import { type FileKind, type FileSource, Upload } from '@cadangan/schema';
import type { FileToRead, tasks } from '../threads/entries/reader.ts';
import { Pool } from '../threads/pool.ts';

/** Later imports wait their turn, which bounds the memory that reading takes. */
const FILES_AT_A_TIME = 4;

const under = (path: Path, error: unknown): unknown => (error instanceof InputError ? error.under(path) : error);

/**
 * Reads files off the request thread. These threads are apart from those that value policies,
 * since one import can hold a thread for minutes. Aborting `signal` ends the thread.
 */
export class Readers {
  private readonly limits: Limits;
  private readonly pool = new Pool<typeof tasks>('reader', { maxThreads: FILES_AT_A_TIME, idleTimeout: 10_000 });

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
    return this.pool.run('table', this.fileOf(source, 'tableBytes', path), signal).catch((error) => {
      throw under(path, error);
    });
  }

  async preview(kind: FileKind, source: FileSource, signal: AbortSignal): Promise<Preview> {
    const file = this.fileOf(source, kind === 'TABLE' ? 'tableBytes' : 'portfolioBytes', ['source']);
    return this.pool.run('preview', { ...file, kind }, signal);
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
        .run('portfolio', { ...file, skipInvalid, port }, givenUp.signal)
        .catch((error: unknown) => givenUp.abort(under(['source'], error)));
      for await (const [message] of on(ours, 'message', { signal: givenUp.signal })) {
        const part: ImportPart = message;
        ours.postMessage('taken');
        isRead = !('records' in part);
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
    return this.pool.close();
  }
}
