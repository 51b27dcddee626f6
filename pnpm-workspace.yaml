packages:
  - packages/*
  - examples/*
  - benchmarks

# Lets `pnpm test` and `pnpm demo` work in a fresh clone.
verifyDepsBeforeRun: install

# These install scripts are not needed: the first is telemetry, and the rest ship their binaries as packages.
ignoredBuiltDependencies:
  - "@apollo/protobufjs"
  - "@scarf/scarf"
  - "@swc/core"
  - esbuild
