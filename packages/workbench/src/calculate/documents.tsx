// Every case and method as a workbook or a report.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { request } from '../api/client.ts';
import { graphql, type Input } from '../api/graphql.ts';
import type { Issue } from '../api/issues.ts';
import { useCases } from '../cases/comparison.tsx';
import { Problems } from '../form/problems.tsx';
import { saveFile } from '../save.ts';
import { words } from '../words/language.ts';
import type { Calculation } from './calculation.ts';

const DOCUMENT = graphql(`
  query Document(
    $inputs: [PolicyInput!]!, $methods: [MethodInput!]!, $format: DocumentFormat!, $language: Language!, $step: Step!, $interim: Interim!
  ) {
    document(inputs: $inputs, methods: $methods, format: $format, language: $language, step: $step, interim: $interim) {
      fileName mediaType base64
    }
  }
`);

export function Documents({ calculation: { variables, schedules } }: { calculation: Calculation }): JSX.Element {
  const { documents } = words();
  const { inputs, faults } = useCases();
  const [{ isBusy, issues }, setState] = useState<{ isBusy?: boolean; issues: readonly Issue[] }>({ issues: [] });
  async function save(format: Input<'DocumentFormat'>): Promise<void> {
    if (isBusy) return;
    setState({ isBusy: true, issues: [] });
    const { language, step, interim } = variables;
    const methods = schedules.map(({ input }) => input);
    const { data, issues } = await request(DOCUMENT, { inputs, methods, format, language, step, interim });
    setState({ issues });
    if (!data?.document) return;
    const { fileName, mediaType, base64 } = data.document;
    saveFile(fileName, new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], { type: mediaType }));
  }
  return (
    <>
      <div class="actions">
        {(['XLSX', 'DOCX'] as const).map((format) => (
          <button
            key={format}
            type="button"
            title={documents.help[format]}
            disabled={faults.length > 0}
            onClick={() => save(format)}
          >
            {documents.names[format]}
          </button>
        ))}
        <span role="status" class="help">
          {isBusy
            ? documents.writing
            : faults.length > 0
              ? documents.mendCases
              : inputs.length > 1 && documents.ofAll(inputs.length)}
        </span>
      </div>
      <Problems issues={issues} title={documents.failed} />
    </>
  );
}
