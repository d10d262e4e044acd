/** A reason not to start that the user can mend. It is shown as one plain message, with no stack. */
export class StartupError extends Error {
  override readonly name = 'StartupError';
}

/** A handler that turns the system's refusal, such as a missing file or a full disk, into a plain message. */
export function systemFault(doing: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new StartupError(`${doing}: ${/^\w+: ([^,]+)/.exec(error.message)?.[1] ?? error.message}.`);
  };
}
