import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['packages/server/src/entries/*.ts'],
  platform: 'node',
  fixedExtension: false,
  // The workbench has its own build, into dist/workbench.
  clean: ['dist/*.js', 'dist/*.ts'],
});
