// The mistakes in products and exchange rates that show without a basis, a method or a file.

import { aboveFault, atMostFault, type Fault, rangeFault, wholeNumberFault } from '../faults.ts';
import { InputError, type Issue, type Path } from '../input-error.ts';
import { MAX_AGE } from '../mortality/table.ts';
import { lengthFault } from '../policy/issues.ts';
import type { Text } from '../text.ts';
import { productKey } from './products.ts';
import type { ExchangeRate, ProductInput } from './settings.ts';

const MOST_PRODUCTS = 1000;
const MOST_YEARS = MAX_AGE + 1;
const MOST_SURVIVAL_BENEFITS = 1000;
/** A larger one is a percentage or money, given by mistake. */
const LARGEST_SHARE = 10;
const LARGEST_RATE = 1e9;

/** A name inside a message: short, and unable to steer a terminal. */
export const quotedName = (name: string): string => JSON.stringify(name.slice(0, 200));

/** The same issue, saying which product it is of. Its path starts at that product. */
export function ofProduct({ path, message }: Issue, { name }: ProductInput, index: number): Issue {
  return {
    path: ['products', index, ...path],
    message: { en: `Product ${quotedName(name)}: ${message.en}`, id: `Produk ${quotedName(name)}: ${message.id}` },
  };
}

const TWICE: Text = { en: 'It is given twice; keep one.', id: 'Diisi dua kali; sisakan satu.' };

const issuesAt = (path: Path, message: Fault): Issue[] => (message ? [{ path, message }] : []);

function productIssues({ deathBenefits, survivalBenefits }: ProductInput): Issue[] {
  const ofDeath = deathBenefits?.flatMap((share, year) =>
    issuesAt(['deathBenefits', year], rangeFault(share, LARGEST_SHARE)),
  );
  const ofSurvival = survivalBenefits?.flatMap(({ duration, share }, index) => [
    ...issuesAt(['survivalBenefits', index, 'duration'], wholeNumberFault(duration, 1, MOST_YEARS)),
    ...issuesAt(['survivalBenefits', index, 'share'], rangeFault(share, LARGEST_SHARE)),
  ]);
  return [
    ...issuesAt(['deathBenefits'], lengthFault(deathBenefits ?? [1], 1, MOST_YEARS)),
    ...issuesAt(['survivalBenefits'], lengthFault(survivalBenefits ?? [], 0, MOST_SURVIVAL_BENEFITS)),
    ...(ofDeath ?? []).slice(0, 1),
    ...(ofSurvival ?? []).slice(0, 1),
  ];
}

function throwIfAny(issues: readonly Issue[]): void {
  if (issues.length > 0) throw new InputError(issues);
}

export function checkProducts(products: readonly ProductInput[]): void {
  throwIfAny(issuesAt(['products'], lengthFault(products, 0, MOST_PRODUCTS)));
  const keys = products.map(({ name }) => productKey(name));
  throwIfAny(
    products.flatMap((product, index) =>
      [...issuesAt(['name'], keys.indexOf(keys[index]) < index ? TWICE : undefined), ...productIssues(product)].map(
        (issue) => ofProduct(issue, product, index),
      ),
    ),
  );
}

/** The same rates, with each currency in capitals, as a file's are. */
export function checkExchangeRates(given: readonly ExchangeRate[]): ExchangeRate[] {
  throwIfAny(issuesAt(['exchangeRates'], lengthFault(given, 0, MOST_PRODUCTS)));
  const rates = given.map(({ currency, rate }) => ({ currency: currency.trim().toUpperCase(), rate }));
  throwIfAny(
    rates.flatMap(({ currency, rate }, index) => {
      const shown = quotedName(currency);
      const isRepeat = rates.findIndex((other) => other.currency === currency) < index;
      const notCode = {
        en: 'This is not a currency’s code; give three letters, such as IDR or USD.',
        id: 'Ini bukan kode mata uang; isi tiga huruf, misalnya IDR atau USD.',
      };
      return [
        ...issuesAt(['currency'], isRepeat ? TWICE : /^[A-Z]{3}$/.test(currency) ? undefined : notCode),
        ...issuesAt(['rate'], aboveFault(rate, 0) ?? atMostFault(rate, LARGEST_RATE)),
      ].map(({ path, message }) => ({
        path: ['exchangeRates', index, ...path],
        message: { en: `Currency ${shown}: ${message.en}`, id: `Mata uang ${shown}: ${message.id}` },
      }));
    }),
  );
  return rates;
}
