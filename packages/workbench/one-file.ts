// Makes cadangan.html: the page, its engine, its fonts and their licenses in one file.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, type Plugin, type Rolldown } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';

export const LICENSES = 'licenses.txt';
const ENGINE = 'virtual:engine';

const textOf = (file: Rolldown.OutputAsset | Rolldown.OutputChunk): string =>
  file.type === 'chunk' ? file.code : Buffer.from(file.source).toString();

async function buildEngine(): Promise<{ script: string; licenses: string }> {
  const input = fileURLToPath(import.meta.resolve('@cadangan/in-browser/worker'));
  const { output } = (await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      write: false,
      modulePreload: false,
      chunkSizeWarningLimit: Infinity,
      license: { fileName: LICENSES },
      rolldownOptions: { input, output: { format: 'iife', codeSplitting: false } },
    },
  })) as Rolldown.RolldownOutput;
  const licenses = output.filter(({ fileName }) => fileName === LICENSES).map(textOf);
  return { script: textOf(output[0]), licenses: licenses.join('') };
}

/** Only the file's own script and styles run, and it can reach no host. */
function securityPolicy(html: string): string {
  const hashesOf = (tag: string): string[] =>
    [...html.matchAll(new RegExp(`<${tag}\\b[^>]*>(.*?)</${tag}>|<script\\b.*?</script>`, 'gs'))]
      .filter(([, content]) => content !== undefined)
      .map(([, content]) => `'sha256-${createHash('sha256').update(content).digest('base64')}'`);
  return [
    "default-src 'none'",
    `script-src ${hashesOf('script').join(' ')}`,
    `style-src ${hashesOf('style').join(' ')}`,
    'worker-src blob:',
    'font-src data:',
    'img-src data: blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/** In the served page, nothing imports the engine but code that the build drops. */
export const withoutEngine: Plugin = {
  name: 'without-engine',
  resolveId: (id) => (id === ENGINE ? id : undefined),
  load: (id) => (id === ENGINE ? 'export default ""' : undefined),
};

export function oneFile(): Plugin[] {
  const engine = buildEngine();
  const withEngine: Plugin = {
    name: 'with-engine',
    // Vite never inlines an icon, and then treats the same image in the header alike.
    transformIndexHtml: {
      order: 'pre',
      handler: (html) =>
        html.replace(
          /(?<=rel="icon" href=")[^"]*/,
          (path) => `data:image/svg+xml;base64,${readFileSync(new URL(path, import.meta.url), 'base64')}`,
        ),
    },
    resolveId: withoutEngine.resolveId,
    load: async (id) => (id === ENGINE ? `export default ${JSON.stringify((await engine).script)}` : undefined),
  };
  const finish: Plugin = {
    name: 'finish-one-file',
    enforce: 'post',
    generateBundle: {
      order: 'post',
      async handler(_, bundle) {
        const own = readFileSync(new URL('../../LICENSE', import.meta.url), 'utf8');
        const licenses = [own, textOf(bundle[LICENSES]), (await engine).licenses].join('\n').replace(/--!?>/g, '-- >');
        // A browser hashes a script after it has made every line end alike.
        const page = textOf(bundle['index.html']).replace(/\r\n?/g, '\n');
        const policy = `<meta http-equiv="Content-Security-Policy" content="${securityPolicy(page)}" />`;
        const source = `${page.replace('<title>', `${policy}\n    <title>`)}<!--\n${licenses}\n-->\n`;
        for (const name of Object.keys(bundle)) delete bundle[name];
        this.emitFile({ type: 'asset', fileName: 'cadangan.html', source });
      },
    },
  };
  return [withEngine, viteSingleFile() as Plugin, finish];
}
