// Makes a clone ready, so that every npm script works in a fresh one. It checks Node's version before it loads the rest,
// and keeps to syntax that Node 12 can read, so that an old Node gets our message and not a SyntaxError.
import { readFileSync } from 'node:fs';

const { engines } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const [major, minor] = process.versions.node.split('.').map(Number);

/** `range` is like ^20.19.0 or >=22.12.0. */
function isWithin(range) {
  const [firstMajor, firstMinor] = range.match(/\d+/g).map(Number);
  return major === firstMajor ? minor >= firstMinor : major > firstMajor && range.startsWith('>=');
}

if (!engines.node.split(' || ').some(isWithin)) {
  console.error(
    `cadangan needs Node ${engines.node}, and this is ${process.versions.node}. Install the LTS from https://nodejs.org, and try again.
cadangan memerlukan Node ${engines.node}, sedangkan ini ${process.versions.node}. Pasang versi LTS dari https://nodejs.org, lalu coba lagi.`,
  );
  process.exit(1);
}

import('./install-and-build.js');
