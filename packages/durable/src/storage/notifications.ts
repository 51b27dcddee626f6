import { MediatorError } from '@mediant/core';
import type { Db } from 'pg-boss';
import type { QueueConnection } from '../sql/connection.js';
import { notifyChannelOf, notifyQueue } from '../sql/notify.js';

type ListenHandle = Awaited<ReturnType<NonNullable<Db['listen']>>>;

/** We stop listening after this many test notifications, sent a second apart, have not arrived. */
const MAX_UNHEARD_PROBES = 3;

/**
 * Wakes workers when a queue gets a job, through one LISTEN. It only saves time, since workers also
 * poll.
 */
export class Notifications {
  readonly #listeners: { queue: string; onJob: () => void }[] = [];
  #listening: Promise<ListenHandle | undefined> | undefined;
  #probeTimer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(
    private readonly connection: QueueConnection,
    /** `undefined` if the user has turned listening off. */
    private readonly db: Db | undefined,
    private readonly report: (error: unknown) => void,
  ) {}

  /**
   * `onJob` is also called whenever listening begins or resumes, since a notification may have been
   * missed.
   */
  on(queue: string, onJob: () => void): void {
    this.#listeners.push({ queue, onJob });
    this.#listening ??= this.#listen();
  }

  /**
   * Looks at an error that pg-boss has emitted, and returns whether it is dealt with here. Behind a
   * connection pooler, pg-boss finds again and again that its LISTEN is gone. We warn once and stop
   * listening.
   */
  handleBossError(error: Error): boolean {
    const isBehindPooler = error?.message === 'LISTEN/NOTIFY channel registration was lost';
    if (isBehindPooler) this.#fallBackToPolling(error);
    return isBehindPooler;
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    await (await this.#listening)?.close().catch(this.report);
    clearInterval(this.#probeTimer);
  }

  async #listen(): Promise<ListenHandle | undefined> {
    try {
      const handle = await this.db?.listen?.(
        notifyChannelOf(this.connection),
        (queue) => this.#onNotification(queue),
        () => this.#wakeAll(),
      );
      if (handle) this.#startProbing();
      return handle;
    } catch (error) {
      this.#fallBackToPolling(error);
      return undefined;
    }
  }

  /**
   * Behind a pooler in transaction mode, LISTEN succeeds but hears nothing. So we notify ourselves
   * as a test.
   */
  #startProbing(): void {
    let unheard = 0;
    this.#probeTimer = setInterval(() => {
      if (unheard === MAX_UNHEARD_PROBES) return this.#fallBackToPolling();
      // If sending fails, the database is down. That says nothing about LISTEN, so the count starts
      // again.
      notifyQueue(this.connection, '').then(
        () => (unheard = Math.min(unheard + 1, MAX_UNHEARD_PROBES)),
        () => (unheard = 0),
      );
    }, 1000);
  }

  #onNotification(queue: string): void {
    clearInterval(this.#probeTimer);
    for (const listener of this.#listeners) if (listener.queue === queue) listener.onJob();
  }

  #wakeAll(): void {
    for (const { onJob } of this.#listeners) onJob();
  }

  #fallBackToPolling(cause?: unknown): void {
    if (this.#isClosed) return;
    void this.close();
    this.report(
      new MediatorError(
        'POLLING_ONLY',
        'LISTEN/NOTIFY does not work on this connection, as behind PgBouncer in transaction mode, so new messages are found by polling. Set "pgBoss.useListenNotify" to false to silence this.',
        { cause },
      ),
    );
  }
}
