import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';
import { eventually } from '../../../portfolio/tests/samples.ts';
import { portfolioCsv } from './requests.ts';

const GATE_SUM = 777;

export const GATED_PLUGIN = ['--plugin', 'packages/server/tests/stored/gated-method.ts'];
export const GATED = { method: { gated: {} } };
export const GATED_COUNT = 7500;
/** Three chunks, with the policy that waits in the last. */
export const GATED_CSV = portfolioCsv(GATED_COUNT, (k) => (k === 7000 ? GATE_SUM : 1001 * 10 ** (k % 9) + k));

/** A process started with `launch` stops at that policy while the gate is shut. */
export function createGate() {
  const folder = mkdtempSync(join(tmpdir(), 'cadangan-gate-'));
  const file = join(folder, 'gate');
  return {
    launch: { args: GATED_PLUGIN, env: { GATE_FILE: file, GATE_SUM: String(GATE_SUM) } },
    shut() {
      rmSync(`${file}.reached`, { force: true });
      writeFileSync(file, '');
    },
    reached: () => eventually(() => expect(existsSync(`${file}.reached`)).toBe(true)),
    open: () => rmSync(file),
    remove: () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }),
  };
}
