// A real server and a real Chromium for a test file. Every page is watched for what no test may cause:
// a script error, a breach of the Content-Security-Policy, a pop-up, or a request to another host.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { type Browser, type BrowserContextOptions, chromium, type Locator, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { needs } from '../../../tests/needs.ts';
import { scratchFolder, scratchServer } from '../../server/tests/scratch-server.ts';

/** Only a guard against hangs. */
const PATIENCE_MS = 60_000;
const TEST_MS = 3 * PATIENCE_MS;

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

const executablePath =
  process.env.CHROMIUM ||
  ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .concat(chromium.executablePath())
    .find(existsSync);

const CHROMIUM = { what: 'Chromium: put it on PATH, or set CHROMIUM to its file', isMet: executablePath !== undefined };

interface Server {
  readonly plugins?: readonly string[];
  readonly token?: string;
}

export interface Workbench {
  readonly url: string;
  /** A scratch folder, which the server knows as SCRATCH. */
  readonly folder: string;
  /** Opens an address, or the workbench with this state after its #. */
  open(state?: string, options?: BrowserContextOptions): Promise<Page>;
  /** Asks the API directly, with no token. */
  ask(query: string, variables?: object): Promise<ReturnType<typeof JSON.parse>>;
}

function start({ plugins = [], token = '' }: Server): Workbench {
  const folder = scratchFolder();
  const args = plugins.flatMap((plugin) => ['--plugin', plugin]);
  const server = scratchServer({ args, env: { CADANGAN_TOKEN: token, SCRATCH: folder } });
  let browser: Browser;
  const faults: string[] = [];

  beforeAll(async () => {
    if (!executablePath) throw new Error(`These tests need ${CHROMIUM.what}.`);
    const loopbackOnly = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1';
    browser = await chromium.launch({ executablePath, args: [loopbackOnly] });
  }, TEST_MS);
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  return {
    folder,
    get url() {
      return `${server.url}/`;
    },
    async open(state = '', options = {}) {
      const address = new URL(/^(http|file):/.test(state) ? state : `#${state}`, server.url);
      const permissions = ['clipboard-read', 'clipboard-write'];
      const viewport = { width: 1280, height: 900 };
      const context = await browser.newContext({ locale: 'en-US', viewport, permissions, ...options });
      context.setDefaultTimeout(PATIENCE_MS);
      const page = await context.newPage();
      page.on('pageerror', (error) => faults.push(String(error.stack)));
      page.on('console', (line) => /Content.Security.Policy/i.test(line.text()) && faults.push(line.text()));
      page.on('dialog', (dialog) => faults.push(`A pop-up: ${dialog.message()}`) && dialog.dismiss());
      context.on(
        'request',
        (request) =>
          !/^(blob|data):/.test(request.url()) &&
          new URL(request.url()).origin !== address.origin &&
          faults.push(request.url()),
      );
      await page.goto(address.href);
      return page;
    },
    async ask(query, variables) {
      const { data, errors } = await server.ask(query, variables);
      expect(errors).toBeUndefined();
      return data;
    },
  };
}

export function inBrowser(title: string, server: Server, tests: (workbench: Workbench) => void) {
  const { skip } = needs(CHROMIUM);
  describe(title, { timeout: TEST_MS }, () => (skip ? it.skip(`needs ${CHROMIUM.what}`) : tests(start(server))));
}

export const eventually = <Value>(read: () => Promise<Value> | Value) => expect.poll(read, { timeout: PATIENCE_MS });

export const field = (within: Page | Locator, label: string) => within.getByLabel(label, { exact: true });
export const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });
export const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const figure = (page: Page, label: string) => page.locator(`dt:text-is("${label}") + dd`).innerText();

/** The message that a screen reader gives with a field that is in error. */
export const errorAt = (control: Locator) =>
  control.evaluate((element) =>
    element.ariaInvalid === 'true'
      ? document.getElementById(element.getAttribute('aria-describedby') ?? '')?.textContent
      : undefined,
  );

/** A table's text, with its header first. */
export const cells = (page: Page, name: string) =>
  page
    .getByRole('table', { name, exact: true })
    .evaluate((table: HTMLTableElement) =>
      [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent)),
    );

export const money = (value: number, locale = 'en') =>
  value.toLocaleString(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 }).replace('-', '−');

export async function downloaded(trigger: Locator) {
  const [download] = await Promise.all([trigger.page().waitForEvent('download'), trigger.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function copied(trigger: Locator, type = 'text/plain') {
  // The word from an earlier copy would pass for this one's.
  await trigger.locator('+ [role=status]:empty').waitFor({ state: 'attached' });
  await trigger.click();
  await trigger.locator('+ [role=status]:not(:empty)').waitFor();
  const read = async (type: string) => (await (await navigator.clipboard.read())[0].getType(type)).text();
  return trigger.page().evaluate(read, type);
}

/** Waits for the file's first rows, and then imports it. */
export async function importShown(page: Page, label = 'Import') {
  await page.locator('form[aria-busy=false] .grid.file').waitFor();
  await button(page, label).click();
}

export async function dropFile(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.locator('.drop').dispatchEvent('drop', { dataTransfer });
}

/** Axe finds no serious violation, and nothing pushes the page wider than its window. */
export async function expectAccessible(page: Page) {
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]') && !document.getAnimations().length);
  await page.evaluate(AXE);
  const { violations } = await page.evaluate<import('axe-core').AxeResults>(`axe.run({ resultTypes: ['violations'] })`);
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

export const PHONE = { viewport: { width: 360, height: 740 }, locale: 'id-ID' };
