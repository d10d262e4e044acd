import { givenRates, InputError, MAX_AGE, type Plan, type Policy, type Schedule, valuePolicy } from '@cadangan/core';

/** The life's own, so that it also suits any basis among the options. */
const mortality = givenRates({ firstAge: 0, qx: [...Array(MAX_AGE).fill(0.001), 1] });

/** Long and short, large and small, of each common plan: whatever suits some policy should suit one of these. */
function* trialPolicies(): Generator<Policy> {
  for (const years of [MAX_AGE, 2]) {
    for (const sumInsured of [1e12, 1]) {
      for (const plan of ['ENDOWMENT', 'WHOLE_LIFE', 'TERM', 'PURE_ENDOWMENT'] satisfies Plan[]) {
        const [term, lives] = [plan === 'WHOLE_LIFE' ? null : years, [{ age: 0, mortality }]];
        yield valuePolicy({ plan, sumInsured, lives, term, grossPremium: sumInsured / 50, basis: { interest: 0.05 } });
      }
    }
  }
}

/**
 * A method checks its options against the policy at hand. Before a whole portfolio is valued, this refuses an option
 * that would fail every policy alike. `depth` is the length of the path that leads to the options.
 */
export function tryOptions(apply: (policy: Policy) => Schedule, depth: number): void {
  let first: InputError | undefined;
  for (const policy of trialPolicies()) {
    try {
      apply(policy);
      return;
    } catch (error) {
      const blamesOption = error instanceof InputError && error.issues.every(({ path }) => path.length > depth);
      if (!blamesOption) return;
      first ??= error;
    }
  }
  throw first;
}
