import { setTimeout as sleep } from 'node:timers/promises';

export interface Repeated {
  /** Cuts the pause short. */
  wake(): void;
  /** Resolves once the round under way has ended. */
  stop(): Promise<void>;
}

/** Runs `work` now, and again after each pause. */
export function repeat(pauseMs: number, onError: (error: unknown) => void, work: () => Promise<void>): Repeated {
  let isStopped = false;
  let alarm = new AbortController();
  const rounds = (async () => {
    while (!isStopped) {
      alarm = new AbortController();
      await work().catch(onError);
      await sleep(pauseMs, undefined, { signal: alarm.signal }).catch(() => {});
    }
  })();
  return {
    wake: () => alarm.abort(),
    stop() {
      isStopped = true;
      alarm.abort();
      return rounds;
    },
  };
}
