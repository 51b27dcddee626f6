import { defineConfig } from 'vitest/config';
import projects from './vitest.workspace.ts';

export default defineConfig({
  // Tests run the packages' source. Those that start a process run the built packages.
  resolve: {
    alias: [
      { find: /^@mediant\/(\w+)$/, replacement: `${import.meta.dirname}/packages/$1/src/index.ts` },
    ],
  },
  oxc: { target: 'node20', decorator: { legacy: true } },
  test: {
    projects,
    // Many tests wait on a database or a process, so no core is kept spare.
    maxWorkers: '100%',
    // PGlite is WebAssembly. Optimizing it takes V8 longer than a test file runs, so only V8's
    // baseline compiler is used.
    execArgv: ['--liftoff-only'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
