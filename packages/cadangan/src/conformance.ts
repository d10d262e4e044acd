// `cadangan/conformance`: for the tests of a method's package.
export { type CheckReport, type CheckSettings, checkMethod } from '@cadangan/conformance';
