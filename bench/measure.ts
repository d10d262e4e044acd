/** One line of the report: our rate beside a baseline's, from the same run. */
export interface Line {
  readonly work: string;
  readonly baseline: string;
  readonly unit: string;
  readonly ourRate: number;
  readonly baselineRate: number;
  /** The least that our rate over the baseline's should be. */
  readonly target?: number;
  /** Anything else that was measured, in a few words. */
  readonly remark?: string;
  /** A requirement other than the ratio was missed. */
  readonly missed?: boolean;
}

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Units a second, repeating `work`, which returns the units that it did, for at least `seconds`. */
export async function rateOf(work: () => number | Promise<number>, seconds: number): Promise<number> {
  const start = performance.now();
  let units = 0;
  while (performance.now() - start < seconds * 1000) units += await work();
  return units / ((performance.now() - start) / 1000);
}

/** Each contender's median rate. They take turns, so that a busy moment costs them alike; the first round only warms up. */
export async function inTurns(contenders: readonly (() => Promise<number>)[], rounds = 5): Promise<number[]> {
  const rates: number[][] = contenders.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, measure] of contenders.entries()) rates[index].push(await measure());
  }
  return rates.map((each) => median(each.slice(1)));
}

export function requireSame(what: string, ours: number, expected: number, tolerance: number): void {
  if (!(Math.abs(ours - expected) <= tolerance)) throw new Error(`${what}: found ${ours}, expected ${expected}.`);
}
