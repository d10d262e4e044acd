// `npm run test:quick`: the test files that start no process, and so no server, browser or PostgreSQL.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { defineConfig } from 'vitest/config';
import all from '../vitest.config.ts';
import { projectFiles } from './project-files.ts';

/** Whether a file, or a module of the tests that it imports however indirectly, imports node:child_process. */
function startsProcesses(file: string): boolean {
  const reached = new Set([file]);
  for (const each of reached) {
    for (const [, name] of readFileSync(each, 'utf8').matchAll(/^(?:import (?!type ).*|\}) from '(.+)';$/gm)) {
      if (name === 'node:child_process') return true;
      const path = posix.join(posix.dirname(each), name);
      if (name.startsWith('.') && path.split('/').includes('tests')) reached.add(path);
    }
  }
  return false;
}

const slow = projectFiles().filter((file) => /\.test\.tsx?$/.test(file) && startsProcesses(file));

export default defineConfig({
  ...all,
  // Without isolation the source is loaded once for each worker, not once for each file.
  test: { ...all.test, exclude: ['**/node_modules/**', ...slow], isolate: false },
});
