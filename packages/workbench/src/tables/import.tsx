import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { graphql } from '../api/graphql.ts';
import { useMutation } from '../api/use-mutation.ts';
import { TextField } from '../form/text-field.tsx';
import type { Draft, Source } from '../upload/draft.ts';
import { FileButton } from '../upload/file-button.tsx';
import { askedOf, FileQuestion, ImportCard } from '../upload/import-card.tsx';
import { words } from '../words/language.ts';

const IMPORT_TABLE = graphql(`
  mutation ImportTable($id: ID!, $name: String, $source: FileSource!, $femaleSource: FileSource) {
    importTable(id: $id, name: $name, source: $source, femaleSource: $femaleSource) { id }
  }
`);

const slugOf = (name: string): string => (name.toLowerCase().match(/[\p{L}\d]+/gu) ?? []).join('-');

/** `onClose` is given the new table's id, or nothing if the import was called off. */
export function TableImport({ draft, onClose }: { draft: Draft; onClose: (id?: string) => void }): JSX.Element {
  const { tables, upload } = words();
  const [name, setName] = useState(draft.name);
  const [ownId, setOwnId] = useState<string>();
  const [sources, setSources] = useState<{ source: Source; femaleSource?: Source }>({ source: draft.source });
  const { run, issues, isBusy } = useMutation(IMPORT_TABLE);
  const id = ownId ?? slugOf(name);

  async function send(next: typeof sources): Promise<void> {
    setSources(next);
    const data = await run({ id: id.trim(), name: name.trim() || undefined, ...next });
    if (data?.importTable) onClose(data.importTable.id);
  }
  const femaleFile = sources.femaleSource?.file;
  const femaleQuestion = issues.find(({ name, choices }) => choices?.length && name.startsWith('femaleSource'));
  return (
    <ImportCard
      title={tables.add}
      source={sources.source}
      issues={issues}
      isBusy={isBusy}
      kind="TABLE"
      onChange={(source) => setSources({ ...sources, source })}
      onSubmit={() => send(sources)}
      onCancel={() => onClose()}
    >
      <div class="columns">
        <div>
          <TextField name="name" label={upload.name} value={name} onInput={setName} />
        </div>
        <div>
          <TextField name="id" label={tables.id} help={tables.idHelp} value={id} onInput={setOwnId} />
        </div>
      </div>
      <div class="actions">
        <span class="help">{tables.femaleFile}</span>
        {femaleFile ? (
          <button type="button" onClick={() => setSources({ source: sources.source })}>
            {tables.removeFile(femaleFile.name)}
          </button>
        ) : (
          <FileButton
            label={tables.addFemaleFile}
            onFile={(file) => setSources({ ...sources, femaleSource: { file } })}
          />
        )}
      </div>
      {femaleQuestion && (
        <FileQuestion
          asked={askedOf(femaleQuestion)}
          onAnswer={(answer) => send({ ...sources, femaleSource: { ...sources.femaleSource, ...answer } })}
        />
      )}
    </ImportCard>
  );
}
