import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, isAbsolute, join, resolve } from 'node:path';
import { builtInMethods, DEFAULT_METHOD } from '@cadangan/engine/methods';
import { type Api, createApi, type Plugin, PluginError } from '@cadangan/schema';
import type { MethodDefinition } from '@cadangan/schema/plugin';

/** The name to show for a plugin, and what to import for it. */
function locate(specifier: string): { name: string; module: string } {
  const path = resolve(specifier);
  const isPath = specifier.startsWith('.') || isAbsolute(specifier) || existsSync(path);
  if (!isPath) return { name: specifier, module: specifier };
  if (!existsSync(path)) throw new Error(`there is no file or folder at ${path}.`);
  const manifest = join(path, 'package.json');
  if (!statSync(path).isDirectory() || !existsSync(manifest)) return { name: basename(path), module: path };

  // Node reads `exports` only for a package that is imported by name.
  const { name = basename(path), exports, main } = JSON.parse(readFileSync(manifest, 'utf8'));
  let entry = exports?.['.'] ?? exports ?? main ?? '.';
  while (entry && typeof entry === 'object') entry = entry.import ?? entry.node ?? entry.default ?? entry.require;
  return { name, module: join(path, entry ?? '.') };
}

async function loadPlugin(specifier: string): Promise<Plugin[]> {
  try {
    const { name, module } = locate(specifier);
    const [{ createJiti }, pluginApi] = await Promise.all([import('jiti'), import('@cadangan/schema/plugin')]);
    // jiti loads TypeScript as well as JavaScript, and hands a plugin our own API wherever its folder is.
    const jiti = createJiti(join(process.cwd(), 'index.js'), { virtualModules: { 'cadangan/plugin': pluginApi } });
    const found =
      jiti.esmResolve(module, { try: true }) ?? jiti.esmResolve(module, { try: true, parentURL: import.meta.url });
    if (!found) throw new Error('it was not found. Give an installed package’s name, or a path to its folder or file.');
    const exported = await jiti.import<MethodDefinition | MethodDefinition[]>(found, { default: true });
    return [exported].flat().map((method) => ({ package: name, method }));
  } catch (error) {
    throw new PluginError(specifier, error);
  }
}

/**
 * The API with the built-in methods and those of these packages or paths. `log` is told what a plugin has displaced;
 * a thread leaves it out, since its parent has said so already.
 */
export async function loadApi(plugins: readonly string[], log?: { warn(message: string): void }): Promise<Api> {
  const loaded = await Promise.all([...new Set(plugins)].map(loadPlugin));
  const api = createApi(builtInMethods, DEFAULT_METHOD, loaded.flat());
  for (const message of api.displaced) log?.warn(message);
  return api;
}
