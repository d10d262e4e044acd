export const FRACTIONAL_AGES = ['UDD', 'CONSTANT_FORCE', 'BALDUCCI'] as const;
export type FractionalAge = (typeof FRACTIONAL_AGES)[number];

/** The chance that a life with the yearly rate `q` survives the fraction `s` of that year. */
export function survivalWithinYear(assumption: FractionalAge, q: number, s: number): number {
  // With q = 1 the other two would have every death fall in the year's first instant.
  if (assumption === 'UDD' || q === 1) return 1 - s * q;
  const p = 1 - q;
  return assumption === 'CONSTANT_FORCE' ? p ** s : p / (p + s * q);
}

/** A bound on the force of mortality in the year, where survival can be too steep to integrate in one piece. */
export function steepness(assumption: FractionalAge, q: number): number {
  return assumption === 'UDD' || q === 1 ? 0 : q / (1 - q);
}
