export { Demand } from './demand.ts';
export { createEngine, type EngineSettings, LONG_TEXT, type Visit } from './engine.ts';
export { requestRefusal } from './errors.ts';
export type { Compiled, Compiler } from './operation.ts';
