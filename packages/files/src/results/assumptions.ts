// Every assumption of a valuation, as rows of a label and its values.
import {
  type DescribedBasis,
  type InterestModel,
  type MethodChoice,
  methodIdOf,
  mortalityKey,
  type Text,
  type ValuationSettings,
} from '@cadangan/core';
import {
  BASIS_FIELDS,
  DISCOUNTING,
  type Field,
  INTEREST_MODEL_LABELS,
  INTERIM,
  INTERIM_LABEL,
  POLICY_FIELDS,
} from '@cadangan/core/fields';
import type { Language } from './listings.ts';
import type { Cell } from './xlsx.ts';

/** For each method's id, its name and the labels of its options, by names such as `expenses.initial`; and which takes the duration. */
export type MethodWords = Readonly<
  Record<string, { readonly name: string; readonly labels: Readonly<Record<string, Text>>; readonly asAt?: string }>
>;

type Row = readonly Cell[];

const WORDS = {
  method: { en: 'Method', id: 'Metode' },
  ownDuration: { en: 'Each policy’s own', id: 'Menurut masing-masing polis' },
  shares: { en: 'Death benefit by year, share of the sum', id: 'Santunan kematian per tahun, proporsi UP' },
  survival: {
    en: 'Survival benefit, share of the sum, at the end of year',
    id: 'Manfaat tahapan, proporsi UP, pada akhir tahun',
  },
  rate: { en: 'Exchange rate', id: 'Kurs' },
  product: { en: 'Product', id: 'Produk' },
  common: { en: 'Assumptions', id: 'Asumsi' },
  yes: { en: 'yes', id: 'ya' },
  no: { en: 'no', id: 'tidak' },
};

/** As many as the summary has columns for. */
const CELLS_A_ROW = 4;

function rowsOfList(label: string, cells: readonly Cell[]): Row[] {
  return Array.from({ length: Math.ceil(cells.length / CELLS_A_ROW) }, (_, row) => {
    const from = row * CELLS_A_ROW;
    const own = cells.slice(from, from + CELLS_A_ROW);
    const places = own.length > 1 ? `${from + 1}–${from + own.length}` : from + 1;
    return [cells.length > CELLS_A_ROW ? `${label} (${places})` : label, ...own];
  });
}

const asPercent = (value: number): Cell => ({ value, style: 'percent' });

/** A basis has one, and so may any option of a method. */
function isInterestModel(value: object): value is InterestModel {
  const { spotRates, vasicek, cir } = value as InterestModel;
  return Object.keys(value).length === 1 && (Array.isArray(spotRates) || (vasicek ?? cir)?.speed !== undefined);
}

export class AssumptionRows {
  private readonly settings: ValuationSettings;
  private readonly methods: MethodWords;
  private readonly language: Language;

  constructor(settings: ValuationSettings, methods: MethodWords, language: Language) {
    this.settings = settings;
    this.methods = methods;
    this.language = language;
  }

  /** The valuation's own, then what differs for each product, each under its heading. */
  sections(): [heading: string, rows: Row[]][] {
    const { settings, language } = this;
    const common = [
      ...this.method(settings.method),
      ...this.basis(settings.basis, ''),
      ...this.field(POLICY_FIELDS.benefitTiming, settings.benefitTiming),
      [INTERIM_LABEL[language], INTERIM.values[settings.interim].label[language]],
      ...settings.exchangeRates.map(({ currency, rate }) => [`${WORDS.rate[language]}: ${currency}`, rate]),
    ];
    const products = settings.products.map((product): [string, Row[]] => [
      `${WORDS.product[language]}: ${product.name}`,
      [
        ...(product.method ? this.method(product.method) : []),
        ...(product.basis ? this.basis(product.basis, '') : []),
        ...this.field(POLICY_FIELDS.benefitTiming, product.benefitTiming),
        ...this.field(POLICY_FIELDS.annuityFrequency, product.annuityFrequency),
        ...this.parts(WORDS.shares[language], product.deathBenefits),
        ...(product.survivalBenefits ?? []).map(({ duration, share }) => [
          `${WORDS.survival[language]} ${duration}`,
          share,
        ]),
      ],
    ]);
    return [[WORDS.common[language], common], ...products];
  }

  /** A row for each number, word or list within `value`. A list runs to the right, and on in further rows. */
  private parts(label: string, value: unknown): Row[] {
    if (value == null) return [];
    if (typeof value === 'boolean') return [[label, WORDS[value ? 'yes' : 'no'][this.language]]];
    if (isInterestModel(value)) return this.model(label, value);
    const cells = [value].flat();
    if (cells.every((cell) => typeof cell !== 'object')) return rowsOfList(label, cells as Cell[]);
    return Object.entries(value as object).flatMap(([key, part]) =>
      this.parts(`${label}: ${Array.isArray(value) ? +key + 1 : key}`, part),
    );
  }

  private model(label: string, { spotRates, vasicek, cir }: InterestModel): Row[] {
    const words = (key: keyof typeof INTEREST_MODEL_LABELS): string => INTEREST_MODEL_LABELS[key][this.language];
    const rate = vasicek ?? cir;
    if (!rate) return rowsOfList(`${label}: ${words('spotRates')}`, (spotRates ?? []).map(asPercent));
    return [
      [label, words(vasicek ? 'vasicek' : 'cir')],
      [`${label}: ${words('initial')}`, asPercent(rate.initial)],
      [`${label}: ${words('mean')}`, asPercent(rate.mean)],
      [`${label}: ${words('speed')}`, rate.speed],
      [`${label}: ${words('volatility')}`, rate.volatility],
      [`${label}: ${words('discounting')}`, DISCOUNTING.values[rate.discounting ?? 'BOND_PRICES'].label[this.language]],
    ];
  }

  private field(field: Field, value: unknown, prefix = ''): Row[] {
    const label = prefix + field.label[this.language];
    if (field.kind === 'choice' && value != null)
      return [[label, field.choices.values[String(value)].label[this.language]]];
    const rows = this.parts(label, value);
    if (field.kind !== 'interest' && field.kind !== 'factor') return rows;
    return rows.map(([first, ...rest]) => [first, ...(rest as number[]).map(asPercent)]);
  }

  private basis(basis: DescribedBasis, prefix: string): Row[] {
    const { table } = (basis.mortality ?? {}) as { table?: string };
    const name = this.settings.rates[mortalityKey(basis.mortality)]?.name;
    const shown: Record<string, unknown> = {
      ...basis,
      mortality: table && name ? `${name} (${table})` : (table ?? basis.mortality),
    };
    return Object.entries<Field>(BASIS_FIELDS).flatMap(([key, field]) =>
      this.field(field, shown[key] ?? field.defaultValue, prefix),
    );
  }

  private method(method: MethodChoice): Row[] {
    const id = methodIdOf(method);
    const { name = id, labels = {}, asAt } = this.methods[id] ?? {};
    const rowsOf = (options: object, path: string, prefix: string): Row[] =>
      Object.entries(options).flatMap(([key, value]) => {
        const label = prefix + (labels[path + key]?.[this.language] ?? key);
        if (path + key === asAt) return [[label, WORDS.ownDuration[this.language]]];
        if (value?.mortality) return this.basis(value, `${label}: `);
        const isGroup = Object.keys(labels).some((other) => other.startsWith(`${path}${key}.`));
        return isGroup && value && !Array.isArray(value)
          ? rowsOf(value, `${path}${key}.`, `${label}: `)
          : this.parts(label, value);
      });
    return [[WORDS.method[this.language], name], ...rowsOf(method[id] ?? {}, '', '')];
  }
}
