// A new PGlite database runs initdb, which takes several seconds. Tests load the result of one
// initdb instead. This template has no schema of ours or of pg-boss, so every test still installs
// into an empty database, and only a new version of PGlite can make the cached template out of date.
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { PGlite } from '@electric-sql/pglite';

const pgliteEntry = createRequire(import.meta.url).resolve('@electric-sql/pglite');
const cacheKey = createHash('sha256')
  .update(readFileSync(join(dirname(pgliteEntry), '../package.json')))
  .update(readFileSync(import.meta.filename))
  .digest('hex');
const templateFile = join(import.meta.dirname, `../node_modules/.cache/pglite/${cacheKey}.tar`);

/** Builds the template unless it is cached. Vitest calls this before it starts the test files. */
export async function setup() {
  if (existsSync(templateFile)) return;
  // Vitest's main process lacks the workers' flags, so V8 would spend seconds optimizing initdb.
  setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');

  // Loading takes longer the larger the archive is, so it has a short write-ahead log and only
  // the one database that PGlite connects to.
  const pglite = await PGlite.create({ initDbStartParams: ['--wal-segsize=1'] });
  await pglite.exec('UPDATE pg_database SET datistemplate = false');
  for (const name of ['template0', 'template1']) await pglite.exec(`DROP DATABASE ${name}`);
  await pglite.exec(`ALTER SYSTEM SET shared_buffers = '16MB'`);
  await pglite.exec('CHECKPOINT');
  const archive = await pglite.dumpDataDir('none');
  await pglite.close();

  // The rename is atomic, so a run beside this one never reads half a file.
  const draft = `${templateFile}.${randomUUID()}`;
  mkdirSync(dirname(draft), { recursive: true });
  writeFileSync(draft, new Uint8Array(await archive.arrayBuffer()));
  renameSync(draft, templateFile);
}

/** Starts an empty PGlite database from the template, in memory or in an empty folder. */
export async function createPglite(dataDir) {
  await setup();
  return PGlite.create({ dataDir, loadDataDir: new Blob([readFileSync(templateFile)]) });
}
