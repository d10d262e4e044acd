import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

export const PAGES = execFileSync('git', ['ls-files', '--cached', '--others', '--exclude-standard', '*.md'], {
  encoding: 'utf8',
})
  .trim()
  .split('\n');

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
