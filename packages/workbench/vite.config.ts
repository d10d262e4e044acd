import { defineConfig, type Plugin } from 'vite';
import { LICENSES, oneFile, withoutEngine } from './one-file.ts';

/** KaTeX lists each font in three formats. Every browser that runs this page reads WOFF2. */
const woff2Only: Plugin = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: (css, file) =>
    file.endsWith('katex.min.css') ? css.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '') : undefined,
};

const server = 'http://127.0.0.1:4000';

export default defineConfig(({ mode }) => ({
  // Relative addresses let the page work under any prefix.
  base: './',
  plugins: [woff2Only, mode === 'one-file' ? oneFile() : withoutEngine],
  build: {
    outDir: '../../dist/workbench',
    emptyOutDir: mode !== 'one-file',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 600,
    reportCompressedSize: false,
    license: { fileName: LICENSES },
  },
  server: { proxy: { '/graphql': server, '/downloads': server } },
}));
