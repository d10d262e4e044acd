import type { JSX } from 'preact';
import { store, stored } from '../address.ts';
import { graphql } from '../api/graphql.ts';
import { renamed } from '../api/issues.ts';
import { useQuery } from '../api/use-query.ts';
import { NumberField } from '../form/number-field.tsx';
import { numberSetting } from '../form/number-setting.ts';
import { IssuesContext } from '../form/placement.ts';
import { Problems } from '../form/problems.tsx';
import { readForm } from '../form/reader.ts';
import { ActionButton } from '../layout/action-button.tsx';
import { Anchor, seek } from '../layout/anchor.tsx';
import { Card, Results } from '../layout/blocks.tsx';
import { decimalMark } from '../numbers/format.ts';
import { copyText } from '../save.ts';
import { words } from '../words/language.ts';
import { workingAsLatex } from '../working/latex.ts';
import { WorkingLines } from '../working/lines.tsx';
import type { Calculation } from './calculation.ts';
import { chooseSchedule } from './schedule-choice.tsx';

const WORKING = graphql(`
  query Working($input: PolicyInput!, $method: MethodInput!, $duration: Int!, $months: Int!, $interim: Interim!, $language: Language!) {
    policy(input: $input) {
      schedule(method: $method) {
        workings(duration: $duration, months: $months, interim: $interim) { label(language: $language) symbol formula substitution value }
      }
    }
  }
`);

export const YEAR = numberSetting('working.year', 'integer');

export const MONTH = numberSetting('working.month', 'integer');

export function showWorking(year: number, month: number): void {
  store(YEAR, String(year));
  store(MONTH, month === 0 ? '' : String(month));
  seek(YEAR.name);
}

export function WorkingCard({ calculation: { schedules, variables } }: { calculation: Calculation }): JSX.Element {
  const { working, methods, schedule, app } = words();
  const [{ input: method }, methodField] = chooseSchedule('working.method', methods.method, schedules);
  const { input, step, interim, language } = variables;
  const isMonthly = step === 'MONTH';
  const year = readForm((read) => ({
    duration: read.optional(YEAR),
    months: (isMonthly && read.optional(MONTH)) || 0,
  }));
  const query = useQuery(
    WORKING,
    year.value?.duration == null
      ? null
      : { input, method, interim, language, ...year.value, duration: year.value.duration },
    (data) => data.policy?.schedule?.workings,
  );
  const lines = stored(YEAR) === '' ? undefined : query.data?.policy?.schedule?.workings;
  const issues = [
    ...year.issues,
    ...renamed(query.issues, (name) => (name === 'duration' ? YEAR.name : name === 'months' ? MONTH.name : name)),
  ];

  const tools = (
    <>
      <div class="toolbar">
        {methodField}
        <NumberField setting={YEAR} label={schedule.year} />
        {isMonthly && <NumberField setting={MONTH} label={schedule.month} />}
      </div>
      {lines && query.freshness !== 'invalid' && (
        <ActionButton action={() => copyText(workingAsLatex(lines, decimalMark()))} done={app.copied}>
          {working.copy}
        </ActionButton>
      )}
    </>
  );
  return (
    <Anchor name={YEAR.name} isReady={query.freshness !== 'pending'}>
      <IssuesContext.Provider value={issues}>
        <Card title={working.title} tools={tools}>
          <Problems issues={issues.filter(({ name }) => name !== YEAR.name && name !== MONTH.name)} />
          {lines ? (
            <Results freshness={query.freshness}>
              <WorkingLines lines={lines} />
            </Results>
          ) : (
            <p class="help">{working.prompt}</p>
          )}
        </Card>
      </IssuesContext.Provider>
    </Anchor>
  );
}
