packages:
  - packages/*
  - examples/*
  - benchmarks

# Lets `pnpm test` and `pnpm demo` work in a fresh clone.
verifyDepsBeforeRun: install

# esbuild ships its binary as a package, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild
