// Installs and builds whatever is missing or stale, so that every npm script works in a fresh clone.
// Plain JavaScript with no imports but Node's, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// npm passes --package when it packs the project or installs it from git. pnpm, which this script runs, does so too.
const isPackaging = process.argv.includes('--package');
if (isPackaging && process.env.npm_config_user_agent?.startsWith('pnpm')) process.exit(0);

function filesIn(path) {
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !['node_modules', 'tests', 'README.md'].includes(name))
    .flatMap((entry) => (entry.isDirectory() ? filesIn(join(path, entry.name)) : [join(path, entry.name)]));
}

function isRunning(pid) {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Two scripts started together, as in `npm start & npm test`, would install and build over each other. */
async function waitForTurn() {
  const lock = 'dist/.lock';
  mkdirSync('dist', { recursive: true });
  for (let waited = 0; ; waited++) {
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
      return process.on('exit', () => rmSync(lock, { force: true }));
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    }
    if (waited === 5) console.error(`Waiting for another set-up to finish. If there is none, delete ${lock}.`);
    await setTimeout(200);
    try {
      if (!isRunning(Number(readFileSync(lock, 'utf8')))) rmSync(lock);
    } catch {
      // Its owner has just finished.
    }
  }
}

let turn;

/** Runs `command` unless `stamp` shows that it has already succeeded on these very `inputs`. */
async function step(doing, { inputs, stamp, command }) {
  const hash = createHash('sha256').update(command);
  for (const file of inputs.filter(existsSync)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  const isDone = () => existsSync(stamp) && readFileSync(stamp, 'utf8') === digest;
  if (isDone()) return;
  turn ??= waitForTurn();
  await turn;
  if (isDone()) return;

  console.error(`${doing}…`);
  rmSync(stamp, { force: true });
  const { status, stdout, stderr } = spawnSync(command, { shell: true, encoding: 'utf8', maxBuffer: 2 ** 26 });
  if (status !== 0) {
    console.error(`${stdout}${stderr}\n${doing} failed: ${command}`);
    process.exit(1);
  }
  writeFileSync(stamp, digest);
}

const sources = filesIn('packages');
const isWorkbench = (file) => file.startsWith(join('packages', 'workbench'));

await step('Installing dependencies', {
  inputs: ['pnpm-lock.yaml', 'package.json', ...sources.filter((file) => file.endsWith('package.json'))],
  stamp: 'node_modules/.installed',
  command: 'npm run -s pnpm -- install --frozen-lockfile --prod=false --config.confirmModulesPurge=false',
});

await step('Building', {
  inputs: ['pnpm-lock.yaml', 'tsdown.config.ts', ...sources.filter((file) => !isWorkbench(file))],
  stamp: 'dist/.built',
  // Type declarations take several times as long as the code, and only a package needs them.
  command: `npx --no -- tsdown ${isPackaging ? '--dts.eager' : '--no-dts'}`,
});

await step('Building the workbench', {
  inputs: ['pnpm-lock.yaml', ...sources.filter((file) => isWorkbench(file) && !file.endsWith('.d.ts'))],
  stamp: 'dist/workbench/.built',
  command: 'npm run -s build --prefix packages/workbench',
});
