import { InputError, type Policy, type Schedule } from '@cadangan/core';
import { coerceInput, createApi, type MethodInput, type PolicyInput, resolveBasis } from '@cadangan/schema';
import type { MethodDefinition } from '@cadangan/schema/plugin';
import fc from 'fast-check';
import { fieldsHaveValues } from './fields.ts';
import {
  formulasGiveTheCashFlows,
  notesSpeakBothLanguages,
  premiumsAreWorthTheBenefits,
  reserveIsItsCashFlows,
  reservesAreProspective,
  reservesScaleWithTheSum,
  steadyGrowthIsTrue,
  workingsAreTrue,
} from './laws.ts';
import { builtInTable, policies, scaled, valueOnBuiltInTables } from './policies.ts';

type OptionsInput = Readonly<Record<string, unknown>>;

export interface CheckSettings {
  /** The method's options, as in a query. Give a function where they depend on the policy, as money does. */
  readonly options?: OptionsInput | ((policy: Policy) => OptionsInput);
  /** For a method meant for some policies only: whether this is one. Others are drawn in place of the rest. */
  readonly only?: (policy: Policy) => boolean;
  /** False for a method whose premiums need not be worth the benefits, such as a gross premium valuation. */
  readonly equivalence?: boolean;
  /** A law of your own, tried on the same schedules. Throw to fail. */
  readonly also?: (schedule: Schedule) => void;
  /** The number of policies; 150 by default. */
  readonly runs?: number;
  readonly seed?: number;
}

/** How many of the policies the method valued, and how many it refused. */
export interface CheckReport {
  readonly valued: number;
  readonly refused: number;
}

/**
 * Holds a method to the laws of reserves over seeded random policies. It throws on the first that is broken,
 * with a small policy that shows it.
 */
export function checkMethod(method: MethodDefinition, settings: CheckSettings = {}): CheckReport {
  const { options = {}, only, equivalence = true, runs = 150, seed = 1 } = settings;
  const api = createApi([], method.id, [{ package: method.id, method }]);

  function scheduleFor(input: PolicyInput): Schedule {
    const policy = valueOnBuiltInTables(input);
    const chosen = { [method.id]: typeof options === 'function' ? options(policy) : options };
    return api.methods
      .choose(coerceInput<MethodInput>(api, 'MethodInput', chosen, []), [], (basis) =>
        resolveBasis(basis, { table: builtInTable }),
      )
      .apply(policy);
  }

  const refusals: InputError[] = [];
  function checkLaws(input: PolicyInput, pick: number): void {
    if (only) fc.pre(only(valueOnBuiltInTables(input)));
    let schedule: Schedule;
    try {
      schedule = scheduleFor(input);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
      return;
    }
    steadyGrowthIsTrue(schedule);
    if (equivalence) premiumsAreWorthTheBenefits(schedule);
    const year = pick % schedule.reserves.length;
    const months = 12 * year + (year < schedule.policy.term ? pick % 12 : 0);
    // A reserve of a method's own can be held against nothing but its working.
    if (!schedule.own && schedule.projection) {
      reserveIsItsCashFlows(schedule, schedule.projection.timeline.flows, months);
      formulasGiveTheCashFlows(schedule);
    } else if (!schedule.own) reservesAreProspective(schedule);
    reservesScaleWithTheSum(schedule, scheduleFor(scaled(input, 3)));
    notesSpeakBothLanguages(schedule);
    workingsAreTrue(schedule, year);
    if (!schedule.followsPremiums) workingsAreTrue(schedule, months / 12);
    fieldsHaveValues(api, schedule);
    settings.also?.(schedule);
  }

  const result = fc.check(fc.property(policies, fc.nat(131), checkLaws), { seed, numRuns: runs });
  if (result.failed && result.counterexample === null) {
    throw new Error(
      `The setting only chose ${result.numRuns} of ${result.numRuns + result.numSkips} policies, too few to check ${method.name}. Widen it.`,
    );
  }
  if (result.failed) {
    const cause = result.errorInstance;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(
      `${method.name} fails a check. ${reason}\nThe policy: ${JSON.stringify(result.counterexample?.[0])}`,
      { cause },
    );
  }
  if (refusals.length > runs * 0.8) {
    throw new Error(
      `${method.name} refused ${refusals.length} of ${runs} policies, so little was checked. If it is meant for some policies, choose them with the setting only. The first refusal: ${refusals[0].message}`,
    );
  }
  return { valued: runs - refusals.length, refused: refusals.length };
}
