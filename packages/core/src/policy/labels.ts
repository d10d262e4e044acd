// Words that the workbench and the documents share, for things that are not fields of a policy.

export const INTERIM_LABEL = { en: 'Between anniversaries', id: 'Di antara ulang tahun polis' } as const;

/** The kinds of interest model, and their parameters. */
export const INTEREST_MODEL_LABELS = {
  spotRates: { en: 'Spot curve', id: 'Kurva spot' },
  vasicek: { en: 'Vasicek', id: 'Vasicek' },
  cir: { en: 'Cox–Ingersoll–Ross', id: 'Cox–Ingersoll–Ross' },
  initial: { en: 'Initial rate r', id: 'Bunga awal r' },
  mean: { en: 'Mean b', id: 'Rata-rata b' },
  speed: { en: 'Speed a', id: 'Kecepatan a' },
  volatility: { en: 'Volatility σ', id: 'Volatilitas σ' },
  discounting: { en: 'Discounting', id: 'Diskonto' },
} as const;

/** The columns of a table of cash flows, in their order. */
export const CASH_FLOW_LABELS = {
  start: { en: 'Years from the valuation', id: 'Tahun sejak valuasi' },
  inForce: { en: 'In force', id: 'Polis aktif' },
  premiums: { en: 'Premiums', id: 'Premi' },
  deathBenefits: { en: 'Death benefits', id: 'Santunan kematian' },
  survivalBenefits: { en: 'Survival benefits', id: 'Manfaat hidup' },
  surrenders: { en: 'Surrenders', id: 'Nilai tunai' },
  expenses: { en: 'Expenses', id: 'Biaya' },
} as const;
