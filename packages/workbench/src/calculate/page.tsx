import type { JSX } from 'preact';
import { useCatalog } from '../api/catalog.ts';
import { CaseFields } from '../cases/case-fields.tsx';
import { CaseComparison } from '../cases/comparison.tsx';
import { Problems } from '../form/problems.tsx';
import { Notes, Results } from '../layout/blocks.tsx';
import { Content, Section, Sidebar } from '../layout/sidebar.tsx';
import { MethodList } from '../methods/method-list.tsx';
import { tickedIds } from '../methods/ticked.ts';
import { BasisFields } from '../policy/basis-fields.tsx';
import { MortalityFields } from '../policy/mortality-fields.tsx';
import { FEMALE_MORTALITY, hasFemaleMortality } from '../policy/policy.ts';
import { PolicyFields } from '../policy/policy-fields.tsx';
import { words } from '../words/language.ts';
import { BasisRates } from './basis-rates.tsx';
import { type Calculation, useCalculation } from './calculation.ts';
import { Charts } from './charts.tsx';
import { SpreadsheetCheck } from './check.tsx';
import { Documents } from './documents.tsx';
import { hasStates, MoreTables } from './more-tables.tsx';
import { OwnLists } from './own-fields.tsx';
import { MethodPremiums } from './premiums.tsx';
import { ScheduleTable } from './schedule-table.tsx';
import { Summary } from './summary.tsx';
import { WorkingCard } from './working.tsx';

function Answer({ calculation }: { calculation: Calculation }): JSX.Element {
  const { calculate, more } = words();
  const { methods } = useCatalog();
  const { policy, schedules } = calculation;
  const { input } = calculation.variables;
  const missing = tickedIds().filter((id) => !methods.some((method) => method.id === id));
  const notes = [
    ...missing.map((id) => ({ about: id, message: calculate.unknownMethod, warning: true })),
    ...policy.notes,
    ...(hasStates(input) && input.status === 'LAST_SURVIVOR' ? [{ message: more.isMean }] : []),
    ...schedules.flatMap(({ method, notes }) => notes.map((note) => ({ ...note, about: method.name }))),
  ];
  return (
    <>
      <Summary calculation={calculation} />
      {schedules.length > 0 && (
        <>
          <Documents calculation={calculation} />
          <CaseComparison
            methods={schedules.map(({ method, input }) => ({ ...method, input }))}
            decimals={calculation.decimals}
          />
        </>
      )}
      {schedules.length > 0 ? <Charts calculation={calculation} /> : <p class="card empty">{calculate.noMethod}</p>}
      <Notes notes={notes} />
      {schedules.length > 0 && (
        <>
          <ScheduleTable calculation={calculation} />
          <WorkingCard calculation={calculation} />
          <MethodPremiums calculation={calculation} />
          <MoreTables calculation={calculation} />
          <OwnLists calculation={calculation} />
          <BasisRates calculation={calculation} />
          <SpreadsheetCheck calculation={calculation} />
        </>
      )}
    </>
  );
}

export function CalculatePage(): JSX.Element {
  const { calculate, policy, basis, methods, cases } = words();
  const { calculation, issues, freshness } = useCalculation();
  return (
    <div class="page">
      <Sidebar label={calculate.edit} issues={issues}>
        <Section title={cases.title}>
          <CaseFields />
        </Section>
        <Section title={policy.title}>
          <PolicyFields />
        </Section>
        <Section title={basis.title}>
          <BasisFields />
          {hasFemaleMortality() && (
            <div class="fields women">
              <MortalityFields setting={FEMALE_MORTALITY} label={basis.forWomen} />
            </div>
          )}
        </Section>
        <Section title={methods.title}>
          <MethodList />
        </Section>
      </Sidebar>
      <Content>
        <div class={freshness === 'invalid' && calculation ? 'overlay' : undefined} hidden={issues.length === 0}>
          <Problems issues={issues} title={freshness === 'invalid' ? calculate.noResult : calculate.methodLeftOut} />
        </div>
        <Results freshness={freshness}>{calculation && <Answer calculation={calculation} />}</Results>
      </Content>
    </div>
  );
}
