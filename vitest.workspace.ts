import type { TestProjectInlineConfiguration } from 'vitest/config';

const testsIn = (
  name: string,
  folder: string,
  options: TestProjectInlineConfiguration['test'] = {},
): TestProjectInlineConfiguration => ({
  extends: true,
  test: { name, include: [`${folder}/**/*.test.ts`], ...options },
});

const typeTests = (name: string, tsconfig: string): TestProjectInlineConfiguration => ({
  extends: true,
  test: {
    name,
    typecheck: { enabled: true, only: true, tsconfig, include: ['packages/*/test/*.test-d.ts'] },
  },
});

/** Builds the PGlite template before the files start, so that they do not each build one. */
const usesPglite = { globalSetup: 'tests/pglite-template.js' };

const nestjsDurable = `${import.meta.dirname}/packages/nestjs/src/durable/index.ts`;

export default [
  testsIn('core', 'packages/core/test'),
  testsIn('inversify', 'packages/inversify/test'),
  testsIn('validation', 'packages/validation/test'),
  testsIn('durable', 'packages/durable/test', usesPglite),
  {
    ...testsIn('nestjs', 'packages/nestjs/test', {
      ...usesPglite,
      setupFiles: ['tests/reset-nest.ts'],
    }),
    resolve: { alias: { '@mediant/nestjs/durable': nestjsDurable } },
  },
  // OpenTelemetry's providers can be registered only once in a process.
  testsIn('opentelemetry', 'packages/opentelemetry/test', { ...usesPglite, isolate: true }),
  testsIn('testing', 'packages/testing/test'),
  // With a server these test the ORMs, some of which need Node 22. Without one they test PGlite.
  testsIn(
    'orms',
    'tests/orms',
    process.env.TEST_DATABASE_URL
      ? { globalSetup: 'tests/orms/generate-prisma.js', exclude: ['tests/orms/pglite.test.ts'] }
      : { ...usesPglite, include: ['tests/orms/{pglite,manual}.test.ts'] },
  ),
  testsIn('docs', 'tests/docs', usesPglite),
  testsIn('examples', 'examples/*/test', usesPglite),
  // The fault run restarts the database, so it runs by itself, with a new process for each file.
  ...(process.env.FAULT_RUN ? [testsIn('faults', 'tests/faults', { isolate: true })] : []),
  // These tests install every toolchain, so they run only when asked for.
  ...(process.env.TOOLCHAINS ? [testsIn('toolchains', 'tests/toolchains')] : []),
  // These tests install both versions of Nest and their command lines.
  ...(process.env.NEST_MATRIX ? [testsIn('nest-matrix', 'tests/nest')] : []),
  typeTests('types, experimental decorators', 'tests/tsconfig.experimental.json'),
  typeTests('types, standard decorators', 'tests/tsconfig.standard.json'),
];
