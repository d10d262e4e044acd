// Whatever went wrong with a request, as issues that a form can place.
import { HAS_SERVER } from '../edition.ts';
import { inBoth, type Text } from '../words/language.ts';

export interface Issue {
  /** The setting at fault, as in `lives.0.age`; empty where there is none. */
  readonly name: string;
  readonly message: Text;
  /** Trying again may be enough. */
  readonly isPassing?: boolean;
  /** Where the input is ambiguous: the values that would settle it. */
  readonly choices?: readonly { readonly value: unknown; readonly label: Text }[];
}

interface Translated {
  readonly translations?: { readonly id?: string };
}

export interface ApiError {
  readonly message: string;
  readonly extensions?: Translated & {
    readonly code?: string;
    readonly issues?: readonly (Translated & {
      readonly path: readonly (string | number)[];
      readonly message: string;
      readonly choices?: readonly (Translated & { readonly value: unknown; readonly label: string })[];
    })[];
  };
}

const textOf = (en: string, source?: Translated): Text => ({ en, id: source?.translations?.id ?? en });

export const UNREACHABLE: Issue = {
  name: '',
  message: inBoth(({ app }) => (HAS_SERVER ? app.unreachable : app.noEngine)),
  isPassing: HAS_SERVER,
};
const TOKEN_NEEDED: Issue = { name: '', message: inBoth((words) => words.token.needed) };

/** Each issue is named by its path in the API, such as `input.lives.0.age`. */
export function issuesOf(errors: readonly ApiError[] = []): Issue[] {
  return errors.flatMap(({ message, extensions }): Issue[] => {
    if (extensions?.code === 'UNAUTHENTICATED') return [TOKEN_NEEDED];
    if (!extensions?.issues) return [{ name: '', message: textOf(message, extensions) }];
    return extensions.issues.map((issue) => ({
      name: issue.path.join('.'),
      message: textOf(issue.message, issue),
      choices: issue.choices?.map((choice) => ({ value: choice.value, label: textOf(choice.label, choice) })),
    }));
  });
}

/** The same issues, under the names of the page's settings. */
export function renamed(issues: readonly Issue[], rename: (name: string) => string): Issue[] {
  return issues.map((issue) => ({ ...issue, name: rename(issue.name) }));
}
