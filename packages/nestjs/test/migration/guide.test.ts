// Checks that the steps in docs/migrating.md are the ones that end-to-end.test.ts runs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project, run, workspace } from '../../../../tests/support.ts';
import { steps } from './steps.ts';

const page = readFileSync(join(workspace, 'docs/migrating.md'), 'utf8');
const sections = [...page.matchAll(/^### Step (\d+):(.*?)(?=^##)/gms)].map(([, number, text]) => ({
  number: Number(number),
  blocks: [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, kind, code]) => ({ kind, code })),
}));

/** The code before and after each part of a diff. A line with only ` ...` separates the parts. */
function partsOf(diff: string) {
  const without = (sign, part) =>
    part
      .split('\n')
      .filter((line) => !line.startsWith(sign))
      .map((line) => line.slice(1))
      .join('\n');
  return diff
    .split(' ...\n')
    .map((part) => ({ before: without('+', part), after: without('-', part) }));
}

it('the guide has a section for each step', () => {
  expect(sections.map(({ number }) => number)).toEqual(
    steps.slice(1).map(({ name }) => Number.parseInt(name, 10)),
  );
});

it.each(sections)('the code in step $number is what that step changes', ({ number, blocks }) => {
  const { changes } = steps[number];
  const oldCode = Object.keys(changes).map((file) => steps[number - 1].files[file] ?? '');
  const newCode = Object.values(changes);
  expect(blocks).not.toEqual([]);
  for (const { kind, code } of blocks) {
    const parts = kind === 'diff' ? partsOf(code) : [{ before: '', after: code }];
    for (const { before, after } of parts) {
      expect(oldCode).toContainEqual(expect.stringContaining(before));
      expect(newCode).toContainEqual(expect.stringContaining(after));
    }
  }
});

it('the application imports @nestjs/cqrs until the step that removes it', () => {
  const without = steps.filter(
    ({ files }) => !Object.values(files).join().includes('@nestjs/cqrs'),
  );
  expect(without.map(({ name }) => name)).toEqual(['7-remove-nestjs-cqrs', '8-durable-events']);
});

it('the application compiles after every step', { tags: ['slow'] }, async () => {
  const sources = steps.flatMap(({ name, files }) =>
    Object.entries(files).map(([file, code]) => [`src/${name}/${file}`, code]),
  );
  const tsconfig = {
    extends: '../../tsconfig.base.json',
    compilerOptions: { noEmit: true, emitDecoratorMetadata: true },
  };
  const folder = project({
    ...Object.fromEntries(sources),
    'tsconfig.json': JSON.stringify(tsconfig),
  });
  expect(await run('tsc', [], folder)).toMatchObject({ code: 0, stdout: '' });
});
