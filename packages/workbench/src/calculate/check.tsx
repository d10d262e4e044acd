// "Check my spreadsheet": holds a pasted column of reserves against one method's.

import type { JSX } from 'preact';
import { choiceSetting, chosen, type Setting, store, stored } from '../address.ts';
import { renamed } from '../api/issues.ts';
import { useQuery } from '../api/use-query.ts';
import { SelectField } from '../form/choice-fields.tsx';
import { NumberField } from '../form/number-field.tsx';
import { numberSetting } from '../form/number-setting.ts';
import { fieldOf, IssuesContext } from '../form/placement.ts';
import { Problems } from '../form/problems.tsx';
import { type Reader, readForm } from '../form/reader.ts';
import { TextField } from '../form/text-field.tsx';
import { Card, Results } from '../layout/blocks.tsx';
import { Question } from '../layout/question.tsx';
import { type Column, readColumn } from '../numbers/column.ts';
import { decimalMark, significant } from '../numbers/format.ts';
import { INTERIM } from '../policy/interim.tsx';
import { words } from '../words/language.ts';
import type { Calculation } from './calculation.ts';
import { chooseSchedule } from './schedule-choice.tsx';
import { RECONCILIATION, Verdict } from './verdict.tsx';

const RESERVES: Setting = { name: 'check.reserves', initial: '' };
const MARK = choiceSetting('check.decimalMark', ['', '.', ',']);
const FIRST_DURATION = numberSetting('check.firstDuration', 'integer', '1');
const TOLERANCE = numberSetting('check.tolerance', 'amount');

function refuseColumn(read: Reader, column: Column): void {
  if (!('fault' in column) || column.fault === 'ambiguous') return;
  const { check } = words();
  read.refuse(RESERVES, column.fault === 'notNumber' ? check.notNumber(column.line, column.cell) : check[column.fault]);
}

function StyleQuestion({ cell, readings }: Extract<Column, { fault: 'ambiguous' }>): JSX.Element {
  const { check } = words();
  const choices = (['.', ','] as const).map((mark) => ({
    value: mark,
    label: check.readings[mark](String(readings[mark]).replace('.', decimalMark())),
  }));
  return <Question question={check.whichStyle(cell)} choices={choices} onAnswer={(mark) => store(MARK, mark)} />;
}

export function SpreadsheetCheck({ calculation }: { calculation: Calculation }): JSX.Element {
  const { check, schedule } = words();
  const { input, language } = calculation.variables;
  const [{ input: method }, methodField] = chooseSchedule('check.method', check.against, calculation.schedules);
  const text = stored(RESERVES);
  const column = readColumn(text, chosen(MARK) || undefined);
  const pasted = text.trim() !== '' && 'values' in column ? column : undefined;
  const left = pasted?.firstYear;
  const startsAt = ({ age }: { age: number }): boolean => age > 1 && (left === age || left === age + 1);
  const { age } = input.lives.find(startsAt) ?? input.lives[0];
  // Each is guessed from the column, and shown so that it can be changed.
  const isLong = pasted !== undefined && (pasted.isMonthly || pasted.values.length > calculation.policy.term + 2);
  const stepSetting = choiceSetting('check.step', ['YEAR', 'MONTH'], isLong ? 'MONTH' : 'YEAR');
  const leftSetting = choiceSetting('check.left', ['durations', 'ages'], startsAt({ age }) ? 'ages' : 'durations');
  const step = chosen(stepSetting);
  const mayBeAges = left !== undefined && step === 'YEAR';
  const form = readForm((read) => {
    refuseColumn(read, column);
    const first =
      left === undefined
        ? read.required(FIRST_DURATION)
        : left - (mayBeAges && chosen(leftSetting) === 'ages' ? age : 0);
    return { firstDuration: first, tolerance: read.optional(TOLERANCE), step, interim: chosen(INTERIM) };
  });
  const otherMethods = calculation.schedules.map((one) => one.input);
  const query = useQuery(
    RECONCILIATION,
    form.value && pasted ? { input, method, otherMethods, language, reserves: pasted.values, ...form.value } : null,
    (data) => data.policy?.schedule?.reconcile,
  );
  const reconciliation = query.data?.policy?.schedule?.reconcile;
  const issues = [...form.issues, ...renamed(query.issues, (name) => `check.${name}`)];

  function paste(value: string): void {
    store(RESERVES, value);
    store(MARK, '');
  }
  return (
    <Card title={check.title}>
      <div class="split">
        <div class="fields">
          <IssuesContext.Provider value={issues}>
            <TextField name={RESERVES.name} label={check.reserves} value={text} onInput={paste} rows={7} wide />
            <div class="wide">{methodField}</div>
            <SelectField setting={stepSetting} label={check.step} names={schedule.steps} />
            {mayBeAges && <SelectField setting={leftSetting} label={check.left} names={check.lefts} />}
            {left === undefined && (
              <NumberField setting={FIRST_DURATION} label={step === 'MONTH' ? check.firstMonth : check.firstDuration} />
            )}
            <NumberField
              setting={TOLERANCE}
              label={check.tolerance}
              placeholder={significant(input.sumInsured / 1e6, 6)}
            />
          </IssuesContext.Provider>
        </div>
        <div class="stack">
          <Problems issues={issues.filter((issue) => !fieldOf(issue))} />
          {'readings' in column && <StyleQuestion {...column} />}
          {pasted && reconciliation ? (
            <Results freshness={query.freshness}>
              <Verdict
                reconciliation={reconciliation}
                decimals={calculation.decimals}
                isMonthly={query.variables?.step === 'MONTH'}
              />
            </Results>
          ) : (
            !('readings' in column) && <p class="empty">{check.prompt}</p>
          )}
        </div>
      </div>
    </Card>
  );
}
