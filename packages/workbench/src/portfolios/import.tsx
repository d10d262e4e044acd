import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useCatalog } from '../api/catalog.ts';
import { graphql } from '../api/graphql.ts';
import { useMutation } from '../api/use-mutation.ts';
import { TextField } from '../form/text-field.tsx';
import type { Draft } from '../upload/draft.ts';
import { ImportCard } from '../upload/import-card.tsx';
import { words } from '../words/language.ts';
import { storeAssumptions } from './assumptions.ts';
import { LoadSettings } from './settings-file.tsx';

// Bad rows are skipped so that all of them can be listed. Every total then says how many it lacks.
const IMPORT_PORTFOLIO = graphql(`
  mutation ImportPortfolio($name: String!, $source: FileSource!) {
    importPortfolio(name: $name, source: $source, skipInvalid: true) { id }
  }
`);

/** `onClose` is given the new portfolio's id, or nothing if the import was called off. */
export function PortfolioImport({ draft, onClose }: { draft: Draft; onClose: (id?: string) => void }): JSX.Element {
  const { portfolios, upload } = words();
  const { methods } = useCatalog();
  const [name, setName] = useState(draft.name);
  const [source, setSource] = useState(draft.source);
  const { run, issues, isBusy } = useMutation(IMPORT_PORTFOLIO);

  async function send(): Promise<void> {
    const data = await run({ name, source });
    if (data?.importPortfolio) onClose(data.importPortfolio.id);
  }
  return (
    <ImportCard
      title={portfolios.add}
      kind="PORTFOLIO"
      source={source}
      issues={issues}
      isBusy={isBusy}
      onChange={setSource}
      onSubmit={send}
      onCancel={() => onClose()}
    >
      <TextField name="name" label={upload.name} value={name} onInput={setName} />
      <LoadSettings
        label={portfolios.readAsSettings}
        onLoad={(settings) => {
          setSource({ ...source, ...settings.source });
          if (settings.basis || settings.method) storeAssumptions(settings, methods);
        }}
      />
    </ImportCard>
  );
}
