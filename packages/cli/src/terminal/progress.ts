export interface ProgressLine {
  /** `share` is 0 to 1. */
  show(share: number, policies: number): void;
  clear(): void;
}

const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** One line on a terminal's standard error, redrawn in place. */
export function progressLine(): ProgressLine {
  let drawnAt = -Infinity;
  return {
    show(share, policies) {
      if (performance.now() - drawnAt < REDRAW_MS) return;
      drawnAt = performance.now();
      process.stderr.write(`${ERASE_LINE}${Math.floor(share * 100)}%, ${policies.toLocaleString('en-US')} policies`);
    },
    clear: () => void process.stderr.write(ERASE_LINE),
  };
}
