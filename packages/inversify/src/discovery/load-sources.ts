// This folder turns the `discover` and `handlers` options into modules for core to register.
// find-files.ts expands the globs, and this file imports the files. Neither throws for a bad glob
// or a broken file: they collect the errors, so that start-up can report every fault together.
import { pathToFileURL } from 'node:url';
import { type HandlerSource, MediatorError } from '@mediant/core';
import { summarizeError } from '../diagnostics.js';
import { findFiles } from './find-files.js';

interface SourceOptions {
  readonly globs: readonly string[];
  readonly root: string | URL | undefined;
  readonly handlers: HandlerSource | undefined;
}

export interface DiscoveredFile {
  readonly path: string;
  readonly module: object;
}

export interface LoadedSources {
  /** For core's `handlers` option: the discovered modules, and then the user's `handlers`. */
  readonly sources: HandlerSource[];
  /** The globs of the `discover` option. */
  readonly globs: readonly string[];
  /** The files that those globs matched, and that were imported without an error. */
  readonly files: DiscoveredFile[];
  /** The program's entry file, if a glob matches it. It is not imported. */
  readonly entryFile: string | undefined;
  readonly faults: MediatorError[];
}

/**
 * Imports the files that the globs match, and those of any lazy `import.meta.glob` in `handlers`.
 * They are imported one at a time, so that they always load in the same order.
 */
export async function loadSources({
  globs,
  root = process.cwd(),
  handlers = [],
}: SourceOptions): Promise<LoadedSources> {
  const sources: HandlerSource[] = [];
  const faults: MediatorError[] = [];

  /**
   * Adds a file to `sources`. If the file throws, this records a fault and resolves to `undefined`.
   */
  async function load(path: string, importer: () => unknown): Promise<DiscoveredFile | undefined> {
    try {
      // The result is wrapped in an object, because `import.meta.glob` with its `import` option
      // gives a single export instead of a module.
      const source = { exported: await importer() };
      sources.push(source);
      return { path, module: source };
    } catch (cause) {
      faults.push(importFailedError(path, cause));
      return undefined;
    }
  }

  /**
   * The paths and import functions of a lazy `import.meta.glob`, sorted by path, or `undefined` for
   * any other source. An empty object is recorded as a fault, since that is a glob with no match.
   */
  function lazyImportsIn(source: object): [string, () => unknown][] | undefined {
    const isLiteral = source && Object.getPrototypeOf(source) === Object.prototype;
    const entries = isLiteral ? Object.entries(source) : undefined;
    if (entries?.length === 0) faults.push(emptyGlobError());
    return entries?.some(isLazyImport) ? entries.sort(([a], [b]) => (a < b ? -1 : 1)) : undefined;
  }

  const { paths, entryFile } = await findFiles(globs, root, faults);
  const files: DiscoveredFile[] = [];
  for (const path of paths) {
    const file = await load(path, () => import(/* @vite-ignore */ pathToFileURL(path).href));
    if (file) files.push(file);
  }
  for (const source of flatten(handlers)) {
    const lazyImports = lazyImportsIn(source);
    if (!lazyImports) sources.push(source);
    for (const [path, importer] of lazyImports ?? []) await load(path, importer);
  }
  return { sources, globs, files, entryFile, faults };
}

function flatten(source: HandlerSource): object[] {
  return Array.isArray(source) ? source.flatMap(flatten) : [source];
}

/** A lazy glob maps each path to an arrow function. Unlike a class, that has no `prototype`. */
function isLazyImport([key, value]: [string, unknown]): boolean {
  return key.includes('/') && typeof value === 'function' && value.prototype === undefined;
}

function importFailedError(file: string, cause: unknown): MediatorError {
  const isUnknownExtension = (cause as { code?: string })?.code === 'ERR_UNKNOWN_FILE_EXTENSION';
  // Newer versions of Node strip types by themselves, but cannot compile decorators.
  const isUncompiled = Object(cause).name === 'SyntaxError' && /\.[cm]?tsx?$/.test(file);
  const fix =
    isUnknownExtension || isUncompiled
      ? 'Discover the compiled files, or run under a loader such as tsx.'
      : 'Fix the file, or exclude it with a "!" glob.';
  return new MediatorError(
    'IMPORT_FAILED',
    `${file} threw on import: ${summarizeError(cause)}. ${fix}`,
    {
      cause,
    },
  );
}

function emptyGlobError(): MediatorError {
  return new MediatorError(
    'NOTHING_DISCOVERED',
    '"handlers" has an empty object. If it came from import.meta.glob, check that glob.',
  );
}
