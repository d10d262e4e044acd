// Settings that are allowed, but that a slip gives more often than a choice.
import { isDeepStrictEqual } from 'node:util';
import {
  type Assumptions,
  type Contents,
  figure,
  type MethodChoice,
  type Note,
  quotedName,
  warning,
} from '@cadangan/core';
import { namesOf } from './notes.ts';

function unusedRates({ exchangeRates }: Assumptions, { currencies }: Contents): Note[] {
  const unused = exchangeRates.filter(({ currency, rate }) => rate !== 1 && !currencies.includes(currency));
  if (unused.length === 0) return [];
  const codes = unused.map(({ currency }) => currency).join(', ');
  return [
    warning(
      'EXCHANGE_RATE_UNUSED',
      `No policy was read as being in ${codes}, so that rate converted nothing. If some are, check the file’s column of currencies.`,
      `Tidak ada polis yang terbaca dalam ${codes}, sehingga kurs itu tidak terpakai. Jika seharusnya ada, periksa kolom mata uang pada berkas.`,
    ),
  ];
}

function curveOf(method: MethodChoice | null | undefined): unknown {
  const options = Object.values(Object.values(method ?? {})[0] ?? {});
  return options.find((option) => ['spotRates', 'vasicek', 'cir'].some((kind) => Object(option)[kind]));
}

/** A product's own method has its own copy of the curve, which is easily left at last month's. */
function otherCurves({ method, products }: Assumptions): Note[] {
  const common = curveOf(method);
  // A product on a basis of its own is meant to differ.
  const others = products.filter(
    (product) => !product.basis && common && !isDeepStrictEqual(curveOf(product.method) ?? common, common),
  );
  if (others.length === 0) return [];
  const names = namesOf(others.map(({ name }) => name));
  return [
    warning(
      'SEVERAL_CURVES',
      `Another yield curve than the valuation’s was used for ${names}. A product with its own method has its own curve; check that it is of this date.`,
      `${names} dihitung dengan kurva imbal hasil yang berbeda dari kurva valuasi. Produk dengan metode sendiri mempunyai kurva sendiri; pastikan kurva itu sesuai dengan tanggal ini.`,
    ),
  ];
}

function largeShares({ basis, products }: Assumptions): Note[] {
  const shares = [{ name: '', basis, survivalBenefits: [] }, ...products].flatMap(
    ({ name, basis, survivalBenefits }) => {
      const field = (key: string): string => (name ? `${quotedName(name)}: ${key}` : key);
      return [
        { name: field('mortalityFactor'), value: basis?.mortalityFactor ?? 1, suspect: 10 },
        ...(survivalBenefits ?? []).map(({ share }) => ({ name: field('survivalBenefits'), value: share, suspect: 2 })),
      ];
    },
  );
  const large = shares.find(({ value, suspect }) => value >= suspect);
  if (!large) return [];
  const { name, value } = large;
  const [taken, meant] = [figure(100 * value), Number((value / 100).toPrecision(12))];
  return [
    warning(
      'SHARE_IMPLAUSIBLE',
      `${name} has ${value}, which is ${taken.en}%. For ${value}%, write ${meant}.`,
      `${name} memuat ${value}, yang berarti ${taken.id}%. Untuk ${value}%, tulis ${meant}.`,
    ),
  ];
}

export function doubtsAbout(settings: Assumptions, contents: Contents): Note[] {
  return [...unusedRates(settings, contents), ...otherCurves(settings), ...largeShares(settings)];
}
