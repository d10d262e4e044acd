packages:
  - packages/*
  - packages/methods/*
  - examples/client

# These ship their binaries as packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
