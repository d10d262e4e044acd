// Preloaded into a server, so that libsql's binary is absent, or is one that the system refuses to load.
const Module = require('node:module');

const load = Module._load;
Module._load = (name, ...rest) => {
  if (!name.startsWith('@libsql/')) return load(name, ...rest);
  return process.env.LIBSQL === 'absent'
    ? load(`${name}-absent`, ...rest)
    : process.dlopen({ exports: {} }, __filename);
};
