// Finds handler classes that a discovered file declares but does not export. Core knows which
// decorated classes were loaded and not registered, but a class does not know which file it came
// from. So if there are any such classes, we search the text of the discovered files for them.
import { readFileSync } from 'node:fs';
import { type Class, MediatorError, type StartUp, type UnregisteredMethod } from '@mediant/core';
import { warn } from '../diagnostics.js';
import type { DiscoveredFile } from '../discovery/load-sources.js';

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
/** The text that can come before a declaration. It keeps most prose in comments from matching. */
const DECLARATION_START = String.raw`(?:^[ \t]*|[=(){;}] ?|return |export |default |abstract )`;
/**
 * Captures the name in `class Name`, in an ES5 `function Name(`, or in a compiler's `Name = class`.
 */
const CLASS_DECLARATION = new RegExp(
  [
    String.raw`${DECLARATION_START}class (?!extends\b)(${NAME})`,
    String.raw`${DECLARATION_START}function (\p{Lu}\p{ID_Continue}*)\(`,
    String.raw`(?<![\p{ID_Continue}$])(${NAME}) ?= ?(?:${NAME} ?= ?)?class ?(?:\{|extends\b)`,
  ].join('|'),
  'gmu',
);

export function checkUnexportedHandlers(
  startUp: StartUp,
  files: readonly DiscoveredFile[],
): MediatorError[] {
  return [...findUnregistered(startUp, files)].map(({ name, path }) => unexportedError(name, path));
}

/**
 * Discovery never imports the program's entry file, even if a glob matches it, so its handlers are
 * missed.
 */
export function warnOfEntryFileHandlers(startUp: StartUp, path: string): void {
  for (const { name } of findUnregistered(startUp, [{ path, module: {} }])) {
    warn(
      `${name} is in the entry file, ${path}, which is never discovered. List it in "handlers", or move it.`,
    );
  }
}

/** The handler classes that these files declare, but that the mediator does not have. */
function* findUnregistered(
  startUp: StartUp,
  files: readonly DiscoveredFile[],
): Iterable<{ name: string; path: string }> {
  if (files.length === 0) return;
  const classNames = new Set(startUp.unregistered().map(({ name }) => name));
  // A standard (TC39) method decorator is not told its class, so core can list only the method.
  const methods = startUp.unregisteredMethods?.() ?? [];
  if (classNames.size === 0 && methods.length === 0) return;

  for (const { path, module } of files) {
    const text = readFileSync(path, 'utf8');
    // Classes in different files can share a name, so only this file's own exports rule a name out.
    const exported = namesWithBaseClasses(startUp.handlersIn?.(module) ?? []);
    for (const [name, body] of classBodiesIn(text)) {
      if (exported.has(name)) continue;
      const isUnregistered =
        classNames.has(name) || methods.some((method) => seemsToDeclare(body, text, method));
      if (isUnregistered) yield { name, path };
    }
  }
}

function namesWithBaseClasses(types: readonly Class[]): Set<string> {
  const names = new Set<string>();
  for (const type of types) {
    for (let each = type; each?.prototype; each = Object.getPrototypeOf(each)) names.add(each.name);
  }
  return names;
}

/**
 * Maps each class's name to its approximate body: the text from its declaration to the next class.
 */
function classBodiesIn(text: string): Map<string, string> {
  const starts = [...text.matchAll(CLASS_DECLARATION)];
  const bodies = new Map<string, string>();
  for (const [position, { 1: written, 2: es5, 3: assigned, index }] of starts.entries()) {
    const name = written ?? es5 ?? assigned ?? '';
    bodies.set(name, (bodies.get(name) ?? '') + text.slice(index, starts[position + 1]?.index));
  }
  return bodies;
}

/**
 * Whether a class's body mentions the method, and its file mentions the method's message classes.
 */
function seemsToDeclare(
  body: string,
  fileText: string,
  { method, targets }: UnregisteredMethod,
): boolean {
  const wordsOf = (text: string) => new Set(text.split(/[^\p{ID_Continue}$]+/u));
  if (!wordsOf(body).has(String(method))) return false;
  // Markers are left out, because a marker's name need not appear in the source as a class's does.
  const types = targets.filter((target) => typeof target === 'function' && target !== Object);
  return types.every(({ name }) => wordsOf(fileText).has(name));
}

function unexportedError(name: string, path: string): MediatorError {
  return new MediatorError(
    'UNEXPORTED_HANDLER',
    `${name} in ${path} is a handler but is not exported, so it would never run. Export it, or move it out of the discovered files. If another decorator replaces the class, put that one below the handler's.`,
  );
}
