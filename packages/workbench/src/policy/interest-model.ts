// The choice of an interest model, for a basis or for a method's option.
import { type ChoiceSetting, choiceSetting, chosen, store } from '../address.ts';
import type { Input } from '../api/graphql.ts';
import { listOf, type NumberSetting, numberSetting, percentSetting, storeNumbers } from '../form/number-setting.ts';
import type { Reader } from '../form/reader.ts';

export const MODELS = ['spotRates', 'vasicek', 'cir'] as const;
export type Model = (typeof MODELS)[number];
export type ShortRateModel = Exclude<Model, 'spotRates'>;
export type ModelSetting = ChoiceSetting<'' | Model>;

export const modelSetting = (name: string): ModelSetting => choiceSetting(name, ['', ...MODELS]);

export const spotRatesOf = ({ name }: ModelSetting): NumberSetting =>
  listOf(percentSetting(`${name}.spotRates`, 'interest', '5;5.5;6'));

export const discountingOf = ({ name }: ModelSetting, model: ShortRateModel): ChoiceSetting<Input<'Discounting'>> =>
  choiceSetting(`${name}.${model}.discounting`, ['BOND_PRICES', 'EXPECTED_RATES']);

type Parameter = 'initial' | 'mean' | 'speed' | 'volatility';

export function shortRateOf({ name }: ModelSetting, model: ShortRateModel): [Parameter, NumberSetting][] {
  const at = `${name}.${model}`;
  return [
    ['initial', percentSetting(`${at}.initial`, 'interest', '6')],
    ['mean', percentSetting(`${at}.mean`, 'interest', '5')],
    ['speed', numberSetting(`${at}.speed`, 'decimal', '0.3')],
    ['volatility', numberSetting(`${at}.volatility`, 'decimal', '0.01')],
  ];
}

export function readModel(read: Reader, setting: ModelSetting): Input<'InterestModelInput'> | undefined {
  const model = chosen(setting);
  if (!model) return undefined;
  if (model === 'spotRates') {
    read.demand(spotRatesOf(setting));
    return { spotRates: read.list(spotRatesOf(setting)) ?? [] };
  }
  const parameters = shortRateOf(setting, model).map(([key, parameter]) => [key, read.required(parameter)]);
  const discounting = chosen(discountingOf(setting, model));
  return { [model]: { ...Object.fromEntries(parameters), discounting } } as Input<'InterestModelInput'>;
}

export function storeModel(setting: ModelSetting, input?: Partial<Record<Model, unknown>> | null): void {
  const model = MODELS.find((name) => input?.[name]);
  store(setting, model ?? '');
  if (model === 'spotRates') storeNumbers(spotRatesOf(setting), input?.spotRates);
  if (!model || model === 'spotRates') return;
  const given = input?.[model] as Input<'ShortRateInput'>;
  for (const [key, parameter] of shortRateOf(setting, model)) storeNumbers(parameter, given[key]);
  store(discountingOf(setting, model), given.discounting ?? 'BOND_PRICES');
}
