// One app, installed from the packed packages outside the checkout, must print the same everywhere.
import { exec } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { workspace } from '../support.ts';
import { jestSettings, PGLITE_FLAG } from './jest-settings.ts';

const EXPECTED = `journal: placed, reserved A-1
2 of A-1
refused: guest may not
invalid: quantity
journal: cancelled
too late, for acme, from web
invalid: reason
`;

const home = mkdtempSync(join(tmpdir(), 'mediant-toolchains-'));
const inherited = Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV)/.test(name));
const PATH = [join(home, 'node_modules/.bin'), dirname(process.execPath), process.env.PATH];
const env = { ...Object.fromEntries(inherited), PATH: PATH.join(delimiter) };
const shell = (command, cwd) =>
  promisify(exec)(command, { cwd, env }).catch((error) => {
    throw new Error(error.message + error.stdout);
  });

beforeAll(async () => {
  // @mediant/nestjs is tested in tests/nest.
  const filters = "--filter '@mediant/*' --filter '!@mediant/nestjs'";
  await shell(`npx --yes pnpm@10 ${filters} pack --pack-destination ${home}`, workspace);
  cpSync(join(import.meta.dirname, 'app/package.json'), join(home, 'package.json'));
  await shell('npm install --loglevel error ./*.tgz', home);
}, 600_000);
afterAll(() => rmSync(home, { recursive: true, force: true }));

/** A configuration file, as the manual gives it. */
function recipe(name) {
  const page = readFileSync(join(workspace, 'docs/toolchains.md'), 'utf8');
  const blocks = page.matchAll(new RegExp(`^\`\`\`js\\n// ${name}\\n(.*?)^\`\`\``, 'gms'));
  return { [name]: [...blocks][0][1] };
}

const tsconfig = (options = {}) => ({
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      target: 'es2023',
      lib: ['esnext'],
      module: 'nodenext',
      types: ['node'],
      strict: true,
      skipLibCheck: true,
      experimentalDecorators: true,
      rootDir: 'src',
      outDir: 'dist',
      ...options,
    },
    include: ['src'],
  }),
});
const standard = { experimentalDecorators: false };
const swcrc = (jsc) => ({
  '.swcrc': JSON.stringify({ jsc: { parser: { syntax: 'typescript', decorators: true }, ...jsc } }),
});

/** A test that leaves the app's output in a file, where the runner adds nothing to it. */
const asTest = (imports, root) => ({
  'src/app.test.ts': `${imports}
import { writeFileSync } from 'node:fs';
import { runApp } from './app.js';
test('app', async () => {
  console.warn = (warning) => { throw new Error(warning); };
  writeFileSync('printed', await runApp(${root}) + '\\n');
});`,
});
const underJest = (transformer) => ({
  'package.json': '{}',
  'jest.config.json': JSON.stringify(jestSettings(transformer)),
  ...tsconfig({ types: ['node', 'jest'] }),
  ...asTest('', '__dirname'),
});
const test = (command) => `${command} >log 2>&1 && cat printed || cat log`;

/** Copies the app into a new folder, adds the given files, and returns the folder. */
function appWith(files) {
  const folder = mkdtempSync(join(home, 'app-'));
  cpSync(join(import.meta.dirname, 'app/src'), join(folder, 'src'), { recursive: true });
  for (const [name, text] of Object.entries({ 'package.json': '{"type":"module"}', ...files })) {
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

const TSC_7 = join(workspace, 'node_modules/.bin/tsc');
const compiled = (compiler) => `${compiler} && node dist/main.js`;
const SWC = compiled('swc src --out-dir dist --strip-leading-paths --quiet');
const BUNDLE = compiled(
  'esbuild src/main.ts src/features/*.ts --bundle --splitting --minify --format=esm --platform=node --target=node20 --outdir=dist --log-level=error',
);

// Gives the messages and the guard a core and a validation of their own.
const SECOND_COPY = `${TSC_7} && mkdir -p dist/contracts/node_modules/@mediant &&
  cp -r ../node_modules/@mediant/core ../node_modules/@mediant/validation dist/contracts/node_modules/@mediant &&
  cp -r ../node_modules/zod dist/contracts/node_modules &&
  mv dist/messages.js dist/contracts && echo "export * from './contracts/messages.js'" >dist/messages.js &&
  ln -s ../contracts/node_modules dist/features/node_modules`;

it.each([
  ['tsc 7, ES2019', tsconfig({ target: 'es2019' }), compiled(TSC_7)],
  ['tsc 7, ES2019, standard', tsconfig({ target: 'es2019', ...standard }), compiled(TSC_7)],
  ['tsc 7, ESNext', tsconfig({ target: 'esnext' }), compiled(TSC_7)],
  // For ESNext, tsc leaves standard decorators as they are, and Node cannot run them.
  ['tsc 7, ES2025, standard', tsconfig({ target: 'es2025', ...standard }), compiled(TSC_7)],
  ['tsc 5.9, ES2019', tsconfig({ target: 'es2019' }), compiled('tsc')],
  ['tsc 5.9, ES2024, standard', tsconfig({ target: 'es2024', ...standard }), compiled('tsc')],
  ['SWC, ES5', swcrc({ transform: { legacyDecorator: true } }), SWC],
  ['SWC, ES2022', swcrc({ target: 'es2022', transform: { legacyDecorator: true } }), SWC],
  ['SWC, ES5, standard', swcrc({ transform: { decoratorVersion: '2022-03' } }), SWC],
  ['tsx', tsconfig(), 'tsx src/main.ts'],
  ['tsx, standard', tsconfig(standard), 'tsx src/main.ts'],
  ['esbuild, minified', tsconfig(), BUNDLE],
  ['esbuild, minified, standard', tsconfig(standard), BUNDLE],
  ['Bun', tsconfig(), 'bun src/main.ts'],
  ['Bun, standard', tsconfig(standard), 'bun src/main.ts'],
  [
    'Vitest',
    {
      ...tsconfig(),
      ...recipe('vitest.config.js'),
      ...asTest("import { test } from 'vitest';", 'import.meta.dirname'),
    },
    test('vitest run'),
  ],
  ['Jest, CommonJS, ts-jest', underJest('ts-jest'), test('jest')],
  ['Jest, CommonJS, @swc/jest', underJest('@swc/jest'), test('jest')],
  ['two copies of core, validation and Zod', tsconfig(), compiled(SECOND_COPY)],
])('%s', { timeout: 180_000 }, async (_, files, command) => {
  expect(await shell(command, appWith(files))).toEqual({ stdout: EXPECTED, stderr: '' });
});

it.each(['ts-jest', '@swc/jest'])(
  'the packages that the app does not use work under Jest, with %s',
  { timeout: 180_000 },
  async (transformer) => {
    const spec = readFileSync(join(import.meta.dirname, 'other-packages.spec.ts'), 'utf8');
    const folder = appWith({ ...underJest(transformer), 'src/other-packages.spec.ts': spec });
    const jest = 'NO_COLOR=1 jest other-packages 2>&1';
    expect((await shell(`${jest} -t 'no database'`, folder)).stdout).toMatch(/1 skipped, 2 passed/);
    expect((await shell(`${PGLITE_FLAG} ${jest}`, folder)).stdout).toMatch(/Tests: +3 passed/);
  },
);
