// Decides at which field an issue is shown.
import { signal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext, useLayoutEffect } from 'preact/hooks';
import type { Issue } from '../api/issues.ts';
import { language } from '../words/language.ts';

export const IssuesContext = createContext<readonly Issue[]>([]);

/** The label of each field on the page, by name. */
const fields = signal<ReadonlyMap<string, string>>(new Map());

export const fieldId = (name: string): string => `field-${name}`;

/** The field that the issue names or, failing that, the nearest one that holds it. */
export function fieldOf(issue: Issue): { name: string; label: string } | undefined {
  for (let name = issue.name; name; name = name.replace(/\.?[^.]*$/, '')) {
    const label = fields.value.get(name);
    if (label !== undefined) return { name, label };
  }
  return undefined;
}

/** Claims the issues under `name`, and gives their message. A field with an issue unfolds itself. */
export function useIssue(name: string, label: string): string {
  useLayoutEffect(() => {
    fields.value = new Map(fields.peek()).set(name, label);
    return () => {
      fields.value = new Map([...fields.peek()].filter(([other]) => other !== name));
    };
  }, [name, label]);

  const own = useContext(IssuesContext).filter((issue) => fieldOf(issue)?.name === name);
  const message = [...new Set(own.map((issue) => issue.message[language.value]))].join(' ');
  useLayoutEffect(() => {
    if (!message) return;
    for (let node = document.getElementById(fieldId(name)); node; node = node.parentElement) {
      if (node instanceof HTMLDetailsElement) node.open = true;
    }
  }, [name, message]);
  return message;
}
