import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig } from 'tsdown';

/** What is published, and what worker threads start from. */
const ENTRIES = ['packages/cadangan/src', 'packages/server/src/threads/entries'].flatMap((folder) =>
  readdirSync(folder).map((file) => `${folder}/${file}`),
);

export default defineConfig({
  entry: Object.fromEntries(ENTRIES.map((file) => [basename(file, '.ts'), file])),
  platform: 'node',
  fixedExtension: false,
  // docx is bundled, since a library that it needs warns on Node 20. Its license goes with it.
  copy: [{ from: 'packages/documents/node_modules/docx/LICENSE', rename: 'docx-LICENSE' }],
  // The workbench has its own build, into dist/workbench.
  clean: ['dist/*.js', 'dist/*.ts'],
});
