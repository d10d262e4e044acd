// `cadangan/plugin`: all that a method's package needs.
export * from '@cadangan/schema/plugin';
