// `npm start` and `npm run cadangan`, in any shell: sets the clone up, then runs the command in this process.
// Like setup.js, it keeps to syntax that an old Node can read.
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/**
 * npm passes SIGTERM only to the shell that it runs us in. Debian's dies of it and tells us nothing, and the usual
 * cure, `exec`, is unknown to cmd.exe. So the loss of our parent counts as that signal.
 */
function stopWithParent() {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 100).unref();
}

if (process.env.npm_lifecycle_event) stopWithParent();

// Set-up has a process of its own, because it holds its lock until it exits. Standard input is kept for the command.
const setup = fileURLToPath(new URL('setup.js', import.meta.url));
spawn(process.execPath, [setup], { stdio: ['ignore', 'inherit', 'inherit'] }).on('exit', (status) => {
  if (status === 0) import('../dist/bin.js');
  else process.exitCode = 1;
});
