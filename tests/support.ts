import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const workspace = dirname(import.meta.dirname);

/** Lets everything that is ready to run, run. */
export const tick = () => new Promise((resolve) => setImmediate(resolve));

/** A promise that the test settles. */
export function gate() {
  let open: (value?: unknown) => void;
  let fail: (error: unknown) => void;
  const opened = new Promise((resolve, reject) => {
    open = resolve;
    fail = reject;
  });
  return { opened, open, fail };
}

/** What a promise rejects with, or what a function throws. Fails the test if nothing is. */
export async function failureOf(action) {
  try {
    await (typeof action === 'function' ? action() : action);
  } catch (error) {
    return error;
  }
  throw new Error('Expected a failure');
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** A folder of files inside the workspace, so that they can import its packages. */
export function project(files: Record<string, string>, prefix = 'app-') {
  mkdirSync(join(workspace, '.scratch'), { recursive: true });
  const folder = mkdtempSync(join(workspace, '.scratch', prefix));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries({ 'package.json': '{"type":"module"}', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Runs Node, or one of the workspace's tools, to its end. */
export function run(command: string, args: string[], cwd = workspace) {
  const file =
    command === 'node' ? process.execPath : join(workspace, 'node_modules/.bin', command);
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(file, args, { cwd, timeout: 50_000 }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}
