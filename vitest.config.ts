import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';

const { resolve } = createRequire(import.meta.url);

export default defineConfig({
  // Vite would give our sources graphql's ES build and Node would give the libraries its CommonJS one.
  resolve: { alias: [{ find: /^graphql$/, replacement: resolve('graphql') }] },
  // The examples import the built package by name, as they would once it is installed.
  plugins: [
    { name: 'built-package', enforce: 'pre', resolveId: (id) => (/^cadangan(\/|$)/.test(id) ? resolve(id) : null) },
  ],
  test: {
    include: ['{packages,examples}/**/tests/**/*.test.{ts,tsx}', 'tests/**/*.test.ts'],
    // Only a guard against hangs: no test asserts a speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
