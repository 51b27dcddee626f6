// The application that docs/migrating.md moves from @nestjs/cqrs. `steps/0-start` is the whole of
// it, and each later folder holds only the files that its step adds or changes.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

type Files = Record<string, string>;

export interface Step {
  /** The name of its folder, which starts with the step's number. */
  readonly name: string;
  /** The files that the step adds or changes. */
  readonly changes: Files;
  /** The whole application after the step. */
  readonly files: Files;
}

const DELETED_FILES = { '7-remove-nestjs-cqrs': ['event-bridge.ts'] };

function readFiles(folder: string): Files {
  const read = (file) => [file, readFileSync(join(folder, file), 'utf8')];
  return Object.fromEntries(readdirSync(folder).map(read));
}

function readSteps(root: string): Step[] {
  const steps: Step[] = [];
  for (const name of readdirSync(root).sort()) {
    const changes = readFiles(join(root, name));
    const files = { ...steps.at(-1)?.files, ...changes };
    for (const file of DELETED_FILES[name] ?? []) delete files[file];
    steps.push({ name, changes, files });
  }
  return steps;
}

export const steps = readSteps(join(import.meta.dirname, 'steps'));
