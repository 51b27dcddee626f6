import { MediatorError } from '@mediant/core';
import { type ConstructorOptions, type Db, PgBoss, type Warning } from 'pg-boss';
import { waitAtMost } from '../async/waiting.js';
import { requireOption } from '../checks.js';
import { connectionConfig } from '../database/connection-config.js';
import { ConnectionWatchdog } from '../database/connection-watchdog.js';
import { Database } from '../database/database.js';
import { adaptPglite, type EmbeddedDatabase } from '../database/embedded.js';

/** Connections that have not closed after this long are dropped. */
const CLOSE_SECONDS = 2;
/** pg-boss's default for `warningQueueSize`. */
const LARGE_BACKLOG = 10_000;

/** A pg-boss instance with our defaults, and the connections that it makes. */
export class BossClient {
  readonly boss: PgBoss;
  readonly #watchdog: ConnectionWatchdog | undefined;

  constructor(
    database: string | EmbeddedDatabase,
    private readonly options: ConstructorOptions,
    private readonly report: (error: unknown) => void,
  ) {
    const isUrl = typeof database === 'string' && database !== '';
    requireOption(
      isUrl || typeof (database as EmbeddedDatabase)?.transaction === 'function',
      'database',
      'a PostgreSQL connection string or a PGlite instance',
    );
    if (isUrl) this.#watchdog = new ConnectionWatchdog(connectionConfig(database, options, report));
    const connection = this.#watchdog?.poolOptions ?? {
      db: adaptPglite(database as EmbeddedDatabase),
      backend: 'pglite',
      ...options,
    };
    this.boss = new PgBoss({
      schedule: false,
      // pg-boss looks for expired leases on a timer, and skips a queue that any process has checked
      // within the monitor interval. So a crash is noticed within the lease of 30 seconds plus both
      // of these.
      superviseIntervalSeconds: 15,
      monitorIntervalSeconds: 15,
      openTelemetry: { enabled: false },
      ...(connection as ConstructorOptions),
      // pg-boss's listener would not wake our workers, so `Notifications` listens instead.
      useListenNotify: false,
    });
    this.boss.on('warning', (warning) => this.#reportWarning(warning).catch(report));
  }

  /** Connects without starting pg-boss, and so without creating or migrating anything. */
  async openDatabase(): Promise<Database> {
    await this.#db.open?.();
    return Database.open(this.#db, {
      isEmbedded: this.#watchdog === undefined,
      isPoolSizeFixed: this.options.max !== undefined,
    });
  }

  /**
   * Stops pg-boss and closes its connections, whatever state they are in. `alsoClosing` gets the
   * same short time to finish. It never rejects.
   */
  async close(alsoClosing?: Promise<void>): Promise<void> {
    const stopping = this.boss.stop({ timeout: 1000 }).catch(this.report);
    await waitAtMost(CLOSE_SECONDS, Promise.allSettled([stopping, alsoClosing]));
    // pg-boss may not have ended its pool yet, and an open pool replaces dropped connections.
    this.#db.close?.().catch(this.report);
    this.#watchdog?.close();
  }

  /** pg-boss's own pool has `open` and `close`. The adapter for PGlite has neither. */
  get #db(): Db & { open?(): Promise<void>; close?(): Promise<void> } {
    return this.boss.getDb();
  }

  async #reportWarning({ message, data }: Warning): Promise<void> {
    // pg-boss's warning about a large backlog counts the jobs that are not due yet too.
    const { name, queuedCount, warningQueueSize } = Object(data);
    if (queuedCount !== undefined && message.includes('large queue backlog')) {
      const limit = warningQueueSize || this.options.warningQueueSize || LARGE_BACKLOG;
      const [queue] = await this.boss.getQueues([name]);
      if (!queue || queue.readyCount <= limit) return;
    }
    this.report(new MediatorError('QUEUE_WARNING', `pg-boss: ${message}`, { cause: data }));
  }
}
