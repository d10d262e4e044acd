import * as core from '@cadangan/core';

/** The fields of `MortalityInput` that describe rates, where `table` names them. */
export const SOURCES = {
  makeham: core.makeham,
  makehamSgc: core.makehamSgc,
  gompertz: core.gompertz,
  deMoivre: core.deMoivre,
  weibull: core.weibull,
  survival: core.survivalLaw,
  rates: core.givenRates,
};

export type Source = keyof typeof SOURCES;

/** A request with more than this works out the rest each time that it meets them. */
export const MOST_LAWS_KEPT = 200;

type Outcome = core.Mortality | core.InputError;

function outcomeOf(name: Source, given: unknown): Outcome {
  try {
    return core.freezeMortality(SOURCES[name](given as never));
  } catch (error) {
    if (error instanceof core.InputError) return error;
    throw error;
  }
}

/** The laws of one request. Each is worked out once, or refused once, however many policies repeat it. */
export class Laws {
  /** Formulas are their own keys, which saves copying each policy's. */
  private readonly formulas = new Map<string, Outcome>();
  private readonly others = new Map<string, Outcome>();

  get(name: Source, given: unknown): core.Mortality {
    // A list of rates is no more work to read than to recognize.
    if (name === 'rates') return SOURCES.rates(given as never);
    const [kept, key] =
      typeof given === 'string' ? [this.formulas, given] : [this.others, name + JSON.stringify(given)];
    const outcome = kept.get(key) ?? outcomeOf(name, given);
    if (kept.size < MOST_LAWS_KEPT) kept.set(key, outcome);
    if (outcome instanceof core.InputError) throw outcome;
    return outcome;
  }
}
