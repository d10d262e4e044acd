// What some tests need and some machines lack: `test('…', needs(SH, SIGNALS), () => …)`, and likewise `describe`.

export interface Need {
  /** Ends the sentence "These tests need …", with the remedy if there is one. */
  readonly what: string;
  readonly isMet: boolean;
}

const isPosix = process.platform !== 'win32';

export const SH: Need = { what: 'sh and the tools of Unix, which Windows lacks', isMet: isPosix };
export const SIGNALS: Need = { what: 'signals that a process can catch, which Windows lacks', isMet: isPosix };
export const SYMLINKS: Need = { what: 'symbolic links, which Windows keeps for administrators', isMet: isPosix };
export const FILE_MODES: Need = { what: 'the file modes of chmod, which Windows lacks', isMet: isPosix };
export const LINUX: Need = { what: 'Linux', isMet: process.platform === 'linux' };

const said = new Set<Need>();

/** Options that skip a test or a group, and say why. CI on Linux skips nothing, so there the test fails instead. */
export function needs(...all: readonly Need[]): { skip: boolean } {
  const unmet = process.env.CI && LINUX.isMet ? [] : all.filter(({ isMet }) => !isMet);
  for (const need of unmet) {
    if (!said.has(need)) console.warn(`Skipped: tests that need ${need.what}.`);
    said.add(need);
  }
  return { skip: unmet.length > 0 };
}
