// The TypeScript blocks of a page make one program, and a block that starts with `// name.ts` is a
// file beside it. The program must compile, and print exactly what its `// =>` comments say.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { project, run, workspace } from '../support.ts';

const read = (file) => readFileSync(join(workspace, file), 'utf8');
const inWorkspace = (modules) => Object.keys(modules).map((path) => join('tests/docs', path));
const pages = inWorkspace(
  import.meta.glob(['../../README.md', '../../{docs,examples/*,packages/*}/*.md']),
);
const samplesOf = (page) =>
  [...read(page).matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms)].map(([, code]) => code);

it.each(pages.filter((page) => samplesOf(page).length > 0))(
  '%s compiles, and prints what it says',
  async (page) => {
    const files = { 'tsconfig.json': JSON.stringify({ extends: '../../tsconfig.base.json' }) };
    for (const code of samplesOf(page)) {
      const file = `src/${code.match(/^\/\/ (\S+\.ts)\n/)?.[1] ?? 'main.ts'}`;
      files[file] = (files[file] ?? '') + code;
    }
    const folder = project(files);
    expect(await run('tsc', [], folder)).toMatchObject({ code: 0, stdout: '' });

    const promised = [
      ...samplesOf(page)
        .join('')
        .matchAll(/\/\/ => (.*\n)/g),
    ]
      .map(([, line]) => line)
      .join('');
    expect(await run('node', ['dist/main.js'], folder)).toEqual({
      code: 0,
      stdout: promised,
      stderr: '',
    });
  },
);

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
