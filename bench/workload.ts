// Annual endowments of 100,000 on the Standard Ultimate Life Table at 5%.
export const POLICIES = 1000;
export const SUM_INSURED = 100_000;
export const INTEREST = 0.05;

/** The sum of every yearly net level reserve of policies 0 to 999. */
export const RESERVE_TOTAL = 877541388.9084;

/** Core's benchmark gives each policy a sum of its own, so that no answer can serve twice. */
export const VARIED_SUMS = Float64Array.from({ length: POLICIES }, (_, k) => SUM_INSURED / 2 + 101 * k);

export const ageOf = (k: number): number => 20 + ((7 * k) % 41);
export const termOf = (k: number): number => 10 + ((11 * k) % 21);
