export const STEPS = ['YEAR', 'HALF_YEAR', 'QUARTER', 'MONTH'] as const;
export type Step = (typeof STEPS)[number];

export const ROWS_A_YEAR: Readonly<Record<Step, number>> = { YEAR: 1, HALF_YEAR: 2, QUARTER: 4, MONTH: 12 };
