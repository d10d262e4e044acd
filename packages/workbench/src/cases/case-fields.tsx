import type { JSX } from 'preact';
import { indexesOf, store, stored } from '../address.ts';
import { SelectField } from '../form/choice-fields.tsx';
import { NumberField } from '../form/number-field.tsx';
import { IssuesContext } from '../form/placement.ts';
import { readForm } from '../form/reader.ts';
import { TextField } from '../form/text-field.tsx';
import { words } from '../words/language.ts';
import {
  addCase,
  CASE_COUNT,
  chooseCase,
  chosenCase,
  MOST_VALUES,
  removeChosenCase,
  TITLE,
  titleOf,
  valuesOf,
  variables,
  varied,
  variedSetting,
} from './cases.ts';
import { variableName } from './titles.ts';

function VaryFields(): JSX.Element {
  const { cases, form } = words();
  const setting = varied();
  const names = variables().map((each) => [each.name, variableName(each)]);
  const { issues } = readForm((read) => {
    if (setting && (read.list(valuesOf(setting))?.length ?? 0) > MOST_VALUES)
      read.refuse(valuesOf(setting), cases.tooMany(MOST_VALUES));
  });
  return (
    <IssuesContext.Provider value={issues}>
      <SelectField
        setting={variedSetting()}
        label={cases.vary}
        names={{ '': cases.nothing, ...Object.fromEntries(names) }}
        wide
      />
      {setting && <NumberField setting={valuesOf(setting)} label={cases.values} help={form.listHelp} wide />}
    </IssuesContext.Provider>
  );
}

export function CaseFields(): JSX.Element {
  const { cases, form } = words();
  const indexes = indexesOf(CASE_COUNT);
  const nameOf = (index: number): string => titleOf(index) || cases.numbered(index + 1);
  return (
    <div class="fields">
      <div class="wide actions cases">
        {indexes.length > 1 &&
          indexes.map((index) => (
            <button
              key={index}
              type="button"
              aria-label={cases.numbered(index + 1)}
              title={nameOf(index)}
              aria-pressed={index === chosenCase()}
              onClick={() => chooseCase(index)}
            >
              {index + 1}
            </button>
          ))}
        {indexes.length < CASE_COUNT.values.length && (
          <button type="button" class="link" onClick={addCase}>
            <span aria-hidden="true">+ </span>
            {cases.add}
          </button>
        )}
      </div>
      {indexes.length > 1 && (
        <>
          <TextField
            name={TITLE.name}
            label={cases.name}
            placeholder={cases.byDifference}
            value={stored(TITLE)}
            onInput={(text) => store(TITLE, text)}
            wide
          />
          <button type="button" class="link wide remove" onClick={removeChosenCase}>
            {form.remove(nameOf(chosenCase()))}
          </button>
        </>
      )}
      <VaryFields />
    </div>
  );
}
