// The engine inside cadangan.html.
import script from 'virtual:engine';
import type { Engine, Sent, Shelf } from '@cadangan/in-browser/protocol';
import { proxy, wrap } from 'comlink';
import { inStorage } from '../storage.ts';

const shelf: Shelf = {
  read: async (prefix) =>
    Object.fromEntries(inStorage(() => Object.entries(localStorage))?.filter(([key]) => key.startsWith(prefix)) ?? []),
  async write(key, text) {
    const change = (): true => {
      if (text === null) localStorage.removeItem(key);
      else localStorage.setItem(key, text);
      return true;
    };
    return inStorage(change) ?? false;
  },
};

function start(): (sent: Sent) => Promise<string> {
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
  const failure = new Promise<never>((_, reject) => worker.addEventListener('error', reject));
  const engine = wrap<Engine>(worker);
  engine.start(proxy(shelf));
  return (sent) => Promise.race([engine.answer(sent), failure]);
}

let answer: ReturnType<typeof start> | undefined;

/** Throws if the worker could not start. */
export async function askWorker(sent: Sent): Promise<Response> {
  answer ??= start();
  return new Response(await answer(sent), { headers: { 'content-type': 'application/json' } });
}
