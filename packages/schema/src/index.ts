export { type Api, coerceInput, createApi } from './api.ts';
export { type Context, createContext, type Services } from './context.ts';
export { userErrorOf } from './errors.ts';
export { type BasisInput, type PolicyInput, resolveBasis, resolvePolicy, tableIdsOf } from './inputs.ts';
export { type Method, type Plugin, PluginError } from './plugin/method.ts';
export type { MethodInput, Methods } from './plugin/methods.ts';
export { type ExportFormat, type FileSource, type Store, Upload } from './stored/store.ts';
export { fixedTables, type ServedTable, type TableSource, Tables } from './tables.ts';
