import { Command } from 'commander';
import { printSchema } from 'graphql';
import { loadApi } from '../plugins.ts';
import type { CommonFlags } from './flags.ts';
import { terminalLog } from './notes.ts';

export const schemaCommand = new Command('schema')
  .description('print the GraphQL schema')
  .action(async ({ plugin = [] }: CommonFlags) => {
    const { schema } = await loadApi(plugin, terminalLog);
    process.stdout.write(`${printSchema(schema)}\n`);
  });
