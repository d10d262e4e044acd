import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because each install takes minutes and needs the registry.
export default defineConfig({
  test: { include: ['tests/install/*.trial.ts'], testTimeout: 300_000, hookTimeout: 1_200_000 },
});
