// Installs and builds whatever is missing or stale.
// Plain JavaScript with no imports but Node's, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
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

/** What decides which binaries are installed. */
const libc = process.platform === 'linux' && existsSync('/etc/alpine-release') ? ' musl' : '';
const machine = `Node ${process.versions.node} on ${process.platform} ${process.arch}${libc}`;

/** Runs `command` unless `stamp` shows that it has already succeeded on these very `inputs`, on this machine. */
async function step(doing, { inputs, stamp, command, machineBound = [] }) {
  const hash = createHash('sha256').update(command);
  for (const file of inputs.filter(existsSync)) hash.update(file).update(readFileSync(file));
  const record = `${hash.digest('hex')}\n${machine}`;
  const recorded = () => (existsSync(stamp) ? readFileSync(stamp, 'utf8') : '');
  const isDone = () => recorded() === record;
  if (isDone()) return;
  turn ??= waitForTurn();
  await turn;
  if (isDone()) return;

  console.error(`${doing}…`);
  const [, earlierMachine = machine] = recorded().split('\n');
  if (earlierMachine !== machine) {
    for (const folder of machineBound) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
  // A failure must leave the step undone, and still remember the machine.
  if (existsSync(stamp)) writeFileSync(stamp, `\n${machine}`);
  const { status, stdout, stderr } = spawnSync(command, { shell: true, encoding: 'utf8', maxBuffer: 2 ** 26 });
  if (status !== 0) {
    console.error(`${stdout}${stderr}\n${doing} failed: ${command}`);
    process.exit(1);
  }
  writeFileSync(stamp, record);
}

const sources = filesIn('packages');
const manifests = [
  'package.json',
  ...[...sources, ...filesIn('examples')].filter((file) => file.endsWith('package.json')),
];
const isWorkbench = (file) => file.startsWith(join('packages', 'workbench'));

await step('Installing dependencies', {
  inputs: ['pnpm-lock.yaml', ...manifests],
  stamp: 'node_modules/.installed',
  // Another machine's binaries, links and shims are removed first. The root's go last, since they hold the stamp.
  machineBound: manifests.map((file) => join(dirname(file), 'node_modules')).reverse(),
  command: 'npm run -s pnpm -- install --frozen-lockfile --prod=false --config.confirmModulesPurge=false',
});

await step('Building', {
  inputs: ['pnpm-lock.yaml', 'tsdown.config.ts', ...sources.filter((file) => !isWorkbench(file))],
  stamp: 'dist/.built',
  // Type declarations take several times as long as the code, and only a package needs them.
  command: `npx --no -- tsdown ${isPackaging ? '--dts.eager' : '--no-dts'}`,
});

await step('Building the workbench', {
  // cadangan.html holds the engine too.
  inputs: ['pnpm-lock.yaml', ...sources.filter((file) => !file.endsWith('.d.ts'))],
  stamp: 'dist/workbench/.built',
  command: 'npm run -s build --prefix packages/workbench',
});
