import { existsSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig } from 'tsdown';

/** What is published, and what worker threads start from. */
const ENTRIES = ['packages/cadangan/src', 'packages/server/src/threads/entries'].flatMap((folder) =>
  readdirSync(folder).map((file) => `${folder}/${file}`),
);

/** On Windows the dependencies are installed flat, at the root. */
const DOCX = existsSync('packages/documents/node_modules/docx')
  ? 'packages/documents/node_modules/docx'
  : 'node_modules/docx';

export default defineConfig({
  entry: Object.fromEntries(ENTRIES.map((file) => [basename(file, '.ts'), file])),
  platform: 'node',
  fixedExtension: false,
  // docx is bundled, since a library that it needs warns on Node 20. Its license goes with it.
  copy: [{ from: `${DOCX}/LICENSE`, rename: 'docx-LICENSE' }],
  // The workbench has its own build, into dist/workbench.
  clean: ['dist/*.js', 'dist/*.ts'],
});
