import { Command } from 'commander';
import { printSchema } from 'graphql';
import { loadApi } from '../plugins.ts';
import type { CommonFlags } from './flags.ts';

export const schemaCommand = new Command('schema')
  .description('print the GraphQL schema')
  .action(async ({ plugin = [] }: CommonFlags) => {
    const { schema } = await loadApi(plugin);
    process.stdout.write(`${printSchema(schema)}\n`);
  });
