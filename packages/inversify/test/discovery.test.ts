import { join } from 'node:path';
import { addMediator } from '@mediant/inversify';
import { Container } from 'inversify';
import { describe, expect, it } from 'vitest';
import { project, run } from '../../../tests/support.ts';
import { faultsOf, Run } from './fixtures.ts';

const handler = (name, exported = `export { ${name} };`) => `
import { PreHandler } from '@mediant/core';
class ${name} { preHandle() {} }
PreHandler()(${name});
${exported}`;
const THROWS = 'throw new Error("must not be imported")';

/** Discovers in a process of its own, with Node's loader or tsx's, and not Vitest's. */
async function discover(files, globs, { command = 'node', root = 'import.meta.dirname' } = {}) {
  const main = `
import { addMediator } from '@mediant/inversify';
import { Container } from 'inversify';
const outcome = await addMediator(new Container(), { discover: ${globs}, root: ${root} }).then(
  (mediator) => mediator.describe().map(({ label }) => label),
  (error) => error.errors.map(({ code, message, cause }) => ({ code, message, cause: cause?.message })),
);
console.log(JSON.stringify(outcome));`;
  const folder = project(
    { ...files, 'main.js': main },
    command === 'node' ? 'my (app) [1] #é 大-' : 'app-',
  );
  const { stdout, stderr } = await run(command, [join(folder, 'main.js')]);
  expect(stderr).toBe('');
  return Object.assign(JSON.parse(stdout), { folder });
}

describe('by glob', () => {
  it('imports in sorted order, whatever the paths and the kind of export', async () => {
    const found = await discover(
      {
        'f/z 50%.js': handler('Last'),
        'f/a #1/größe.mjs': handler('ByDefault', 'export default ByDefault;'),
        'f/b.cjs': `class Common { preHandle() {} }\nrequire('@mediant/core').PreHandler()(Common);\nmodule.exports = Object.assign({}, { Common });`,
        'f/c.cjs': `class Whole { preHandle() {} }\nrequire('@mediant/core').PreHandler()(Whole);\nmodule.exports = Whole;`,
        'f/index.js': `export * from './z 50%25.js'; export * as all from './z 50%25.js';`,
      },
      `['f/**/*', 'f/*.cjs']`,
    );
    expect([...found]).toEqual(['ByDefault', 'Common', 'Whole', 'Last']);
  });

  it('skips declarations, maps, tests, node_modules, exclusions and the entry file', async () => {
    const skipped = [
      'a.d.ts',
      'a.js.map',
      'a.test.js',
      'a.spec.js',
      '__tests__/a.js',
      'node_modules/x/a.js',
      'f/node_modules/a.js',
      'legacy/a.js',
    ];
    const found = await discover(
      { 'a.js': handler('Only'), ...Object.fromEntries(skipped.map((name) => [name, THROWS])) },
      `['**/*', '!legacy/**']`,
    );
    expect([...found]).toEqual(['Only']);
  });

  it.each([
    [String.raw`'f\\**\\*.js'`, 'import.meta.dirname'],
    [`import.meta.dirname + '/f/**/*.js'`, 'import.meta.dirname'],
    [`'./f/(g)/*.js'.replace(/[()]/g, '\\\\$&')`, `new URL('.', import.meta.url)`],
    [`'../f/**/*.js'`, `import.meta.dirname + '/other'`],
  ])('takes the glob %s from %s', async (glob, root) => {
    expect([
      ...(await discover({ 'f/(g)/a.js': handler('Found'), 'other/x.txt': '' }, glob, { root })),
    ]).toEqual(['Found']);
  });

  it('loads TypeScript under tsx, and says what to do without it', async () => {
    const files = {
      'f/a.ts': `import { PreHandler } from '@mediant/core';\n@PreHandler() export class Typed { preHandle(_: object): void {} }`,
    };
    expect([...(await discover(files, `'f/*.ts'`, { command: 'tsx' }))]).toEqual(['Typed']);
    expect([...(await discover(files, `'f/*.ts'`))]).toMatchObject([
      { code: 'IMPORT_FAILED', message: expect.stringContaining('tsx') },
    ]);
  });

  it('reports together a glob that matches nothing, a file that throws and an unexported handler', async () => {
    const faults = await discover(
      { 'f/bad.js': 'throw new Error("no config")', 'f/shy.js': handler('Shy', '') },
      `['f/*.js', 'f/*.ts', 'nowhere/*.js']`,
    );
    const at = (file) => join(faults.folder, file);
    expect([...faults]).toMatchObject([
      {
        code: 'NOTHING_DISCOVERED',
        message: expect.stringContaining(
          `"f/*.ts" matches no file in ${faults.folder}. Check the extension`,
        ),
      },
      { code: 'NOTHING_DISCOVERED', message: expect.stringContaining('"nowhere/*.js"') },
      {
        code: 'IMPORT_FAILED',
        cause: 'no config',
        message: expect.stringContaining(at('f/bad.js')),
      },
      { code: 'UNEXPORTED_HANDLER', message: expect.stringContaining(`Shy in ${at('f/shy.js')}`) },
    ]);
  });

  it('refuses a source file beside its compiled twin', async () => {
    const faults = await discover({ 'f/a.ts': handler('A'), 'f/a.js': handler('A') }, `'f/*'`, {
      command: 'tsx',
    });
    expect([...faults]).toMatchObject([{ code: 'DUPLICATE_HANDLER' }]);
  });
});

describe('by import.meta.glob', () => {
  it.each([
    ['eager', import.meta.glob('./features/*.ts', { eager: true })],
    ['lazy', import.meta.glob('./features/*.ts')],
    ['lazy, of default exports', import.meta.glob('./features/*.ts', { import: 'default' })],
  ])('%s', async (_, modules) => {
    const mediator = await addMediator(new Container(), { handlers: [modules] });
    expect(await mediator.send(new Run())).toBe('found');
  });

  it('fails for an empty result, and names a file that throws', async () => {
    const cause = new Error('boom');
    const handlers = [
      import.meta.glob('./nowhere/*.ts'),
      { './a.ts': () => Promise.reject(cause) },
    ];
    expect(await faultsOf(new Container(), { handlers })).toMatchObject([
      { code: 'NOTHING_DISCOVERED' },
      {
        code: 'IMPORT_FAILED',
        cause,
        message: expect.stringContaining('./a.ts threw on import: boom'),
      },
    ]);
  });
});
