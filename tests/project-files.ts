import { readdirSync } from 'node:fs';
import { posix } from 'node:path';

const NOT_OURS = /^(\.|node_modules$|dist$|cadangan-data$)/;

/** The project's own files, with `/` in their paths. Git is not asked, since a downloaded ZIP has none. */
export function projectFiles(folder = '.'): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !NOT_OURS.test(name))
    .flatMap((entry) => {
      const path = posix.join(folder, entry.name);
      return entry.isDirectory() ? projectFiles(path) : [path];
    });
}
