import { InputError, type Path } from '../input-error.ts';
import { checkPolicy } from './check.ts';
import { checkLivesAndBasisKeys } from './keys.ts';
import { Policy } from './policy.ts';
import type { BasisInput } from './terms.ts';

/** Runs `work`, whose refusals speak of a `basis` that really stands at `path`. */
export function asBasisAt<Result>(path: Path, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A contract is sound by now, so an age that this table lacks is the basis's fault too.
    const issues = error.issues.map((issue) => ({
      ...issue,
      path: [...path, ...(issue.path[0] === 'basis' ? issue.path.slice(1) : ['mortality'])],
    }));
    throw new InputError(issues);
  }
}

/**
 * The same contract on another basis. A life keeps its own mortality and factor. `path` is the option that holds the
 * basis, for a refusal to point at.
 */
export function onBasis(policy: Policy, basis: BasisInput, path: Path = ['basis']): Policy {
  return asBasisAt(path, () => {
    checkLivesAndBasisKeys({ lives: [], basis });
    return new Policy(checkPolicy(policy.terms, basis));
  });
}
