// The products and currencies of a file, and the check of a valuation's settings against them.
import {
  type Contents,
  InputError,
  type Issue,
  type IssuedPolicy,
  ofProduct,
  type Plan,
  productKey,
  productOf,
  quotedName,
  refuse,
  type Text,
  type ValuationSettings,
} from '@cadangan/core';

/** Each has totals of its own, which are stored again with every chunk. */
const MOST_PRODUCTS = 5000;
const MOST_LISTED = 20;

export class ContentsWatch implements Contents {
  readonly products: { readonly name: string; readonly plans: Plan[] }[] = [];
  readonly currencies: string[] = [];
  private readonly plansByKey = new Map<string, Plan[]>();
  private readonly plansByName = new Map<string, Plan[]>();

  add(policy: IssuedPolicy): void {
    const { plan, currency } = policy;
    const name = productOf(policy);
    const plans = this.plansByName.get(name) ?? this.addName(name);
    if (!plans.includes(plan)) plans.push(plan);
    if (currency && !this.currencies.includes(currency)) this.currencies.push(currency);
  }

  private addName(name: string): Plan[] {
    if (this.plansByName.size === MOST_PRODUCTS) {
      refuse(['columns'], {
        en: `The file names more than ${MOST_PRODUCTS} products, the last being ${quotedName(name)}. If that column holds something else, choose another column for the field product, or an empty header for none.`,
        id: `Berkas ini menyebut lebih dari ${MOST_PRODUCTS} produk; yang terakhir ${quotedName(name)}. Jika kolom itu berisi hal lain, pilih kolom lain untuk field product, atau judul kosong jika tidak ada.`,
      });
    }
    const key = productKey(name);
    const plans = this.plansByKey.get(key) ?? [];
    if (!this.plansByKey.has(key)) this.products.push({ name, plans });
    this.plansByKey.set(key, plans);
    this.plansByName.set(name, plans);
    return plans;
  }

  toJSON(): Contents {
    return { products: this.products, currencies: this.currencies };
  }
}

function productIssues({ products }: ValuationSettings, contents: Contents): Issue[] {
  const plansByKey = new Map(contents.products.map(({ name, plans }) => [productKey(name), plans]));
  const names = contents.products.map(({ name }) => quotedName(name));
  const listed = names.slice(0, MOST_LISTED).join(', ') + (names.length > MOST_LISTED ? ', …' : '');
  return products.flatMap((product, index) => {
    const plans = plansByKey.get(productKey(product.name));
    const at = (field: string, message: Text): Issue => ofProduct({ path: [field], message }, product, index);
    if (!plans) {
      return at('name', {
        en: `No policy has this product. The file has ${listed || 'none'}.`,
        id: `Tidak ada polis dengan produk ini. Berkasnya memuat ${listed || 'nol produk'}.`,
      });
    }
    const other = (product.annuityFrequency ?? 'ANNUAL') !== 'ANNUAL' && plans.find((plan) => plan !== 'LIFE_ANNUITY');
    if (!other) return [];
    return at('annuityFrequency', {
      en: `annuityFrequency is for a LIFE_ANNUITY, and this product has ${other} policies.`,
      id: `annuityFrequency hanya untuk LIFE_ANNUITY, sedangkan produk ini memuat polis ${other}.`,
    });
  });
}

function currencyIssues({ exchangeRates }: ValuationSettings, { currencies }: Contents): Issue[] {
  const lacking = currencies.filter((code) => !exchangeRates.some(({ currency }) => currency === code));
  if (lacking.length === 0 || (exchangeRates.length === 0 && currencies.length === 1)) return [];
  const [all, some] = [currencies.join(', '), lacking.join(', ')];
  const message = {
    en: `The policies are in ${all}, and exchangeRates has no rate for ${some}. Give what 1 of each is worth in the currency of the report, and 1 for that currency itself.`,
    id: `Polis-polis ini memakai ${all}, dan exchangeRates tidak memuat kurs ${some}. Isi nilai 1 satuan tiap mata uang dalam mata uang laporan, dan 1 untuk mata uang laporan itu sendiri.`,
  };
  return [{ path: ['exchangeRates'], message }];
}

/** The settings for a file with these contents. Refuses a product that it lacks, and a currency that has no rate. */
export function settingsFor(contents: Contents, settings: ValuationSettings): ValuationSettings {
  const issues = [...productIssues(settings, contents), ...currencyIssues(settings, contents)];
  if (issues.length > 0) throw new InputError(issues);
  return { ...settings, currencies: settings.exchangeRates.length > 0 ? contents.currencies : [] };
}
