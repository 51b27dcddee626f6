// The TypeScript blocks of a page make one program, and a block that starts with `// name.ts` is a
// file beside it. The program must compile, and print exactly what its `// =>` comments say.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { run, sharedProject, workspace } from '../support.ts';

const read = (file) => readFileSync(join(workspace, file), 'utf8');
const inWorkspace = (modules) => Object.keys(modules).map((path) => join('tests/docs', path));
const pages = inWorkspace(
  import.meta.glob(['../../README.md', '../../{docs,examples/*,packages/*}/*.md']),
);
const samplesOf = (page) =>
  [...read(page).matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms)].map(([, code]) => code);

// The samples of this page need a PostgreSQL server, so tests/orms compiles and runs them.
const ORMS_PAGE = 'docs/orms.md';
const pagesWithSamples = pages.filter((page) => page !== ORMS_PAGE && samplesOf(page).length > 0);
const folderOf = (page) => page.replaceAll(/\W/g, '-');

// Each page is a TypeScript project of its own, so that it cannot lean on another page's globals.
// One `tsc --build` compiles them all, and reads the declarations that they share only once.
const references = pagesWithSamples.map((page) => ({ path: folderOf(page) }));
const files = { 'tsconfig.json': JSON.stringify({ files: [], references }) };
for (const page of pagesWithSamples) {
  files[`${folderOf(page)}/package.json`] = '{"type":"module"}';
  files[`${folderOf(page)}/tsconfig.json`] = '{"extends":"../../../tsconfig.base.json"}';
  for (const code of samplesOf(page)) {
    const file = `${folderOf(page)}/src/${code.match(/^\/\/ (\S+\.ts)\n/)?.[1] ?? 'main.ts'}`;
    files[file] = (files[file] ?? '') + code;
  }
}
const root = sharedProject(files, 'manual-');

let build;
beforeAll(async () => {
  build = await run('tsc', ['--build'], root);
});

/** If the build has failed, the page is compiled again by itself, to show only its own errors. */
const compilationOf = (page) =>
  build.code === 0 ? build : run('tsc', [], join(root, folderOf(page)));

const pgliteFlags = ['--import', new URL('../preload-pglite.js', import.meta.url).href];

it.each(pagesWithSamples)('%s compiles, and prints what it says', async (page) => {
  expect(await compilationOf(page)).toMatchObject({ code: 0, stdout: '' });

  const source = samplesOf(page).join('');
  const promised = [...source.matchAll(/\/\/ => (.*\n)/g)].map(([, line]) => line).join('');
  const flags = source.includes('PGlite.create()') ? pgliteFlags : [];
  expect(await run('node', [...flags, 'dist/main.js'], join(root, folderOf(page)))).toEqual({
    code: 0,
    stdout: promised,
    stderr: '',
  });
});

it('links only to files that exist', () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, path]) =>
      join(dirname(page), path),
    ),
  );
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter((path) => !existsSync(join(workspace, path)))).toEqual([]);
});

it('lists every error code, and no other', () => {
  const source = inWorkspace(import.meta.glob('../../packages/*/src/**/*.ts'))
    .map(read)
    .join('');
  const raised = [...source.matchAll(/(?:Error|super|fault)\(\s*'([A-Z_]{4,})'/g)].map(
    ([, code]) => code,
  );
  const listed = [...read('docs/errors-and-limits.md').matchAll(/^\| `([A-Z_]+)`/gm)].map(
    ([, code]) => code,
  );
  expect(listed.sort()).toEqual([...new Set(raised)].sort());
});
