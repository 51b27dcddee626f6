import { availableParallelism } from 'node:os';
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
    // Many tests wait for a timer or a poll, so there are more workers than cores.
    maxWorkers: availableParallelism() + 1,
    // V8's optimizing compilers take longer than they save in a test run, above all for PGlite's
    // WebAssembly.
    execArgv: ['--no-opt', '--liftoff-only'],
    // A worker process is reused for the next file, with our own modules loaded afresh.
    isolate: false,
    setupFiles: [`${import.meta.dirname}/tests/reset-modules.ts`],
    tags: [{ name: 'slow', description: 'Left out of `pnpm test`, and run by `.ci/run`.' }],
    coverage: {
      provider: 'v8',
      include: ['packages/*/src/**/*.ts'],
      reporter: ['text-summary', 'html'],
    },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
