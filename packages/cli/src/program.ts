import { InputError } from '@cadangan/core';
import { PluginError } from '@cadangan/schema';
import { StartupError } from '@cadangan/server/startup-error';
import { version } from '@cadangan/server/version';
import { Command } from 'commander';
import { fitInterestCommand } from './commands/fit-interest.ts';
import { reserveCommand } from './commands/reserve.ts';
import { schemaCommand } from './commands/schema.ts';
import { serveCommand } from './commands/serve.ts';
import { tableCommand } from './commands/table.ts';
import { valueCommand } from './commands/value.ts';
import { workerCommand } from './commands/worker.ts';
import { addCommonFlags } from './flags/flags.ts';
import { describeRefusal } from './terminal/refusals.ts';

const COMMANDS = [
  serveCommand,
  workerCommand,
  reserveCommand,
  tableCommand,
  fitInterestCommand,
  valueCommand,
  schemaCommand,
];

const program = new Command('cadangan').description('Life-insurance premiums and reserves.').version(version());
for (const command of COMMANDS) program.addCommand(addCommonFlags(command));

let running: Command = program;
program.hook('preAction', (_, command) => {
  running = command;
});

// A reader such as `head` may stop early, and that is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) console.error(`error: ${describeRefusal(error, running)}`);
  else if (error instanceof StartupError || error instanceof PluginError) console.error(`error: ${error.message}`);
  else console.error(error instanceof Error ? error.stack : error);
  process.exitCode = 1;
}
