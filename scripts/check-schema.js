// Fails if schema.graphql would break a client written against any earlier commit of it.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges, findDangerousChanges } from 'graphql';

const git = (...args) => execFileSync('git', args, { encoding: 'utf8' });

const current = buildSchema(readFileSync('schema.graphql', 'utf8'));
const commits = git('log', '--format=%h', '--', 'schema.graphql').trim().split('\n');

/** A changed default gives an old query a new answer. */
function changedDefaults(earlier) {
  const inArguments = findDangerousChanges(earlier, current).filter(({ type }) => type === 'ARG_DEFAULT_VALUE_CHANGE');
  const inInputs = Object.values(earlier.getTypeMap()).flatMap((type) =>
    Object.values(type.getFields?.() ?? {})
      .filter(({ name, defaultValue }) => {
        const now = current.getType(type.name)?.getFields?.()[name];
        return now && defaultValue !== undefined && JSON.stringify(now.defaultValue) !== JSON.stringify(defaultValue);
      })
      .map(({ name }) => ({ description: `${type.name}.${name} has changed its default.` })),
  );
  return [...inArguments, ...inInputs];
}

for (const commit of commits) {
  const earlier = buildSchema(git('show', `${commit}:schema.graphql`));
  for (const { description } of [...findBreakingChanges(earlier, current), ...changedDefaults(earlier)]) {
    console.error(`Since ${commit}: ${description}`);
    process.exitCode = 1;
  }
}
if (!process.exitCode) console.log(`schema.graphql breaks none of its ${commits.length} committed versions.`);
