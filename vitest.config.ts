import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Vite would give our sources graphql's ES build and Node would give the libraries its CommonJS one.
  resolve: { alias: [{ find: /^graphql$/, replacement: createRequire(import.meta.url).resolve('graphql') }] },
  test: {
    include: ['{packages,examples}/**/tests/**/*.test.{ts,tsx}', 'tests/**/*.test.ts'],
    // Only a guard against hangs: no test asserts a speed.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
