// How a portfolio is valued, as plain JSON under the API's own names.

import type { IsoDate } from '../calendar.ts';
import type { Mortality } from '../mortality/table.ts';
import type { Interim } from '../policy/moment.ts';
import type { BasisInput, BenefitTiming, Frequency } from '../policy/terms.ts';
import type { Note } from '../text.ts';

/** A basis whose mortality is named or described, as in `{ table: 'sult' }` or `{ gompertz: { b, c } }`. */
export type DescribedBasis = Omit<BasisInput, 'mortality'> & { readonly mortality?: object | null };

/** One method's id, with its options. */
export type MethodChoice = Readonly<Record<string, Readonly<Record<string, unknown>> | null | undefined>>;

/** What differs for the policies of one product. Its benefits are shares of the sum insured. */
export interface ProductInput {
  readonly name: string;
  readonly basis?: DescribedBasis | null;
  readonly method?: MethodChoice | null;
  readonly benefitTiming?: BenefitTiming | null;
  readonly annuityFrequency?: Frequency | null;
  readonly deathBenefits?: readonly number[] | null;
  readonly survivalBenefits?: readonly { readonly duration: number; readonly share: number }[] | null;
}

/** What 1 of `currency` is worth in the currency of the report. */
export interface ExchangeRate {
  readonly currency: string;
  readonly rate: number;
}

/** What a settings file holds, besides how to read the policies. */
export interface Assumptions {
  readonly basis: DescribedBasis;
  readonly method: MethodChoice;
  readonly interim: Interim;
  readonly benefitTiming: BenefitTiming;
  readonly products: readonly ProductInput[];
  readonly exchangeRates: readonly ExchangeRate[];
}

/** All that a valuation needs besides its policies and the code of its methods. It has been checked. */
export interface ValuationSettings extends Assumptions {
  readonly date: IsoDate;
  /** The rates of every mortality that the assumptions describe, by `mortalityKey`, so that no process needs a table. */
  readonly rates: Readonly<Record<string, Mortality & { readonly name?: string }>>;
  /** What a process must offer to work on it: the `key` of each of its methods, sorted. */
  readonly needs: readonly string[];
  /** Those of the file, if they are converted. */
  readonly currencies: readonly string[];
}

/** A new field of the settings gets its value here, for all that were stored without it. */
const DEFAULTS = {
  interim: 'EXACT',
  benefitTiming: 'END_OF_YEAR',
  products: [],
  exchangeRates: [],
  rates: {},
  currencies: [],
} as const satisfies Partial<ValuationSettings>;

/** Settings in which what has a default may be null or absent. */
export type SettingsInput = Omit<ValuationSettings, keyof typeof DEFAULTS> & {
  readonly [Name in keyof typeof DEFAULTS]?: ValuationSettings[Name] | null;
};

/** The defaults of a basis and of a method's options are filled in where those are checked. */
export function withDefaults(input: SettingsInput): ValuationSettings {
  const given = Object.entries(input).filter(([, value]) => value != null);
  return { ...input, ...DEFAULTS, ...Object.fromEntries(given) } as ValuationSettings;
}

export const mortalityKey = (described: object | null | undefined): string => JSON.stringify(described ?? null);

export const methodIdOf = (method: MethodChoice): string => Object.keys(method)[0];

const PLUGIN = '-plugin';

/** A method as a process offers it. A plugin may have a built-in method's id, and must never stand in for it unasked. */
export const methodKeyOf = (id: string, isPlugin: boolean): string => (isPlugin ? id + PLUGIN : id);

/** Why a process that offers these keys cannot value what needs those. Nothing if it can. */
export function missingMethod(needs: readonly string[], offered: readonly string[]): Note | undefined {
  const key = needs.find((needed) => !offered.includes(needed));
  if (key === undefined) return undefined;
  const id = key.replace(PLUGIN, '');
  const message = key.endsWith(PLUGIN)
    ? {
        en: `It needs the method "${id}", from a server or worker that is started with that method's --plugin.`,
        id: `Diperlukan metode "${id}", dari server atau worker yang dijalankan dengan --plugin metode itu.`,
      }
    : {
        en: `It needs the built-in method "${id}", from a server or worker whose --plugin does not replace it.`,
        id: `Diperlukan metode bawaan "${id}", dari server atau worker yang --plugin-nya tidak menggantikan metode itu.`,
      };
  return { code: 'METHOD_MISSING', message };
}

/** The settings as a file holds them, without what says nothing. `source` is how the policies were read. */
export function settingsFileOf(assumptions: Partial<Assumptions>, source?: object | null): Record<string, unknown> {
  const { basis, method, interim, benefitTiming, products, exchangeRates } = assumptions;
  const file = { source, basis, method, interim, benefitTiming, products, exchangeRates };
  const entries = Object.entries<string | object>(JSON.parse(JSON.stringify(file, (_, value) => value ?? undefined)));
  return Object.fromEntries(entries.filter(([, value]) => Object.keys(value).length > 0));
}
