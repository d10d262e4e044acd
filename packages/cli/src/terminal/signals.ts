const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Past this, a stop that hangs is given up. */
const PATIENCE_MS = 15_000;

/** Resolves when the process is told to stop. Repeats are ignored, since npm passes on the Ctrl-C that we also get. */
export function untilSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    for (const signal of SIGNALS) {
      process.on(signal, () => {
        setTimeout(() => process.exit(1), PATIENCE_MS).unref();
        resolve(signal);
      });
    }
  });
}
