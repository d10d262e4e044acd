// Where a policy's rates come from, when a formula or a model gives them: worked for a year or two, as examples.
import type { Policy } from '../policy/policy.ts';
import { lawLines } from './law-lines.ts';
import { modelLines } from './model-lines.ts';
import type { Working } from './working.ts';

/** For the first policy year, and for the one that starts at duration `t`. */
export function basisLines(policy: Policy, t: number): Working[] {
  const durations = t > 0 && t < policy.term ? [0, t] : [0];
  return [...durations.flatMap((duration) => lawLines(policy, duration)), ...modelLines(policy, durations)];
}
