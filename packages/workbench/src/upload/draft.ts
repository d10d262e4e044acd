import type { Input } from '../api/graphql.ts';

export type Source = Input<'FileSource'>;

/** An import that has been begun and is not yet stored. */
export interface Draft {
  /** New for each draft, so that answers about one file are never applied to the next. */
  readonly key: number;
  readonly name: string;
  readonly source: Source;
}

let drafts = 0;

export const draftOf = (source: Source, name = source.file?.name.replace(/(?<=.)\.[^.]*$/, '') ?? ''): Draft => ({
  key: ++drafts,
  name,
  source,
});
