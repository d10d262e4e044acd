// The tasks of a thread that reads an uploaded file. It holds no database connection, so it can be ended at any moment.
import { once } from 'node:events';
import type { MessagePort } from 'node:worker_threads';
import { InputError, type Issue } from '@cadangan/core';
import { type FileContent, type ReadOptions, type ReadTable, readPortfolio, readTable } from '@cadangan/files';
import { importParts } from '@cadangan/portfolio';

export interface FileToRead {
  readonly content: FileContent;
  readonly options: ReadOptions;
}

/** An `InputError` would lose its issues on the way out of a thread. */
export interface Refusal {
  readonly issues: readonly Issue[];
}

function refusalOf(error: unknown): Refusal {
  if (error instanceof InputError) return { issues: error.issues };
  throw error;
}

export function table({ content, options }: FileToRead): Promise<ReadTable | Refusal> {
  return readTable(content, options).catch(refusalOf);
}

/** Posts the parts of an import, each when the last has been taken, so that reading never runs far ahead of storing. */
export async function portfolio(task: FileToRead & { skipInvalid: boolean; port: MessagePort }): Promise<void> {
  const { content, options, skipInvalid, port } = task;
  try {
    for await (const part of importParts(await readPortfolio(content, options), { skipInvalid })) {
      port.postMessage(part);
      await once(port, 'message');
    }
  } catch (error) {
    port.postMessage(refusalOf(error));
  }
}
