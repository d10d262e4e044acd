// What a product and a currency make of a policy's contract.
import { refuse } from '../input-error.ts';
import { MAX_AGE } from '../mortality/table.ts';
import type { Contract } from '../policy/terms.ts';
import type { IssuedPolicy } from './at-date.ts';
import type { ProductInput, ValuationSettings } from './settings.ts';

export const productOf = ({ product, plan }: IssuedPolicy): string => product ?? plan;

/** The same for names that differ only in case and spacing. An underscore is a space, as in WHOLE_LIFE. */
export const productKey = (name: string): string => name.normalize('NFC').replace(/[\s_]/g, '').toLowerCase();

/** What a policy's money is multiplied by. Null for one that names no currency in a file of several. */
export function exchangeRateOf(
  { currency }: IssuedPolicy,
  { currencies, exchangeRates }: ValuationSettings,
): number | null {
  if (currencies.length === 0) return 1;
  const code = currency ?? (currencies.length === 1 ? currencies[0] : null);
  return exchangeRates.find((rate) => rate.currency === code)?.rate ?? null;
}

function refuseNoCurrency({ currencies }: ValuationSettings): never {
  return refuse(['currency'], {
    en: `The policy names no currency, and the file has several: ${currencies.join(', ')}.`,
    id: `Polis ini tidak menyebut mata uang, padahal berkasnya memuat beberapa: ${currencies.join(', ')}.`,
  });
}

/** A policy's contract in the currency of the report, with what its product adds. */
export function contractUnder(
  settings: ValuationSettings,
  product: ProductInput | undefined,
  issued: IssuedPolicy,
): Contract {
  const rate = exchangeRateOf(issued, settings) ?? refuseNoCurrency(settings);
  const benefitTiming = product?.benefitTiming ?? settings.benefitTiming;
  if (!product && rate === 1 && benefitTiming === 'END_OF_YEAR') return issued;
  const sumInsured = rate * issued.sumInsured;
  const years = issued.term ?? MAX_AGE + 1;
  const contract = {
    ...issued,
    sumInsured,
    grossPremium: issued.grossPremium == null ? null : rate * issued.grossPremium,
    benefitTiming,
    annuityFrequency: product?.annuityFrequency,
    deathBenefits: product?.deathBenefits?.slice(0, years).map((share) => share * sumInsured),
    survivalBenefits: product?.survivalBenefits
      ?.filter(({ duration }) => duration <= years)
      .map(({ duration, share }) => ({ duration, amount: share * sumInsured })),
  };
  return contract;
}
