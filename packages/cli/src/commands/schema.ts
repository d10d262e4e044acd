import { loadApi } from '@cadangan/server/plugins';
import { Command } from 'commander';
import { printSchema } from 'graphql';
import type { CommonFlags } from '../flags/flags.ts';
import { terminalLog } from '../terminal/notes.ts';

export const schemaCommand = new Command('schema')
  .description('print the GraphQL schema')
  .action(async ({ plugin = [] }: CommonFlags) => {
    const { schema } = await loadApi(plugin, terminalLog);
    process.stdout.write(`${printSchema(schema)}\n`);
  });
