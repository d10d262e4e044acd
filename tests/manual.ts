import { readFileSync } from 'node:fs';
import { projectFiles } from './project-files.ts';

export const PAGES = projectFiles().filter((file) => file.endsWith('.md'));

export interface Example {
  readonly language: string;
  readonly code: string;
  /** The `json` or `text` block that follows at once, if one does. */
  readonly shown?: string;
}

export function examplesIn(page: string): Example[] {
  const blocks = readFileSync(page, 'utf8').matchAll(
    /^```(graphql|sh|js|ts)\n(.*?)^```\n(?:\n```(?:json|text)\n(.*?)^```)?/gms,
  );
  return [...blocks].map(([, language, code, shown]) => ({ language, code, shown }));
}
