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

export function emptySize(): Size {
  return { policies: 0, storedPolicies: 0, calculations: 0, rows: 0, answerBytes: 0 };
}

/** All the objects that an answer will hold at one place in the query. */
export interface Group {
  readonly count: number;
  /** Their lengths, added up: the years of policies and schedules, the items of pages. */
  readonly length: number;
  /** For stored data that can be read beforehand: each object, with the times that it occurs. */
  readonly known?: ReadonlyMap<unknown, number>;
}
