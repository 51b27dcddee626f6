// The Jest settings in docs/toolchains.md, so that the tests use exactly what the manual says.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspace } from '../support.ts';

const page = readFileSync(join(workspace, 'docs/toolchains.md'), 'utf8');
const [settings, changesForSwc] = [...page.matchAll(/^```json\n(.*?)^```/gms)].map(([, json]) =>
  JSON.parse(json),
);

export function jestSettings(transformer: 'ts-jest' | '@swc/jest') {
  return transformer === 'ts-jest' ? settings : { ...settings, ...changesForSwc };
}

/** The environment variable that a test with PGlite needs, as a prefix for a shell command. */
export const PGLITE_FLAG = page.match(/^(NODE_OPTIONS=\S+) npx jest$/m)[1];
