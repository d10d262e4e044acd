// Fits a model's parameters to a pasted series of rates.

import { INTEREST_MODEL_LABELS } from '@cadangan/core/fields';
import { batch } from '@preact/signals';
import type { JSX } from 'preact';
import { graphql } from '../api/graphql.ts';
import { renamed } from '../api/issues.ts';
import { useQuery } from '../api/use-query.ts';
import { Fold } from '../form/fold.tsx';
import { NumberField } from '../form/number-field.tsx';
import { listOf, numberSetting, percentSetting, storeNumbers } from '../form/number-setting.ts';
import { IssuesContext } from '../form/placement.ts';
import { readForm } from '../form/reader.ts';
import { Notes } from '../layout/blocks.tsx';
import { percentage, significant } from '../numbers/format.ts';
import { apiLanguage, inLanguage, words } from '../words/language.ts';
import { type ModelSetting, type ShortRateModel, shortRateOf } from './interest-model.ts';

const FIT = graphql(`
  query InterestFit($model: ShortRateModel!, $rates: [Float!]!, $perYear: Int!, $language: Language!) {
    fitInterestModel(model: $model, rates: $rates, perYear: $perYear) {
      initial mean speed volatility
      notes { warning message(language: $language) }
    }
  }
`);

/** As many as a paper prints, so that its reader can redo the rest from them. */
const rounded = (value: number): number => Number(value.toPrecision(8));

export function InterestFit({ setting, model }: { setting: ModelSetting; model: ShortRateModel }): JSX.Element {
  const { interest, form } = words();
  const prefix = `fit.${setting.name}`;
  const series = listOf(percentSetting(`${prefix}.rates`, 'interest'));
  const perYear = numberSetting(`${prefix}.perYear`, 'integer', '12');
  const given = readForm((read) => ({ rates: read.list(series), perYear: read.required(perYear) }));
  const query = useQuery(
    FIT,
    given.value?.rates
      ? {
          ...given.value,
          rates: given.value.rates,
          model: model === 'cir' ? 'CIR' : 'VASICEK',
          language: apiLanguage.value,
        }
      : null,
    (data) => data.fitInterestModel,
  );
  const fit = query.freshness === 'current' ? query.data?.fitInterestModel : undefined;
  const parameters = shortRateOf(setting, model);
  const shown = (value: number, isRate: boolean): string =>
    isRate ? percentage(rounded(value)) : significant(value, 8);
  const labels = inLanguage(INTEREST_MODEL_LABELS);
  return (
    <div class="wide">
      <IssuesContext.Provider
        value={[...given.issues, ...renamed(query.issues, (name) => `${prefix}.${name || 'rates'}`)]}
      >
        <Fold title={interest.fit} settings={[series]}>
          <NumberField setting={series} label={interest.series} help={form.listHelp} wide />
          <NumberField setting={perYear} label={interest.perYear} wide />
          {fit && (
            <div class="wide stack">
              <p class="help" role="status">
                {parameters
                  .map(([key, { notation }]) => `${labels[key]} = ${shown(fit[key], notation === 'percent')}`)
                  .join('; ')}
              </p>
              <Notes notes={fit.notes} />
              <button
                type="button"
                onClick={() =>
                  batch(() => {
                    for (const [key, parameter] of parameters) storeNumbers(parameter, rounded(fit[key]));
                  })
                }
              >
                {interest.useFit}
              </button>
            </div>
          )}
        </Fold>
      </IssuesContext.Provider>
    </div>
  );
}
