import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type { EmbeddedDatabase } from '../database/embedded.js';
import { type OpenQueue, queueNames } from '../sql/connection.js';
import { readInstalledSchema } from '../sql/pg-boss-schema.js';
import { BossClient } from '../storage/boss-client.js';
import { DEFAULT_QUEUE, DEFAULT_SCHEMA } from '../storage/job-store.js';
import { mediantQueuesIn, requireMigrated, warnIfNewer } from '../storage/schema-check.js';
import { CommandError, Terminal } from './terminal.js';
import { type Options, UsageError } from './usage.js';

type PGlite = EmbeddedDatabase & { close(): Promise<void> };

/**
 * Opens an existing queue. It creates nothing, so that a misspelt name is an error and not an empty
 * queue.
 */
export async function withOpenQueue<T>(
  options: Options,
  work: (queue: OpenQueue) => Promise<T>,
): Promise<T> {
  const { database: given = process.env.DATABASE_URL } = options;
  const { queue = DEFAULT_QUEUE, schema = DEFAULT_SCHEMA } = options;
  if (!given) throw new UsageError('Give --database, or set DATABASE_URL.');
  const pglite = /^postgres(ql)?:\/\//.test(given) ? undefined : await openFolder(given);
  const warn = (warning: unknown) => new Terminal({}).note(Object(warning).message);
  let client: BossClient | undefined;
  try {
    client = new BossClient(pglite ?? given, { schema }, warn);
    // This event can be ignored, because a lost connection also fails the statement that needed it.
    client.boss.on('error', () => {});
    const database = await client.openDatabase();
    const connection = { db: database, schema, queues: queueNames(queue) };
    const installed = await readInstalledSchema(connection);
    if (!installed) {
      throw new CommandError(
        `The schema "${schema}" has no queues. Check --database and --schema.`,
      );
    }
    const names = mediantQueuesIn(installed);
    if (!names.includes(queue)) {
      throw new CommandError(
        `There is no queue "${queue}". For --queue: ${names.join(', ') || '(none)'}.`,
      );
    }
    requireMigrated(installed, schema);
    warnIfNewer(installed, schema, warn);
    return await work({ database, connection });
  } finally {
    await client?.close();
    await pglite?.close();
  }
}

async function openFolder(folder: string): Promise<PGlite> {
  // The error does not repeat the value, because it may be a mistyped URL with a password in it.
  if (!existsSync(join(folder, 'PG_VERSION'))) {
    throw new UsageError(
      'The database must be a postgres:// URL, or the folder of a PGlite database.',
    );
  }
  // PGlite is not our dependency. We look for it in the user's project, and then beside this
  // package.
  for (const from of [resolve('package.json'), import.meta.url]) {
    try {
      const { PGlite } = createRequire(from)('@electric-sql/pglite');
      return PGlite.create(folder);
    } catch (error) {
      if (Object(error).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new CommandError('To open a folder, run this where @electric-sql/pglite is installed.');
}
