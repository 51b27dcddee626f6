import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MediatorError } from '@mediant/core';

const SCRIPT_EXTENSION = /\.[cm]?[jt]sx?$/;
const NOT_APP_CODE = [
  '**/node_modules/**',
  '**/{__tests__,__mocks__}/**',
  '**/*.d.{ts,mts,cts}',
  '**/*.{test,test-d,spec,e2e-spec}.*',
];

/**
 * Finds the script files that the globs match, in sorted order. It adds an error to `faults` for
 * each glob that matches nothing, and for each source file that is matched beside its compiled
 * copy.
 */
export async function findFiles(
  globs: readonly string[],
  root: string | URL,
  faults: MediatorError[],
): Promise<{ paths: string[]; entryFile?: string | undefined }> {
  if (globs.length === 0) return { paths: [] };
  // Loaded on demand, so that a bundled app, which has no files to search, never runs it.
  const { glob } = await import('tinyglobby');
  const folder = resolve(
    root instanceof URL || root.startsWith('file:') ? fileURLToPath(root) : root,
  );
  const exclusions = globs.filter((each) => each.startsWith('!')).map((each) => each.slice(1));
  const ignore = [...NOT_APP_CODE, ...exclusions.map((each) => toPattern(each, folder))];
  const search = async (pattern: string) => {
    const matched = await glob(pattern, { cwd: folder, ignore, absolute: true });
    return matched.filter((file) => SCRIPT_EXTENSION.test(file)).map((file) => resolve(file));
  };

  const files = new Set<string>();
  for (const userGlob of globs.filter((each) => !each.startsWith('!'))) {
    const pattern = toPattern(userGlob, folder);
    const matched = await search(pattern);
    for (const file of matched) files.add(file);
    if (matched.length > 0) continue;
    // The likely mistake is `.ts` for `.js` or the reverse, so look for any other extension.
    const [nearMiss] = await search(pattern.replace(SCRIPT_EXTENSION, '.*'));
    faults.push(nothingMatchedError(userGlob, folder, nearMiss));
  }

  faults.push(...checkCompiledDuplicates(files));
  // The program's entry file is left out. It is awaiting `addMediator`, so importing it would
  // deadlock.
  const entryPath = realPathOf(process.argv[1]);
  const isEntry = (file: string) => realPathOf(file) === entryPath;
  const paths = [...files].filter((file) => !isEntry(file)).sort();
  return { paths, entryFile: paths.length < files.size ? [...files].find(isEntry) : undefined };
}

/**
 * Converts a user's glob to a pattern with forward slashes. An absolute glob is made relative to
 * the root folder, so that characters such as brackets in that folder's path are not read as a
 * pattern.
 */
function toPattern(userGlob: string, folder: string): string {
  const isBelowRoot = userGlob.startsWith(folder) && /^[\\/]/.test(userGlob.slice(folder.length));
  const relative = isBelowRoot ? userGlob.slice(folder.length + 1) : userGlob;
  // A backslash is a Windows separator, unless it escapes a bracket in a glob with slashes.
  return relative.replace(relative.includes('/') ? /\\(?![()[\]{}])/g : /\\/g, '/');
}

function realPathOf(file: string | undefined): string | undefined {
  try {
    return file && realpathSync(file);
  } catch {
    return undefined;
  }
}

function* checkCompiledDuplicates(files: ReadonlySet<string>): Iterable<MediatorError> {
  for (const file of files) {
    const compiled = file.replace(/\.([cm]?)tsx?$/, '.$1js');
    if (compiled === file || !files.has(compiled)) continue;
    yield new MediatorError(
      'DUPLICATE_HANDLER',
      `Both ${file} and ${compiled} were discovered, so their handlers would run twice. Match one extension only.`,
    );
  }
}

function nothingMatchedError(
  userGlob: string,
  folder: string,
  nearMiss: string | undefined,
): MediatorError {
  const fix = nearMiss
    ? `Check the extension: ${nearMiss} is there.`
    : 'Check the glob and "root". Tests, declaration files and node_modules are skipped.';
  return new MediatorError(
    'NOTHING_DISCOVERED',
    `"${userGlob}" matches no file in ${folder}. ${fix}`,
  );
}
