import { scheduleOf, tmi2019, valuePolicy } from 'cadangan';
import { illinois } from 'cadangan/methods';

const policy = valuePolicy({
  plan: 'ENDOWMENT',
  sumInsured: 100_000_000,
  term: 5,
  lives: [{ age: 35, sex: 'MALE' }],
  basis: { mortality: tmi2019, interest: 0.05 },
});
const reserve: number = scheduleOf(policy, illinois(policy)).reserves[1];
console.log(reserve.toFixed(2));

// @ts-expect-error: the types must be real ones.
policy.netPremium satisfies string;
