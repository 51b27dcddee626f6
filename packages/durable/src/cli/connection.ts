import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { Database } from '../database/database.js';
import type { EmbeddedDatabase } from '../database/embedded.js';
import { type OpenQueue, queueNames } from '../sql/connection.js';
import { createBoss, DEFAULT_QUEUE } from '../storage/job-store.js';
import { CommandError } from './terminal.js';
import { type Options, UsageError } from './usage.js';

type PGlite = EmbeddedDatabase & { close(): Promise<void> };

/**
 * Opens an existing queue. It creates nothing, so that a misspelt name is an error and not an empty
 * queue.
 */
export async function withOpenQueue<T>(
  { database: given = process.env.DATABASE_URL, queue = DEFAULT_QUEUE, schema = 'pgboss' }: Options,
  work: (queue: OpenQueue) => Promise<T>,
): Promise<T> {
  if (!given) throw new UsageError('Give --database, or set DATABASE_URL.');
  const pglite = /^postgres(ql)?:\/\//.test(given) ? undefined : await openFolder(given);
  const boss = createBoss(pglite ?? given, {
    schema,
    migrate: false,
    supervise: false,
    connectionTimeoutMillis: 10_000,
  });
  // This event can be ignored, because a lost connection also fails the statement that needed it.
  boss.on('error', () => {});
  try {
    await boss.start().catch((error) => {
      if (!/not installed/.test(error.message)) throw error;
      throw new CommandError(
        `The schema "${schema}" has no queues. Check --database and --schema.`,
      );
    });
    const names = (await boss.getQueues()).flatMap(
      ({ name }) => name.match(/^(.*)\/dead$/)?.[1] ?? [],
    );
    if (!names.includes(queue)) {
      throw new CommandError(
        `There is no queue "${queue}". For --queue: ${names.join(', ') || '(none)'}.`,
      );
    }
    const database = await Database.open(boss.getDb(), {
      isEmbedded: pglite !== undefined,
      isPoolSizeFixed: true,
    });
    return await work({
      database,
      connection: { db: database, schema, queues: queueNames(queue) },
    });
  } finally {
    await boss.stop({ graceful: false });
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
