import type { ResultOf } from 'gql.tada';
import { graphql, type Input } from '../api/graphql.ts';
import { type Query, useQuery } from '../api/use-query.ts';
import { apiLanguage, words } from '../words/language.ts';
import type { Source } from './draft.ts';

const PREVIEW = graphql(`
  mutation Preview($kind: FileKind!, $source: FileSource!, $language: Language!) {
    previewFile(kind: $kind, source: $source) {
      sheet
      headerRow
      fields
      rows { number cells }
      columns { letter header fields }
      unknownCodes { field code column rowCount choices { value label(language: $language) } }
      questions { option message(language: $language) choices { value label(language: $language) } }
    }
  }
`);

export type Preview = NonNullable<ResultOf<typeof PREVIEW>['previewFile']>;

/** Follows the file and its answers. */
export function usePreview(kind: Input<'FileKind'>, source: Source): Query<ResultOf<typeof PREVIEW>, unknown> {
  const isEmpty = !source.file && !source.text?.trim();
  return useQuery(PREVIEW, isEmpty ? null : { kind, source, language: apiLanguage.value }, (data) => data.previewFile);
}

export function fieldName(field: string): string {
  const names: Partial<Record<string, string>> = words().upload.fields;
  return names[field] ?? field;
}
