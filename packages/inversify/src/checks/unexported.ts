import { readFileSync } from 'node:fs';
import { MediatorError, type StartUp } from '@mediant/core';

const CLASS_DECLARATION = /(?:^[ \t]*|[=)] )class ([\p{ID_Continue}$]+)/gmu;

/**
 * Finds handler classes that a discovered file declares but does not export. A class does not know
 * its file, so when there are handlers unaccounted for, the files are searched for their names.
 */
export function* checkUnexported(
  { found, unregistered }: StartUp,
  files: readonly string[],
): Iterable<MediatorError> {
  if (files.length === 0) return;
  const suspects = new Set(unregistered().map(({ name }) => name));
  // A name that a found class shares proves nothing.
  for (const { name } of found) suspects.delete(name);
  if (suspects.size === 0) return;

  for (const file of files) {
    for (const [, name = ''] of readFileSync(file, 'utf8').matchAll(CLASS_DECLARATION)) {
      if (!suspects.has(name)) continue;
      yield new MediatorError(
        'UNEXPORTED_HANDLER',
        `${name} in ${file} is a handler but is not exported, so it would never run. Export it, or move it out of the discovered files.`,
      );
    }
  }
}
