// What a field costs a request. A field states it beside its resolver, as the option `cost`.
import { MAX_AGE } from '@cadangan/core';

/** How much a request asks for. */
export interface Size {
  /** Policies to value. */
  policies: number;
  /** Policies to read from portfolios. */
  storedPolicies: number;
  /** Schedules, workings, reconciliations, commutation tables and fits. */
  calculations: number;
  /** Schedule rows and reserves. */
  rows: number;
  /** An estimate of the answer's length. */
  answerBytes: number;
}

/** How large an object is. The objects below it inherit this, unless their field says otherwise. */
export interface Scale {
  /** The years of a policy or a schedule; the items of a page. Among many objects, their mean. */
  readonly length: number;
  /** The lives of a policy. Among many, the most. */
  readonly lives: number;
  /** @internal The bytes of the caller's own input that it can give back. Among many objects, their mean. */
  readonly inputBytes: number;
}

/** What a field adds to the request's size each time that it is answered, and what it gives. */
export interface Cost extends Partial<Readonly<Size>> {
  /** How many values it gives. By default, 1. */
  readonly items?: number;
  /** The scale of each of them. */
  readonly scale?: Partial<Scale>;
  /** @internal In place of `items`: the objects themselves, for stored data that can be read beforehand. */
  readonly known?: readonly unknown[];
}

/** A field as it is asked, with the scale of the object that it is asked of. */
export interface Asked<Args, Parent, Context> extends Scale {
  readonly args: Args;
  /** @internal That object, if its own field's cost made it `known`. */
  readonly parent: Parent | undefined;
  /** @internal */
  readonly context: Context;
}

export type StatedCost<Args, Parent, Context> = Cost | ((asked: Asked<Args, Parent, Context>) => Cost | Promise<Cost>);

export const LONGEST_TERM = MAX_AGE + 1;
export const MOST_LIVES = 4;

export const EACH_AGE: Cost = { items: LONGEST_TERM };
export const EACH_LIFE = ({ lives }: Scale): Cost => ({ items: lives });
export const GIVES_INPUT_BACK = ({ inputBytes }: Scale): Cost => ({ answerBytes: inputBytes });
export const NOTES: Cost = { items: 1 };
export const WORKINGS: Cost = { calculations: 1, items: 25 };
export const rowsOf = (count: number): Cost => ({ rows: count, items: count });

/** A stored object is read now, and its resolver finds it already read. A failure gives nothing, and is met again then. */
export async function readAhead<Found>(read: () => Promise<Found | null>): Promise<{ known: Found[] }> {
  try {
    const found = await read();
    return { known: found ? [found] : [] };
  } catch {
    return { known: [] };
  }
}
