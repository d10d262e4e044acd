import { makeham } from './laws.ts';
import { freezeMortality } from './life.ts';
import { type Mortality, type MortalityTable, type Rates, ratesFor } from './table.ts';
import { tmi2019 } from './tmi-2019.ts';

function fromAge(firstAge: number, law: Mortality): Rates {
  return { firstAge, qx: ratesFor(law, null).qx.slice(firstAge) };
}

/** The table of the Society of Actuaries' exams. */
export const sult: MortalityTable = freezeMortality({
  id: 'sult',
  name: 'Standard Ultimate Life Table',
  source:
    "Makeham's law with a = 0.00022, b = 2.7e-6, c = 1.124 (Dickson, Hardy and Waters, Actuarial Mathematics for Life Contingent Risks)",
  unisex: fromAge(20, makeham({ a: 0.00022, b: 2.7e-6, c: 1.124 })),
});

/** The table of Bowers's textbook, at the ages where it follows a law. */
export const ilt: MortalityTable = freezeMortality({
  id: 'ilt',
  name: 'Illustrative Life Table',
  source: "Makeham's law with a = 0.0007, b = 0.00005, c = 10^0.04 (Bowers et al., Actuarial Mathematics)",
  unisex: fromAge(13, makeham({ a: 0.0007, b: 0.00005, c: 10 ** 0.04 })),
});

export const builtInTables: readonly MortalityTable[] = [tmi2019, sult, ilt];
