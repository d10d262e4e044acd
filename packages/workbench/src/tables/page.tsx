import { LIFE_FIELDS, SEX } from '@cadangan/core/fields';
import { batch } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { chosen, navigate, store, stored } from '../address.ts';
import { type Table, useCatalog } from '../api/catalog.ts';
import { graphql } from '../api/graphql.ts';
import { useMutation } from '../api/use-mutation.ts';
import { SelectField } from '../form/choice-fields.tsx';
import { choiceNames, labelOf } from '../form/declared.ts';
import { DeclaredField } from '../form/declared-field.tsx';
import { NumberField } from '../form/number-field.tsx';
import { Problems } from '../form/problems.tsx';
import { Heading, HowRead, Results } from '../layout/blocks.tsx';
import { DeleteButton } from '../layout/delete-button.tsx';
import { PAGE } from '../layout/pages.ts';
import { Content, Section, Sidebar } from '../layout/sidebar.tsx';
import { TokenPrompt } from '../layout/token-prompt.tsx';
import { BASIS } from '../policy/basis.ts';
import { type Draft, draftOf } from '../upload/draft.ts';
import { DropZone } from '../upload/drop-zone.tsx';
import { words } from '../words/language.ts';
import { TableImport } from './import.tsx';
import { ColumnsCard, FitCard, RatesChart } from './rates.tsx';
import { FROM_AGE, INTEREST, ISSUE_AGE, LAW, type Study, sexSetting, TABLE, TO_AGE, useStudy } from './study.ts';

const DELETE_TABLE = graphql(`
  mutation DeleteTable($id: ID!) { deleteTable(id: $id) }
`);

function TableFields({ table }: { table?: Table }): JSX.Element {
  const { tables } = words();
  const names = Object.fromEntries(useCatalog().tables.map(({ id, name }) => [id, name]));
  const values = [...Object.keys(names), ...(table ? [] : [stored(TABLE)])];
  return (
    <>
      <Section title={tables.table}>
        <div class="fields">
          <SelectField
            setting={{ ...TABLE, values }}
            label={tables.choice}
            names={{ [stored(TABLE)]: stored(TABLE), ...names }}
            wide
          />
          {!!table?.sexes.length && (
            <SelectField setting={sexSetting(table)} label={labelOf(LIFE_FIELDS.sex)} names={choiceNames(SEX)} />
          )}
          <DeclaredField setting={INTEREST} />
          {!!table?.selectPeriod && (
            <NumberField setting={ISSUE_AGE} label={tables.issueAge} placeholder={tables.ultimate} />
          )}
        </div>
      </Section>
      <Section title={tables.fit}>
        <div class="fields">
          <SelectField setting={LAW} label={tables.law} names={tables.laws} wide />
          {chosen(LAW) !== 'NONE' && (
            <>
              <NumberField setting={FROM_AGE} label={tables.fromAge} />
              <NumberField setting={TO_AGE} label={tables.toAge} />
            </>
          )}
        </div>
      </Section>
    </>
  );
}

function TableView({ table, study }: { table: Table; study: Study }): JSX.Element {
  const { tables } = words();
  const deletion = useMutation(DELETE_TABLE);
  const { id, name, firstAge, lastAge, selectPeriod, source } = table;
  const { rates, fit, sex } = study;

  function calculate(): void {
    navigate(PAGE, 'calculate');
    store(BASIS.mortality, id);
  }
  async function remove(): Promise<void> {
    if (await deletion.run({ id })) store(TABLE, TABLE.initial);
  }
  const facts = [tables.ages(firstAge, lastAge), selectPeriod > 0 && tables.selectPeriod(selectPeriod), source];
  return (
    <>
      <Heading title={name} facts={facts}>
        <button type="button" onClick={() => batch(calculate)}>
          {tables.use}
        </button>
        {table.imported && <DeleteButton question={tables.confirmDelete(name)} onDelete={remove} />}
      </Heading>
      <Problems issues={[...deletion.issues, ...study.issues]} />
      <Results freshness={study.freshness}>
        <HowRead notes={study.notes} />
        {rates && (
          <RatesChart name={sex ? `${name}, ${choiceNames(SEX)[sex].toLowerCase()}` : name} rates={rates} fit={fit} />
        )}
        {fit && <FitCard fit={fit} />}
        {rates && <ColumnsCard rates={rates} study={study} />}
      </Results>
    </>
  );
}

export function TablesPage(): JSX.Element {
  const { tables } = words();
  const catalog = useCatalog();
  const table = catalog.tables.find(({ id }) => id === stored(TABLE));
  const isMissing = !table && catalog.isCurrent;
  const study = useStudy(table);
  const [draft, setDraft] = useState<Draft>();

  function close(id?: string): void {
    setDraft(undefined);
    if (id) store(TABLE, id);
  }
  return (
    <div class="page">
      <Sidebar label={tables.edit} issues={study.issues} isNeeded={study.issues.length > 0 || isMissing}>
        <TableFields table={table} />
        <Section title={tables.add}>
          <TokenPrompt />
          {catalog.access.storedData && (
            <DropZone
              formats={tables.formats}
              onFile={(file) => setDraft(draftOf({ file }))}
              onPaste={() => setDraft(draftOf({ text: '' }))}
            />
          )}
        </Section>
      </Sidebar>
      <Content>
        {draft && <TableImport key={draft.key} draft={draft} onClose={close} />}
        {!draft && table && <TableView key={table.id} table={table} study={study} />}
        {!draft && isMissing && <p class="card empty">{tables.unknown(stored(TABLE))}</p>}
      </Content>
    </div>
  );
}
