import type { JSX } from 'preact';
import { choiceSetting, chosen, type Setting, store, stored } from '../address.ts';
import { useCatalog } from '../api/catalog.ts';
import { graphql } from '../api/graphql.ts';
import { useMutation } from '../api/use-mutation.ts';
import { SelectField } from '../form/choice-fields.tsx';
import { Field } from '../form/field.tsx';
import { fieldOf, IssuesContext } from '../form/placement.ts';
import { Problems } from '../form/problems.tsx';
import { readForm } from '../form/reader.ts';
import { Card } from '../layout/blocks.tsx';
import { OptionFields } from '../methods/option-fields.tsx';
import { readMethod } from '../methods/options.ts';
import { longDate } from '../numbers/format.ts';
import { INTERIM, readBasis } from '../policy/basis.ts';
import { BasisFields } from '../policy/basis-fields.tsx';
import { words } from '../words/language.ts';
import { showValuation } from './valuation.tsx';

const VALUE_PORTFOLIO = graphql(`
  mutation ValuePortfolio($portfolio: ID!, $date: Date!, $basis: BasisInput!, $method: MethodInput!, $interim: Interim!) {
    valuePortfolio(portfolio: $portfolio, date: $date, basis: $basis, method: $method, interim: $interim) { id }
  }
`);

/** It starts at the last year end. */
const DATE: Setting = { name: 'date', initial: `${new Date().getFullYear() - 1}-12-31` };

export function ValuationForm({ portfolio }: { portfolio: string }): JSX.Element {
  const { valuation, schedule, methods: methodWords } = words();
  const { methods } = useCatalog();
  const names = Object.fromEntries(methods.map(({ id, name }) => [id, name]));
  const methodSetting = choiceSetting('method', Object.keys(names));
  const method = methods.find(({ id }) => id === chosen(methodSetting)) ?? methods[0];
  const form = readForm((read) => {
    read.demand(DATE);
    return { date: stored(DATE), basis: readBasis(read), method: readMethod(read, method), interim: chosen(INTERIM) };
  });
  const mutation = useMutation(VALUE_PORTFOLIO);
  const issues = [...form.issues, ...mutation.issues];

  async function start(event: Event): Promise<void> {
    event.preventDefault();
    const data = form.value && (await mutation.run({ portfolio, ...form.value }));
    if (data?.valuePortfolio) showValuation(data.valuePortfolio.id);
  }
  return (
    <Card title={valuation.title}>
      <form class="stack" onSubmit={start}>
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
              <SelectField setting={INTERIM} label={schedule.interim} names={schedule.interims} wide />
            </div>
            <div>
              <BasisFields />
            </div>
            <div class="options">
              <SelectField setting={methodSetting} label={methodWords.method} names={names} />
              <OptionFields key={method.id} method={method} />
            </div>
          </div>
        </IssuesContext.Provider>
        <Problems issues={issues.filter((issue) => !fieldOf(issue))} />
        <div class="actions">
          <button type="submit" class="primary" disabled={mutation.isBusy || !form.value}>
            {valuation.start}
          </button>
        </div>
      </form>
    </Card>
  );
}
