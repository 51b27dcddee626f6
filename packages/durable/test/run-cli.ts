// Runs the command line's `main` in this process.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { main } from '../src/cli/main.ts';

/**
 * Runs a command, and resolves to its exit code and its output. `database` is a URL, a folder, or a
 * PGlite instance that is open.
 */
export async function runCli(database, args) {
  if (typeof database !== 'string') return withFolderOf(database, (folder) => runCli(folder, args));
  const output = { stdout: '', stderr: '' };
  const capture = (stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((text) => {
      output[stream] += text;
      return true;
    });
  // `main` also listens for a closed pipe, and the listeners of all the calls would pile up.
  const spies = [
    capture('stdout'),
    capture('stderr'),
    vi.spyOn(process.stdout, 'on').mockReturnThis(),
  ];
  vi.stubEnv('DATABASE_URL', database);
  try {
    const code = await main(args);
    return { code, ...output };
  } finally {
    vi.unstubAllEnvs();
    for (const spy of spies) spy.mockRestore();
  }
}

/** Gives `work` a folder in place of which the command line gets `pglite`, and leaves that open. */
async function withFolderOf(pglite, work) {
  const folder = mkdtempSync(join(tmpdir(), 'mediant-pglite-'));
  writeFileSync(join(folder, 'PG_VERSION'), '');
  // The command line loads PGlite's CommonJS build.
  const { PGlite } = createRequire(import.meta.url)('@electric-sql/pglite');
  const spies = [
    vi.spyOn(PGlite, 'create').mockResolvedValue(pglite),
    vi.spyOn(pglite, 'close').mockResolvedValue(undefined),
  ];
  try {
    return await work(folder);
  } finally {
    for (const spy of spies) spy.mockRestore();
    rmSync(folder, { recursive: true });
  }
}
