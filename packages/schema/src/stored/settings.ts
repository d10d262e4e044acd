// A valuation's settings: checked once, for the API and the command line alike, and then turned into a valuer anywhere.
import * as core from '@cadangan/core';
import type { ServedTable, Tables } from '../context/tables.ts';
import { type BasisInput, basisResolver } from '../inputs.ts';
import type { Method } from '../plugin/method.ts';
import type { MethodInput, Methods } from '../plugin/methods.ts';

export interface ProductInput extends Omit<core.ProductInput, 'basis'> {
  readonly basis?: BasisInput | null;
}

export interface SettingsInput {
  readonly date: string;
  readonly basis: BasisInput;
  readonly method: MethodInput;
  readonly interim?: core.Interim | null;
  readonly benefitTiming?: core.BenefitTiming | null;
  readonly products?: readonly ProductInput[] | null;
  readonly exchangeRates?: readonly core.ExchangeRate[] | null;
}

function checkedDate(date: string): core.IsoDate {
  const shown = JSON.stringify(date.slice(0, 60));
  if (core.isIsoDate(date)) return date;
  return core.refuse(['date'], {
    en: `${shown} is not a date of the form YYYY-MM-DD; write 31 December 2025 as 2025-12-31.`,
    id: `${shown} bukan tanggal berbentuk TTTT-BB-HH; tulis 31 Desember 2025 sebagai 2025-12-31.`,
  });
}

/** Refuses now what would otherwise fail every policy. */
function checkForAll({ mortality, extrapolate, fractionalAge }: core.Basis): void {
  if (!mortality) {
    core.refuse(['basis', 'mortality'], {
      en: 'A valuation needs a mortality table, law or list of rates, as in { table: "tmi-2019" }.',
      id: 'Valuasi memerlukan tabel mortalitas, hukum mortalitas, atau daftar peluang kematian, misalnya { table: "tmi-2019" }.',
    });
  }
  if (extrapolate && fractionalAge !== 'BALDUCCI') {
    core.refuse(['basis', 'extrapolate'], {
      en: `To extrapolate, fractionalAge must be BALDUCCI, not ${fractionalAge}.`,
      id: `Untuk ekstrapolasi, fractionalAge harus BALDUCCI, bukan ${fractionalAge}.`,
    });
  }
}

/** Its refusals say which product they are of. */
function inProduct<Result>(product: ProductInput, index: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof core.InputError)) throw error;
    throw new core.InputError(error.issues.map((issue) => core.ofProduct(issue, product, index)));
  }
}

/** The settings with every table's rates in them, and the ids of the tables that were imported. */
export async function checkSettings(
  input: SettingsInput,
  methods: Methods,
  tables: Tables,
): Promise<{ settings: core.ValuationSettings; importedTables: string[] }> {
  const date = checkedDate(input.date);
  const given = input.products ?? [];
  core.checkProducts(given);
  const exchangeRates = core.checkExchangeRates(input.exchangeRates ?? []);
  const parts = [input, ...given];
  const bases = [...parts.flatMap(({ basis }) => basis ?? []), ...methods.basesIn(parts.map(({ method }) => method))];
  const resolve = await basisResolver(bases, tables);

  const rates: Record<string, core.ValuationSettings['rates'][string]> = {};
  const importedTables = new Set<string>();
  const needs = new Set<string>();
  function keepRates(basis: BasisInput): core.Basis {
    const checked = core.checkBasis(resolve(basis));
    checkForAll(checked);
    const { unisex, MALE, FEMALE, id, name, origin } = checked.mortality as Partial<ServedTable>;
    rates[core.mortalityKey(basis.mortality)] = { unisex, MALE, FEMALE, name };
    if (id !== undefined && origin === 'IMPORTED') importedTables.add(id);
    return checked;
  }
  function checkedMethod(method: MethodInput): MethodInput {
    const { id, key, values } = methods.chooseForAll(method, ['method'], keepRates).method;
    needs.add(key);
    return { [id]: values };
  }

  keepRates(input.basis);
  const method = checkedMethod(input.method);
  const products = given.map((product, index) =>
    inProduct(product, index, () => {
      if (product.basis) keepRates(product.basis);
      return { ...product, method: product.method && checkedMethod(product.method) };
    }),
  );
  const { basis, interim, benefitTiming } = input;
  const settings = {
    date,
    basis,
    method,
    interim,
    benefitTiming,
    products,
    exchangeRates,
    rates,
    needs: [...needs].sort(),
  };
  return { settings: core.withDefaults(settings), importedTables: [...importedTables] };
}

/** `onUse` is told the method of each policy. Refuses if this process lacks a method. */
export function valuerFor(
  methods: Methods,
  settings: core.ValuationSettings,
  onUse?: (method: Method) => void,
): core.Valuer {
  const missing = core.missingMethod(
    settings.needs,
    methods.all.map(({ key }) => key),
  );
  if (missing) core.refuse([], missing.message);
  return core.valuerOf(settings, (choice, resolveBasis) => {
    const { method, apply } = methods.choose(choice, ['method'], resolveBasis);
    if (!onUse) return apply;
    return (policy, duration) => {
      onUse(method.asOf(duration));
      return apply(policy, duration);
    };
  });
}
