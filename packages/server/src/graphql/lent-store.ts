// A query on another thread reads stored data through the main thread, which holds the only connections.
// So that thread can be ended at any moment, with no lock or transaction left open.
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { InputError, type Issue } from '@cadangan/core';
import type { Store } from '@cadangan/schema';
import { GraphQLError } from 'graphql';
import { downloadPathOf } from '../http/downloads.ts';

const READS = [
  'tables',
  'findTables',
  'portfolios',
  'portfolio',
  'policies',
  'rejected',
  'valuations',
  'valuation',
  'results',
] as const;

interface Call {
  readonly serial: number;
  readonly read: (typeof READS)[number];
  readonly args: unknown[];
}

interface Reply {
  readonly serial: number;
  readonly value?: unknown;
  readonly failure?: Failure;
}

/** An error would lose all but its message on the way to another thread. */
type Failure = { readonly issues: readonly Issue[] } | { readonly message: string; readonly code?: unknown };

function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return { issues: error.issues };
  if (error instanceof GraphQLError) return { message: error.message, code: error.extensions.code };
  return { message: String(error) };
}

function errorOf(failure: Failure): Error {
  if ('issues' in failure) return new InputError(failure.issues);
  const { message, code } = failure;
  return code ? new GraphQLError(message, { extensions: { code } }) : new Error(message);
}

/** A port to give to `borrowStore` on another thread, and a way to take the store back. */
export function lendStore(store: Store): { port: MessagePort; close(): void } {
  const { port1: near, port2: port } = new MessageChannel();
  near.on('message', async ({ serial, read, args }: Call) => {
    try {
      near.postMessage({ serial, value: await Reflect.apply(store[read], store, args) } satisfies Reply);
    } catch (error) {
      near.postMessage({ serial, failure: failureOf(error) } satisfies Reply);
    }
  });
  return { port, close: () => near.close() };
}

/** The part of a store that queries use. */
export function borrowStore(port: MessagePort): Store {
  const waiting: ((reply: Reply) => void)[] = [];
  port.on('message', (reply: Reply) => waiting[reply.serial](reply));
  async function call(read: Call['read'], args: unknown[]): Promise<unknown> {
    const { value, failure } = await new Promise<Reply>((resolve) =>
      port.postMessage({ serial: waiting.push(resolve) - 1, read, args } satisfies Call),
    );
    if (failure) throw errorOf(failure);
    return value;
  }
  const reads = Object.fromEntries(READS.map((read) => [read, (...args: unknown[]) => call(read, args)]));
  return { ...reads, downloadPath: downloadPathOf } as Store;
}
