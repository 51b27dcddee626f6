import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { run, workspace } from '../support.ts';
import generatePrismaClient from './generate-prisma.js';

const snippets = join(import.meta.dirname, 'snippets');

it('shows exactly the snippets that the suite runs', () => {
  const page = readFileSync(join(workspace, 'docs/orms.md'), 'utf8');
  const shown = [...page.matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms)].map(([, code]) => code);
  const tested = readdirSync(snippets)
    .filter((name) => name.endsWith('.ts'))
    .map((name) => readFileSync(join(snippets, name), 'utf8'));
  expect(shown.sort()).toEqual(tested.sort());
});

it('has snippets that compile', { tags: ['slow'] }, async () => {
  // With a server the client exists already, and another file may be loading it.
  if (!process.env.TEST_DATABASE_URL) generatePrismaClient();
  expect(await run('tsc', [], import.meta.dirname)).toMatchObject({ code: 0, stdout: '' });
});
