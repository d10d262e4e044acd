import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { graphql } from '../api/graphql.ts';
import { useMutation } from '../api/use-mutation.ts';
import { TextField } from '../form/text-field.tsx';
import type { Draft, Source } from '../upload/draft.ts';
import { ImportCard } from '../upload/import-card.tsx';
import { words } from '../words/language.ts';

// Bad rows are skipped so that all of them can be listed. Every total then says how many it lacks.
const IMPORT_PORTFOLIO = graphql(`
  mutation ImportPortfolio($name: String!, $source: FileSource!) {
    importPortfolio(name: $name, source: $source, skipInvalid: true) { id }
  }
`);

/** `onClose` is given the new portfolio's id, or nothing if the import was called off. */
export function PortfolioImport({ draft, onClose }: { draft: Draft; onClose: (id?: string) => void }): JSX.Element {
  const { portfolios, upload } = words();
  const [name, setName] = useState(draft.name);
  const [source, setSource] = useState(draft.source);
  const { run, issues, isBusy } = useMutation(IMPORT_PORTFOLIO);

  async function send(next: Source): Promise<void> {
    setSource(next);
    const data = await run({ name, source: next });
    if (data?.importPortfolio) onClose(data.importPortfolio.id);
  }
  // A file brings its own name, so there is nothing to wait for.
  useEffect(() => {
    if (draft.name) send(draft.source);
  }, []);

  return (
    <ImportCard
      title={portfolios.add}
      source={source}
      issues={issues}
      isBusy={isBusy}
      onText={setSource}
      onAnswer={(answer) => send({ ...source, ...answer })}
      onSubmit={() => send(source)}
      onCancel={() => onClose()}
    >
      <TextField name="name" label={upload.name} value={name} onInput={setName} />
    </ImportCard>
  );
}
