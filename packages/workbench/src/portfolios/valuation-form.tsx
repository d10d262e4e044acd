import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Setting, store, stored } from '../address.ts';
import { useCatalog } from '../api/catalog.ts';
import { graphql } from '../api/graphql.ts';
import { renamed } from '../api/issues.ts';
import { useMutation } from '../api/use-mutation.ts';
import { useQuery } from '../api/use-query.ts';
import { SelectField } from '../form/choice-fields.tsx';
import { DeclaredField } from '../form/declared-field.tsx';
import { Field } from '../form/field.tsx';
import { NumberField } from '../form/number-field.tsx';
import { IssuesContext } from '../form/placement.ts';
import { Problems } from '../form/problems.tsx';
import { readForm } from '../form/reader.ts';
import { Card } from '../layout/blocks.tsx';
import { OptionFields } from '../methods/option-fields.tsx';
import { longDate } from '../numbers/format.ts';
import { BasisFields } from '../policy/basis-fields.tsx';
import { InterimField } from '../policy/interim.tsx';
import type { Source } from '../upload/draft.ts';
import { words } from '../words/language.ts';
import {
  isUntouched,
  methodIn,
  methodSetting,
  rateOf,
  readAssumptions,
  storeAssumptions,
  TIMING,
} from './assumptions.ts';
import { ProductFields, type Products } from './product-fields.tsx';
import { checkedSettings, LoadSettings, saveSettings } from './settings-file.tsx';
import { showValuation } from './valuation.tsx';

const VALUE_PORTFOLIO = graphql(`
  mutation ValuePortfolio(
    $portfolio: ID!, $date: Date!, $basis: BasisInput!, $method: MethodInput!, $interim: Interim!,
    $benefitTiming: BenefitTiming!, $products: [ProductInput!], $exchangeRates: [ExchangeRateInput!]
  ) {
    valuePortfolio(
      portfolio: $portfolio, date: $date, basis: $basis, method: $method, interim: $interim,
      benefitTiming: $benefitTiming, products: $products, exchangeRates: $exchangeRates
    ) { id }
  }
`);

const LAST_SETTINGS = graphql(`
  query LastSettings { valuations(first: 1) { edges { node { date settings } } } }
`);

const today = new Date();

/** It starts at the last month's end. */
const DATE: Setting = {
  name: 'date',
  initial: new Date(Date.UTC(today.getFullYear(), today.getMonth(), 0)).toISOString().slice(0, 10),
};

interface Props {
  readonly portfolio: string;
  readonly products: Products;
  readonly currencies: readonly string[];
  readonly source: Source;
}

/** A form that nobody has touched takes the last valuation's settings. Gives what to say of that, and a way to do it again. */
function useLastSettings(): { message?: string; take?: () => void } {
  const { valuation } = words();
  const { methods, schema } = useCatalog();
  const { data } = useQuery(LAST_SETTINGS, {});
  const last = data?.valuations?.edges[0]?.node;
  const [message, setMessage] = useState<string>();
  function take(): void {
    if (!last) return;
    try {
      storeAssumptions(checkedSettings(last.settings, schema), methods);
      setMessage(valuation.fromLast(longDate(last.date)));
    } catch (error) {
      setMessage((error as Error).message);
    }
  }
  useEffect(() => {
    if (isUntouched()) take();
  }, [data === undefined]);
  return { message, take: last && take };
}

export function ValuationForm({ portfolio, products, currencies, source }: Props): JSX.Element {
  const { valuation, methods: methodWords } = words();
  const { methods } = useCatalog();
  const setting = methodSetting('method', methods);
  const method = methodIn(setting, methods);
  const form = readForm((read) => {
    read.demand(DATE);
    return readAssumptions(read, methods, currencies);
  });
  const last = useLastSettings();
  const mutation = useMutation(VALUE_PORTFOLIO);
  const byCurrency = (name: string): string =>
    name.replace(/^exchangeRates\.(\d+).*/, (_, index) => rateOf(currencies[index]).name);
  const issues = [...form.issues, ...renamed(mutation.issues, byCurrency)];

  async function start(event: Event): Promise<void> {
    event.preventDefault();
    const data = form.value && (await mutation.run({ portfolio, date: stored(DATE), ...form.value }));
    if (data?.valuePortfolio) showValuation(data.valuePortfolio.id);
  }
  const tools = (
    <div class="actions">
      {last.take && (
        <button type="button" onClick={last.take}>
          {valuation.useLast}
        </button>
      )}
      <button type="button" disabled={!form.value} onClick={() => saveSettings({ source, ...form.value })}>
        {valuation.save}
      </button>
      <LoadSettings label={valuation.load} onLoad={(settings) => storeAssumptions(settings, methods)} />
    </div>
  );
  return (
    <Card title={valuation.title} tools={tools}>
      <form class="stack" onSubmit={start}>
        {last.message && (
          <p class="help" role="status">
            {last.message}
          </p>
        )}
        <IssuesContext.Provider value={issues}>
          <div class="columns">
            <div class="fields">
              {/* The browser orders day and month by its own language, so the date is also spelled out. */}
              <Field name={DATE.name} label={valuation.date} help={longDate(stored(DATE))} wide>
                {(control) => (
                  <input
                    {...control}
                    type="date"
                    value={stored(DATE)}
                    onInput={(event) => store(DATE, event.currentTarget.value)}
                  />
                )}
              </Field>
              <InterimField wide />
              <DeclaredField setting={TIMING} wide />
              {currencies.map((currency) => (
                <NumberField key={currency} setting={rateOf(currency)} label={valuation.rateOf(currency)} />
              ))}
              {currencies.length > 0 && <p class="help wide">{valuation.ratesHelp}</p>}
            </div>
            <div>
              <BasisFields />
            </div>
          </div>
          <div class="options">
            <SelectField
              setting={setting}
              label={methodWords.method}
              names={Object.fromEntries(methods.map(({ id, name }) => [id, name]))}
            />
            {method && <OptionFields key={method.id} method={method} />}
          </div>
          <ProductFields products={products} />
        </IssuesContext.Provider>
        <Problems issues={issues} />
        <div class="actions">
          <button type="submit" class="primary" disabled={mutation.isBusy || !form.value}>
            {valuation.start}
          </button>
        </div>
      </form>
    </Card>
  );
}
