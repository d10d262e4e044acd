// A thread that reads an uploaded file. It holds no database connection, so it can be ended at any moment.

import { once } from 'node:events';
import type { MessagePort } from 'node:worker_threads';
import {
  type FileContent,
  previewPortfolio,
  previewTable,
  type ReadOptions,
  readPortfolio,
  readTable,
} from '@cadangan/files';
import { importParts } from '@cadangan/portfolio';
import type { FileKind } from '@cadangan/schema';
import { serveTasks } from '../pool.ts';

export interface FileToRead {
  readonly content: FileContent;
  readonly options: ReadOptions;
}

export const tasks = {
  table: ({ content, options }: FileToRead) => readTable(content, options),

  preview: ({ content, options, kind }: FileToRead & { kind: FileKind }) =>
    (kind === 'TABLE' ? previewTable : previewPortfolio)(content, options),

  /** Posts the parts of an import, each when the last has been taken, so that reading never runs far ahead of storing. */
  async portfolio({ content, options, skipInvalid, port }: FileToRead & { skipInvalid: boolean; port: MessagePort }) {
    for await (const part of importParts(await readPortfolio(content, options), { skipInvalid })) {
      port.postMessage(part);
      await once(port, 'message');
    }
  },
};

export default serveTasks(tasks);
