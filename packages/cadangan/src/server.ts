// `cadangan/server`: the API and the workbench, inside a Node server of one's own.
export { type App, type Limits, type MountOptions, mount } from '@cadangan/server/mount';
