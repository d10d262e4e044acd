import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['main.ts', 'bare-server.ts', 'bare-csv.ts'],
  platform: 'node',
  fixedExtension: false,
  dts: false,
  // Packages stay outside, so that what is measured is the built one, as its users get it.
  deps: { neverBundle: [/^[a-z@]/] },
});
