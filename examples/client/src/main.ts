// Prints a policy's Illinois schedule. The variables and the answer are typed from the schema, with no types written here.
import { graphql } from 'gql.tada';
import { request } from 'graphql-request';

const IllinoisSchedule = graphql(`
  query IllinoisSchedule($input: PolicyInput!) {
    policy(input: $input) {
      netPremium
      schedule(method: { illinois: {} }) {
        rows { duration valuationPremium reserve }
      }
    }
  }
`);

const url: string = process.argv[2] ?? 'http://127.0.0.1:4000/graphql';

// `request` throws if the answer holds any error.
const { policy } = await request(url, IllinoisSchedule, {
  input: {
    plan: 'ENDOWMENT',
    sumInsured: 100_000_000,
    term: 5,
    lives: [{ age: 35, sex: 'MALE' }],
    basis: { mortality: { table: 'tmi-2019' }, interest: 0.05 },
  },
});

console.log(`Net premium: ${policy?.netPremium.toFixed(2)}`);
for (const { duration, valuationPremium, reserve } of policy?.schedule?.rows ?? []) {
  console.log(`Year ${duration}: premium ${valuationPremium.toFixed(2)}, reserve ${reserve.toFixed(2)}`);
}
