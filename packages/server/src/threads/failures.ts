// An error would lose its class, and all but its message and stack, on the way to another thread.
import { InputError, type Issue, type Note } from '@cadangan/core';
import { GraphQLError, type GraphQLErrorExtensions } from 'graphql';

type Failure =
  | { readonly issues: readonly Issue[] }
  | { readonly message: string; readonly extensions: GraphQLErrorExtensions }
  | { readonly fault: Pick<NodeJS.ErrnoException, 'name' | 'message' | 'stack' | 'code'> };

/** What some work gave, or else how it failed. */
export type Outcome<Value> = Value | { readonly threadFailure: Failure };

function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return { issues: error.issues };
  if (error instanceof GraphQLError) return { message: error.message, extensions: { ...error.extensions } };
  const { name, message, stack, code }: NodeJS.ErrnoException = error instanceof Error ? error : new Error(`${error}`);
  return { fault: { name, message, stack, code } };
}

/** Runs `work`, and never rejects. */
export async function outcomeOf<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return await work();
  } catch (error) {
    return { threadFailure: failureOf(error) };
  }
}

/** On the other thread: returns what the work returned, or throws what it threw. */
export function settle<Value>(outcome: Outcome<Value>): Value {
  if (typeof outcome !== 'object' || outcome === null || !('threadFailure' in outcome)) return outcome;
  const failure = outcome.threadFailure;
  if ('issues' in failure) throw new InputError(failure.issues);
  if ('extensions' in failure) throw new GraphQLError(failure.message, { extensions: failure.extensions });
  throw Object.assign(new Error(), failure.fault);
}

const OUT_OF_MEMORY: Note = {
  code: 'OUT_OF_MEMORY',
  message: {
    en: 'This took more memory than a thread may have, and was stopped. Ask for less at a time, or look for a fault in the method’s plugin.',
    id: 'Pekerjaan ini memerlukan memori melebihi jatah satu thread, sehingga dihentikan. Minta lebih sedikit dalam sekali jalan, atau periksa plugin metodenya.',
  },
};

/** A client is shown it as it is, and a valuation keeps its `note`. */
export class OutOfMemory extends GraphQLError {
  readonly note: Note = OUT_OF_MEMORY;

  constructor() {
    const { code, message } = OUT_OF_MEMORY;
    super(message.en, { extensions: { code, translations: { id: message.id } } });
  }
}
