// This folder wraps pg-boss. `JobStore`, below, connects through a `BossClient`, checks the schema
// (`schema-check.ts`), starts pg-boss, creates our queues and inserts messages. A worker fetches
// jobs through a `LeaseManager`, which gives each job a `JobLease` and keeps that renewed. The
// lease has the methods that end a delivery: `complete`, `fail` and `release`. `Notifications`
// wakes workers when a job arrives, and `dead-letters.ts` reads and replays the deliveries that
// failed for good.
import { AssertionError } from 'node:assert';
import { MediatorError } from '@mediant/core';
import type { ConstructorOptions, Db, PgBoss } from 'pg-boss';
import { requireOption } from '../checks.js';
import type { Database } from '../database/database.js';
import type { EmbeddedDatabase } from '../database/embedded.js';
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
import { readInstalledSchema } from '../sql/pg-boss-schema.js';
import { BossClient } from './boss-client.js';
import { createMainQueues, createQueue } from './create-queues.js';
import { Notifications } from './notifications.js';
import { queueOptionsFor, type RetryPolicy } from './retry-policy.js';
import { checkSharedSchema, requireExactVersion, warnIfNewer } from './schema-check.js';

export const DEFAULT_QUEUE = 'mediant';
export const DEFAULT_SCHEMA = 'pgboss';

interface JobStoreOptions {
  readonly database: string | EmbeddedDatabase;
  readonly queue?: string | undefined;
  readonly retry?: RetryPolicy | undefined;
  readonly pgBoss?: ConstructorOptions | undefined;
}

/** One durable mediator's pg-boss instance, with its database and its queues. */
export class JobStore implements OpenQueue {
  readonly boss: PgBoss;
  readonly notifications: Notifications;
  isClosed = false;

  static async open(options: JobStoreOptions, report: (error: unknown) => void): Promise<JobStore> {
    const { database: given, queue = DEFAULT_QUEUE, retry, pgBoss = {} } = options;
    requireOption(/^[\w.-]+$/.test(queue), 'queue', 'made of letters, digits and _ . -');
    const retryOptions = queueOptionsFor(retry);
    const { schema = DEFAULT_SCHEMA, migrate = true, useListenNotify = true } = pgBoss;
    let client: BossClient | undefined;
    try {
      client = new BossClient(given, pgBoss, report);
      const { boss } = client;
      let store: JobStore | undefined;
      boss.on('error', (error) => store?.notifications.handleBossError(error) || report(error));
      const database = await client.openDatabase();
      const connection = { db: database, schema, queues: queueNames(queue) };
      const installed = await readInstalledSchema(connection);
      if (installed) {
        if (!migrate) requireExactVersion(installed, schema);
        warnIfNewer(installed, schema, report);
        checkSharedSchema(installed, connection, report);
      }
      await boss.start();
      const retrySettings = { retryOptions, overwrite: retry !== undefined };
      await createMainQueues(boss, connection.queues, retrySettings, report);
      store = new JobStore(client, database, connection, useListenNotify, report);
      return store;
    } catch (error) {
      await client?.close();
      // pg-boss refuses a bad option by failing an assertion.
      if (!(error instanceof AssertionError)) throw error;
      const reason = error.message.replace('configuration assert: ', '');
      throw new MediatorError('INVALID_OPTION', `"pgBoss" was refused: ${reason}`, {
        cause: error,
      });
    }
  }

  private constructor(
    private readonly client: BossClient,
    readonly database: Database,
    /** For our own statements, outside any transaction. */
    readonly connection: QueueConnection,
    mayListen: boolean,
    report: (error: unknown) => void,
  ) {
    this.boss = client.boss;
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

  /** Resolves within two seconds, whatever the database does. */
  close(): Promise<void> {
    this.isClosed = true;
    return this.client.close(this.notifications.close());
  }
}
