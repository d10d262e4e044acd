// The settings of the valuation form, read as the API's arguments and written back from a file of settings.
import { BENEFIT_TIMING, FREQUENCY, POLICY_FIELDS } from '@cadangan/core/fields';
import { batch } from '@preact/signals';
import {
  type ChoiceSetting,
  choiceSetting,
  chosen,
  countSetting,
  entriesUnder,
  flagSetting,
  indexesOf,
  replaceUnder,
  type Setting,
  store,
  stored,
} from '../address.ts';
import type { Method } from '../api/catalog.ts';
import type { Input } from '../api/graphql.ts';
import { settingsOf } from '../form/declared.ts';
import { listOf, type NumberSetting, numberSetting, storeNumbers } from '../form/number-setting.ts';
import type { Reader } from '../form/reader.ts';
import { forPortfolio, methodName, readMethod, storeOptions } from '../methods/options.ts';
import { BASIS, basisAt, readBasis, storeBasis } from '../policy/basis.ts';
import { INTERIM } from '../policy/interim.tsx';
import type { Source } from '../upload/draft.ts';

export interface Assumptions {
  readonly basis: Input<'BasisInput'>;
  readonly method: Input<'MethodInput'>;
  readonly interim: Input<'Interim'>;
  readonly benefitTiming: Input<'BenefitTiming'>;
  readonly products?: Input<'ProductInput'>[];
  readonly exchangeRates?: Input<'ExchangeRateInput'>[];
}

export type SettingsFile = Partial<Assumptions> & { readonly source?: Source };

const HEADS = ['basis', 'method', 'interim', 'benefitTiming', 'products', 'exchangeRates'];

export const isUntouched = (): boolean => entriesUnder(HEADS).size === 0;

export const TIMING = settingsOf(POLICY_FIELDS, '').benefitTiming;
export const PRODUCT_COUNT = countSetting('products', 0, 1000);

export const rateOf = (currency: string): NumberSetting => numberSetting(`exchangeRates.${currency}`, 'amount');

/** With `mayBeNone`, it starts at none. */
export const methodSetting = (name: string, methods: readonly Method[], mayBeNone = false): ChoiceSetting =>
  choiceSetting(name, [...(mayBeNone ? [''] : []), ...methods.map(({ id }) => id)]);

export function methodIn(setting: ChoiceSetting, methods: readonly Method[]): Method | undefined {
  const method = methods.find(({ id }) => id === chosen(setting));
  return method && forPortfolio(method);
}

interface ProductSettings {
  readonly name: Setting;
  readonly basis: ChoiceSetting;
  readonly method: ChoiceSetting;
  readonly benefitTiming: ChoiceSetting;
  readonly annuityFrequency: ChoiceSetting;
  readonly deathBenefits: NumberSetting;
  readonly payments: ChoiceSetting;
  paymentAt(index: number): { duration: NumberSetting; share: NumberSetting };
}

export function productAt(index: number, methods: readonly Method[]): ProductSettings {
  const at = `products.${index}`;
  return {
    name: { name: `${at}.name`, initial: '' },
    basis: flagSetting(`${at}.basis`),
    method: methodSetting(`${at}.method`, methods, true),
    benefitTiming: choiceSetting(`${at}.benefitTiming`, ['', ...Object.keys(BENEFIT_TIMING.values)]),
    annuityFrequency: choiceSetting(`${at}.annuityFrequency`, ['', ...Object.keys(FREQUENCY.values)]),
    deathBenefits: listOf(numberSetting(`${at}.deathBenefits`, 'percent')),
    payments: countSetting(`${at}.survivalBenefits`, 0, 1000),
    paymentAt: (item) => ({
      duration: numberSetting(`${at}.survivalBenefits.${item}.duration`, 'integer'),
      share: numberSetting(`${at}.survivalBenefits.${item}.share`, 'percent'),
    }),
  };
}

function readProduct(read: Reader, product: ProductSettings, methods: readonly Method[]): Input<'ProductInput'> {
  read.demand(product.name);
  const method = methodIn(product.method, methods);
  const payments = indexesOf(product.payments).map(product.paymentAt);
  return {
    name: stored(product.name),
    basis: chosen(product.basis) === 'true' ? readBasis(read, basisAt(product.basis.name)) : undefined,
    method: method && readMethod(read, method, product.method.name),
    benefitTiming: (chosen(product.benefitTiming) || undefined) as Input<'BenefitTiming'>,
    annuityFrequency: (chosen(product.annuityFrequency) || undefined) as Input<'Frequency'>,
    deathBenefits: read.list(product.deathBenefits),
    survivalBenefits:
      payments.length === 0
        ? undefined
        : payments.map(({ duration, share }) => ({ duration: read.required(duration), share: read.required(share) })),
  };
}

/** `currencies` are the file's. One alone needs no rate, but may have one. */
export function readAssumptions(read: Reader, methods: readonly Method[], currencies: readonly string[]): Assumptions {
  const exchangeRates = currencies.flatMap((currency) => {
    const rate = currencies.length > 1 ? read.required(rateOf(currency)) : read.optional(rateOf(currency));
    return rate === undefined ? [] : { currency, rate };
  });
  const products = indexesOf(PRODUCT_COUNT).map((index) => readProduct(read, productAt(index, methods), methods));
  return {
    basis: readBasis(read),
    method: readMethod(read, methodIn(methodSetting('method', methods), methods) as Method),
    interim: chosen(INTERIM),
    benefitTiming: chosen(TIMING),
    products: products.length > 0 ? products : undefined,
    exchangeRates: exchangeRates.length > 0 ? exchangeRates : undefined,
  };
}

function storeMethod(setting: ChoiceSetting, input: object | null | undefined, methods: readonly Method[]): void {
  const [[id, options] = []] = Object.entries(input ?? {});
  const method = methods.find((one) => one.id === id);
  if (!method) return;
  store(setting, method.id);
  storeOptions(methodName(method.id, setting.name), method.options, options);
}

function storeProduct(product: ProductSettings, input: Input<'ProductInput'>, methods: readonly Method[]): void {
  store(product.name, input.name);
  store(product.basis, String(input.basis != null));
  if (input.basis) storeBasis(basisAt(product.basis.name), input.basis);
  storeMethod(product.method, input.method, methods);
  store(product.benefitTiming, input.benefitTiming ?? '');
  store(product.annuityFrequency, input.annuityFrequency ?? '');
  storeNumbers(product.deathBenefits, input.deathBenefits);
  store(product.payments, String(input.survivalBenefits?.length ?? 0));
  for (const [index, { duration, share }] of (input.survivalBenefits ?? []).entries()) {
    storeNumbers(product.paymentAt(index).duration, duration);
    storeNumbers(product.paymentAt(index).share, share);
  }
}

/** The settings must suit this server's schema, as `checkedSettings` makes sure. */
export function storeAssumptions(file: SettingsFile, methods: readonly Method[]): void {
  batch(() => {
    replaceUnder(HEADS);
    if (file.basis) storeBasis(BASIS, file.basis);
    storeMethod(methodSetting('method', methods), file.method, methods);
    store(INTERIM, file.interim ?? INTERIM.initial);
    store(TIMING, file.benefitTiming ?? TIMING.initial);
    store(PRODUCT_COUNT, String(file.products?.length ?? 0));
    for (const [index, product] of (file.products ?? []).entries())
      storeProduct(productAt(index, methods), product, methods);
    for (const { currency, rate } of file.exchangeRates ?? [])
      storeNumbers(rateOf(currency.trim().toUpperCase()), rate);
  });
}
