packages:
  - packages/*
  - packages/methods/*
  - examples/*
  - bench

linkWorkspacePackages: true

# These ship their binaries as packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
