/** A reason not to start that the user can mend. It is shown as one plain message, with no stack. */
export class StartupError extends Error {
  override readonly name = 'StartupError';
}
