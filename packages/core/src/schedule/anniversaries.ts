// The reserves at anniversaries, with whatever a method gave for them checked.
import type { Policy } from '../policy/policy.ts';
import type { PremiumRule } from '../policy/years.ts';
import type { OwnReserves } from './kinds.ts';

/** A reserve that is 0 by construction should read 0, not 3e-9. */
const roundingOf = (policy: Policy): number => Math.min(1e-13 * policy.netSinglePremium, 1e-9 * policy.sumInsured);

export function prospectiveReserves(policy: Policy, premium: PremiumRule): number[] {
  const reserves = policy.years.presentValues(1, premium, roundingOf(policy));
  // The recursion carries a premium that is no number, of any year, back to issue.
  if (!(Math.abs(reserves[0]) < Infinity)) rejectPremiums(policy, premium);
  if (policy.lastDuration < policy.term) reserves.pop();
  return reserves;
}

function rejectPremiums({ term }: Policy, premium: PremiumRule): never {
  for (let t = 0; t < term; t++) {
    if (!Number.isFinite(premium(t))) throw new RangeError(`The method's premium(${t}) is ${premium(t)}.`);
  }
  throw new RangeError("The method's premiums are too large to add up.");
}

/** A method's list of reserves, completed by the prospective ones, and whether it differs from those beyond rounding. */
export function listedReserves(
  policy: Policy,
  listed: readonly number[],
  prospective: readonly number[],
): { reserves: number[]; differs: boolean } {
  const reserves = [...prospective];
  const rounding = roundingOf(policy);
  const scale = Math.max(policy.sumInsured, policy.netSinglePremium);
  let differs = false;
  for (let t = 0; t < Math.min(listed.length, reserves.length); t++) {
    if (!Number.isFinite(listed[t])) throw new RangeError(`The method's reserves[${t}] is ${listed[t]}.`);
    reserves[t] = Math.abs(listed[t]) <= rounding ? 0 : listed[t];
    differs ||= Math.abs(listed[t] - prospective[t]) > 1e-8 * Math.max(scale, Math.abs(prospective[t]));
  }
  return { reserves, differs };
}

export function ownReserve({ reserve }: OwnReserves, duration: number): number {
  const value = reserve(duration);
  if (!Number.isFinite(value)) throw new RangeError(`The method's reserve at duration ${duration} is ${value}.`);
  return value + 0;
}
