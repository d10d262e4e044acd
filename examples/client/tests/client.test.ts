import { execSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { scratchServer } from '../../../packages/server/tests/scratch-server.ts';

const server = scratchServer();

test('the client prints a schedule', () => {
  const printed = execSync(`npm start -s -- ${server.url}/graphql`, {
    cwd: new URL('..', import.meta.url),
    encoding: 'utf8',
  });
  expect(printed).toContain('Net premium: 17284561.44\n');
  expect(printed).toContain('Year 1: premium 17518358.34, reserve 17192174.86\n');
});
