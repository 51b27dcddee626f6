packages:
  - packages/*
  - examples/*
  - benchmarks

# Lets `pnpm test` and `pnpm demo` work in a fresh clone.
verifyDepsBeforeRun: install

# These install scripts are not needed. They send telemetry, or fetch binaries that we do not use or
# that also come as packages.
ignoredBuiltDependencies:
  - "@apollo/protobufjs"
  - "@prisma/engines"
  - "@scarf/scarf"
  - "@swc/core"
  - esbuild
  - prisma
