export { type CheckReport, type CheckSettings, checkMethod } from './check-method.ts';
export { lineIsTrue } from './laws.ts';
export { policies, valueOnBuiltInTables } from './policies.ts';
