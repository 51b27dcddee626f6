// This folder wraps pg-boss. `JobStore`, below, starts it, creates our queues and inserts messages.
// A worker fetches jobs through a `LeaseManager`, which gives each job a `JobLease` and keeps that
// renewed. The lease has the methods that end a delivery: `complete`, `fail` and `release`.
// `Notifications` wakes workers when a job arrives, and `dead-letters.ts` reads and replays the
// deliveries that failed for good.
import { AssertionError } from 'node:assert';
import { MediatorError } from '@mediant/core';
import { type ConstructorOptions, type Db, PgBoss } from 'pg-boss';
import { requireOption } from '../checks.js';
import { Database } from '../database/database.js';
import { adaptPglite, type EmbeddedDatabase } from '../database/embedded.js';
import type { Envelope } from '../messages/envelope.js';
import { groupIdOf } from '../messages/job-type.js';
import { deterministicUuid } from '../messages/serialize.js';
import type { Placement } from '../messages/store-options.js';
import {
  FORCE_INDEX_SCANS,
  inTransaction,
  type OpenQueue,
  type QueueConnection,
  queueNames,
} from '../sql/connection.js';
import { dbForSend } from '../sql/pg-boss-patches.js';
import { createMainQueues, createQueue } from './create-queues.js';
import { Notifications } from './notifications.js';
import { queueOptionsFor, type RetryPolicy } from './retry-policy.js';

export const DEFAULT_QUEUE = 'mediant';

interface JobStoreOptions {
  readonly database: string | EmbeddedDatabase;
  readonly queue?: string | undefined;
  readonly retry?: RetryPolicy | undefined;
  readonly pgBoss?: ConstructorOptions | undefined;
}

/** One durable mediator's pg-boss instance, with its database and its queues. */
export class JobStore implements OpenQueue {
  readonly notifications: Notifications;

  static async open(options: JobStoreOptions, report: (error: unknown) => void): Promise<JobStore> {
    const { database: given, queue = DEFAULT_QUEUE, retry, pgBoss = {} } = options;
    requireOption(/^[\w.-]+$/.test(queue), 'queue', 'made of letters, digits and _ . -');
    const retryOptions = queueOptionsFor(retry);
    let boss: PgBoss | undefined;
    let store: JobStore | undefined;
    try {
      boss = createBoss(given, pgBoss);
      boss.on('error', (error) => store?.notifications.handleBossError(error) || report(error));
      boss.on('warning', ({ message, data }) =>
        report(new MediatorError('QUEUE_WARNING', `pg-boss: ${message}`, { cause: data })),
      );
      await boss.start();
      const database = await Database.open(boss.getDb(), {
        isEmbedded: typeof given !== 'string',
        isPoolSizeFixed: pgBoss.max !== undefined,
      });
      const queues = queueNames(queue);
      await createMainQueues(
        boss,
        queues,
        { retryOptions, overwrite: retry !== undefined },
        report,
      );
      const connection = { db: database, schema: pgBoss.schema ?? 'pgboss', queues };
      store = new JobStore(boss, database, connection, pgBoss.useListenNotify ?? true, report);
      return store;
    } catch (error) {
      await boss?.stop().catch(report);
      // pg-boss refuses a bad option by failing an assertion.
      if (!(error instanceof AssertionError)) throw error;
      const reason = error.message.replace('configuration assert: ', '');
      throw new MediatorError('INVALID_OPTION', `"pgBoss" was refused: ${reason}`, {
        cause: error,
      });
    }
  }

  private constructor(
    readonly boss: PgBoss,
    readonly database: Database,
    /** For our own statements, outside any transaction. */
    readonly connection: QueueConnection,
    mayListen: boolean,
    report: (error: unknown) => void,
  ) {
    this.notifications = new Notifications(
      connection,
      mayListen ? database.raw : undefined,
      report,
    );
  }

  /** Stores a message's original job, unless one with its id exists. `db` may be a transaction. */
  async insert(
    envelope: Envelope,
    { delaySeconds = 0, deliverAt, priority = 0, orderKey }: Placement,
    db: Db = this.database,
  ): Promise<void> {
    const isDelayed = delaySeconds > 0;
    const isOrdered = orderKey !== undefined;
    const { isEmbedded } = this.database;
    const { backlog, unordered } = this.connection.queues;
    await this.boss.send(isOrdered ? backlog : unordered, envelope, {
      id: envelope.id,
      group: { id: groupIdOf(envelope) },
      startAfter: isDelayed ? `${delaySeconds.toFixed(3)} seconds` : deliverAt,
      // With us the lower number goes first, and with pg-boss the higher. `0 -` avoids a negative
      // zero.
      priority: 0 - priority,
      singletonKey: orderKey && deterministicUuid(orderKey),
      db: dbForSend({ ...this.connection, db }, { isDelayed, isOrdered, isEmbedded }),
    });
  }

  /** Creates one of the queues that only some applications need, unless it exists. */
  ensureQueue(name: string): Promise<void> {
    return createQueue(this.boss, { name });
  }

  /** Like `inTransaction`, for statements that must never read a whole queue. */
  withIndexScans<T>(
    work: (connection: QueueConnection) => Promise<T>,
    setup: readonly string[] = [],
  ): Promise<T> {
    return inTransaction(this, work, [...FORCE_INDEX_SCANS, ...setup]);
  }

  async close(): Promise<void> {
    await this.notifications.close();
    await this.boss.stop();
  }
}

/** Makes a pg-boss instance with our defaults. It has yet to be started. */
export function createBoss(
  database: string | EmbeddedDatabase,
  options: ConstructorOptions,
): PgBoss {
  const isUrl = typeof database === 'string' && database !== '';
  requireOption(
    isUrl || typeof (database as EmbeddedDatabase)?.transaction === 'function',
    'database',
    'a PostgreSQL connection string or a PGlite instance',
  );
  return new PgBoss({
    schedule: false,
    // pg-boss looks for expired leases on a timer, and skips a queue that any process has checked
    // within the monitor interval. So a crash is noticed within the lease of 30 seconds plus both
    // of these.
    superviseIntervalSeconds: 15,
    monitorIntervalSeconds: 15,
    openTelemetry: { enabled: false },
    ...(isUrl
      ? { connectionString: database }
      : { db: adaptPglite(database as EmbeddedDatabase), backend: 'pglite' }),
    ...options,
    // pg-boss's listener would not wake our workers, so `Notifications` listens instead.
    useListenNotify: false,
  });
}
