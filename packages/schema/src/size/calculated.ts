// What each calculated field will give, judged from its arguments alone.
import { InputError, MAX_AGE, ROWS_A_YEAR, type Step, yearsOf } from '@cadangan/core';
import type { Context } from '../context.ts';
import { type PolicyInput, resolvePolicy, type TableLookup, tableIdsOf } from '../inputs.ts';
import type { Group, Size } from './size.ts';

export const LONGEST_TERM = MAX_AGE + 1;

/** Fitting a law takes about as long as this many schedules. */
const FIT = 100;
const WORKING_LINES = 25;

/** The last duration of a policy: its stated term, or what its table allows. One that will be refused has none. */
function lastDurationOf(input: PolicyInput, lookup: TableLookup): number {
  try {
    return yearsOf(resolvePolicy(input, lookup)) - 1;
  } catch (error) {
    if (error instanceof InputError) return 0;
    throw error;
  }
}

/** The years that these policies run, added up. */
export async function totalYears(inputs: readonly PolicyInput[], { tables }: Context): Promise<number> {
  let total = 0;
  const forLife: PolicyInput[] = [];
  for (const input of inputs) {
    if (input.term == null) forLife.push(input);
    else if (input.term > 0 && input.term <= LONGEST_TERM) total += input.term;
  }
  if (forLife.length === 0) return total;
  const lookup = await tables.lookupFor(tableIdsOf(forLife));
  return forLife.reduce((sum, input) => sum + lastDurationOf(input, lookup), total);
}

export interface Place<Args = never> {
  /** The objects that the field is asked of. */
  readonly parents: Group;
  readonly args: Args;
  readonly context: Context;
  /** Adds to the request's size, and throws once that is past a limit. */
  add(measure: keyof Size, amount: number): void;
}

export type Rule = (place: Place) => Group | Promise<Group>;

async function policies(inputs: readonly PolicyInput[], { add, context }: Place<unknown>): Promise<Group> {
  add('policies', inputs.length);
  return { count: inputs.length, length: await totalYears(inputs, context) };
}

function schedules(each: number, { parents, add }: Place<unknown>): Group {
  add('calculations', parents.count * each);
  return { count: parents.count * each, length: parents.length * each };
}

function rows(count: number, { add }: Place<unknown>): Group {
  add('rows', count);
  return { count, length: 0 };
}

/** One calculation for each parent, worth `weight` schedules, that gives `count` objects of `length` rows each. */
function calculation(weight: number, count: number, length = 0): (place: Place<unknown>) => Group {
  return ({ parents, add }) => {
    add('calculations', parents.count * weight);
    return { count: parents.count * count, length: parents.count * length };
  };
}

/** By `Type.field`. Every type of schedule goes under `Schedule`. */
export const CALCULATED: Readonly<Record<string, Rule>> = {
  'Query.policy': (place: Place<{ input: PolicyInput }>) => policies([place.args.input], place),
  'Query.policies': (place: Place<{ inputs: PolicyInput[] }>) => policies(place.args.inputs, place),
  'Query.commutation': calculation(1, LONGEST_TERM),
  'Query.fitLaw': calculation(FIT, 1, LONGEST_TERM),
  'Policy.schedule': (place) => schedules(1, place),
  'Policy.schedules': (place: Place<{ methods: unknown[] }>) => schedules(place.args.methods.length, place),
  'Policy.workings': calculation(1, WORKING_LINES),
  'Schedule.workings': calculation(1, WORKING_LINES),
  'Schedule.reserves': (place: Place) => rows(place.parents.length + place.parents.count, place),
  'Schedule.rows': (place: Place<{ step: Step | null }>) =>
    rows(place.parents.length * ROWS_A_YEAR[place.args.step ?? 'YEAR'] + place.parents.count, place),
  'Schedule.at': (place: Place) => rows(place.parents.count, place),
  'Schedule.reconcile': (place: Place<{ reserves: unknown[] }>) =>
    calculation(1, 1, Math.min(place.args.reserves.length, LONGEST_TERM + 1))(place),
  'Reconciliation.rows': (place: Place) => rows(place.parents.length, place),
  'LawFit.rows': ({ parents }: Place) => ({ count: parents.length, length: 0 }),
};
