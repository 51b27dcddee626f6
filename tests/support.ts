// Helpers for the tests of every package: waiting, catching failures, and running programs.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterAll, onTestFinished } from 'vitest';

/** The root folder of the repository. */
export const workspace = dirname(import.meta.dirname);

/** Waits one turn of the event loop, so that all pending promise callbacks have run. */
export const tick = () => new Promise((resolve) => setImmediate(resolve));

/** A promise that the test settles by hand: `open` resolves `opened`, and `fail` rejects it. */
export function gate() {
  let open: (value?: unknown) => void;
  let fail: (error: unknown) => void;
  const opened = new Promise((resolve, reject) => {
    open = resolve;
    fail = reject;
  });
  return { opened, open, fail };
}

/** Resolves to the error of a promise or a function that fails. Fails the test if it succeeds. */
export async function failureOf(action) {
  try {
    await (typeof action === 'function' ? action() : action);
  } catch (error) {
    return error;
  }
  throw new Error('Expected a failure');
}

/** Reads an async iterable to its end, and resolves to its items. */
export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Runs a full garbage collection. */
export function collectGarbage() {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
}

function writeProject(files: Record<string, string>, prefix: string) {
  mkdirSync(join(workspace, '.scratch'), { recursive: true });
  const folder = mkdtempSync(join(workspace, '.scratch', prefix));
  for (const [name, text] of Object.entries({ 'package.json': '{"type":"module"}', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/**
 * Writes files to a new folder, and returns its path. The folder is inside the workspace, so that
 * the files can import its packages, and is removed when the test ends.
 */
export function project(files: Record<string, string>, prefix = 'app-') {
  const folder = writeProject(files, prefix);
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Like {@link project}, for the top level of a test file. The folder lasts until the file ends. */
export function sharedProject(files: Record<string, string>, prefix = 'app-') {
  const folder = writeProject(files, prefix);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Flags that turn off V8's optimizing compilers, which cost a short process more than they save. */
export const QUICK_START_FLAGS = ['--no-opt', '--liftoff-only'];

/** Runs Node, or a tool from `node_modules/.bin`, and resolves to its exit code and its output. */
export function run(command: string, args: string[], cwd = workspace) {
  const [file, ...flags] =
    command === 'node'
      ? [process.execPath, ...QUICK_START_FLAGS]
      : [join(workspace, 'node_modules/.bin', command)];
  // These programs make no TLS connection, and reading extra certificates triples Node's start-up.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(file, [...flags, ...args], { cwd, env, timeout: 50_000 }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}
