import {
  type Command,
  type IEvent,
  type Mediator,
  MediatorError,
  type Subscription,
} from '@mediant/core';
import { waitAtMost } from './async/waiting.js';
import { type Retirement, reinstate, retire } from './catalog/retirement.js';
import { isUuid, requireOption, requireWholeNumbers } from './checks.js';
import { wasRolledBack } from './database/transaction-status.js';
import { adaptUserTransaction, type Transaction } from './database/user-transaction.js';
import type { Delivery, ErrorReporter } from './delivery/delivery.js';
import { describeDelivery } from './delivery/describe-delivery.js';
import { type DurableObserver, Observers } from './delivery/observers.js';
import type { WorkOptions } from './delivery/work-options.js';
import { DurableRuntime, SEALED } from './durable-mediator.js';
import type { DurableOptions } from './durable-options.js';
import type { MessageKind } from './messages/serialize.js';
import { readEntries, type StoreEntry } from './messages/store-entries.js';
import type { StoreOptions } from './messages/store-options.js';
import { type DurableHealth, HealthCheck } from './operations/health.js';
import { type DurableStatus, readStatus } from './operations/status.js';
import { insertAll } from './outbox/insert-all.js';
import { type Outbox, type OutboxDefaults, withDefaults } from './outbox/outbox.js';
import { OutboxWriter } from './outbox/outbox-writer.js';
import { inCurrentTransaction, storingThrough, withJoined } from './outbox/transaction-host.js';
import type { RuntimeSagas } from './sagas/contracts.js';
import { createSagas } from './sagas/instances.js';
import { type ScheduleOptions, Scheduler } from './schedules/scheduler.js';
import { cancelMessage } from './sql/original-jobs.js';
import {
  type DeadLetter,
  discardDeadLetters,
  listDeadLetters,
  replayDeadLetters,
} from './storage/dead-letters.js';
import { DEFAULT_QUEUE, JobStore } from './storage/job-store.js';
import { MAX_KEEP_DELIVERED_SECONDS, Retention } from './storage/retention.js';
import { TransactionManager } from './transactions/transaction-manager.js';
import { startWorker, type Worker } from './worker/worker.js';

/**
 * How long `drain` waits, after its timeout, for aborted deliveries to be rolled back and released.
 * Closing then takes up to 2 seconds, and `stop` promises to resolve within 10.
 */
const DRAIN_GRACE_SECONDS = 7;

/**
 * Connects to the database, and creates pg-boss's schema and the queues if they are missing. The
 * result can store messages at once. It delivers them only after you call `work`.
 *
 * @example
 * ```ts
 * const durable = await createDurableMediator({
 *   database: 'postgres://localhost/shop',
 *   pgBoss: { schema: 'mediant' },
 * });
 * await durable.work(mediator);
 * await durable.publish(new OrderPlaced('o-1'), { orderKey: 'o-1' });
 * await durable.stop();
 * ```
 */
export async function createDurableMediator(options: DurableOptions): Promise<DurableRuntime> {
  const { queue = DEFAULT_QUEUE, onError = logError, keepDeliveredSeconds } = options;
  if (keepDeliveredSeconds !== undefined)
    requireWholeNumbers({ keepDeliveredSeconds }, 0, MAX_KEEP_DELIVERED_SECONDS);
  const transactions = TransactionManager.from(options.transactions);
  const writer = new OutboxWriter(options, new Observers(queue));
  let jobStore: JobStore | undefined;
  const report: ErrorReporter = (error, delivery) => {
    // Closing fails whatever was still waiting for the database, and those errors mean nothing.
    if (jobStore?.isClosed && !delivery) return;
    // If `onError` itself throws or rejects, that must not stop us from saving a delivery's
    // outcome.
    (async () => onError(error, delivery))().catch((failure) => console.error(error, failure));
  };
  jobStore = await JobStore.open(options, report);
  const retention = new Retention(jobStore, keepDeliveredSeconds, report);
  // A process that only stores, with pg-boss's supervisor off, deletes no jobs and may have no
  // right to update them.
  if (options.pgBoss?.supervise !== false || keepDeliveredSeconds !== undefined)
    await retention.start();
  const healthCheck = new HealthCheck(jobStore.connection, options);
  const durable = new PgBossMediator({
    jobStore,
    writer,
    retention,
    healthCheck,
    transactions,
    report,
  });
  await durable.attachTransactions();
  return durable;
}

function logError(error: unknown, delivery?: Delivery): void {
  // As the first argument, the description would be read as a format.
  if (delivery) console.error('%s failed:', describeDelivery(delivery), error);
  else console.error(error);
}

interface RuntimeParts {
  readonly jobStore: JobStore;
  readonly writer: OutboxWriter;
  readonly retention: Retention;
  readonly healthCheck: HealthCheck;
  readonly transactions: TransactionManager | undefined;
  readonly report: ErrorReporter;
}

/** Connects the public methods to the folders that implement them. */
class PgBossMediator extends DurableRuntime {
  readonly [SEALED] = true;
  readonly queue: string;
  readonly sagas: RuntimeSagas;
  readonly #jobStore: JobStore;
  readonly #writer: OutboxWriter;
  readonly #report: ErrorReporter;
  readonly #scheduler: Scheduler;
  readonly #retention: Retention;
  readonly #healthCheck: HealthCheck;
  readonly #transactions: TransactionManager | undefined;
  #detachTransactions: (() => void) | undefined;
  /** One for each call of `work`. It resolves to `undefined` if that worker failed to start. */
  readonly #workers: Promise<Worker | undefined>[] = [];
  readonly #startedWorkers: Worker[] = [];
  #draining: Promise<void> | undefined;
  #stopping: Promise<void> | undefined;

  constructor({ jobStore, writer, retention, healthCheck, transactions, report }: RuntimeParts) {
    super();
    this.queue = jobStore.connection.queues.unordered;
    this.sagas = createSagas(() => this.#useOwnConnection('A call of durable.sagas'), writer.codec);
    this.#jobStore = jobStore;
    this.#writer = writer;
    this.#report = report;
    this.#scheduler = new Scheduler(jobStore, writer, report);
    this.#retention = retention;
    this.#healthCheck = healthCheck;
    this.#transactions = transactions;
  }

  /** This can still fail, if another durable mediator took `transactions` while we connected. */
  async attachTransactions(): Promise<void> {
    const { database } = this.#jobStore;
    try {
      this.#detachTransactions = this.#transactions?.attach({
        ...storingThrough(this),
        isEmbedded: database.isEmbedded,
        wasRolledBack: (id) => wasRolledBack(database.raw, id),
        report: this.#report,
      });
    } catch (error) {
      await this.stop();
      throw error;
    }
  }

  publish(event: IEvent, options: StoreOptions = {}): Promise<string> {
    return this.#store('event', event, options);
  }

  send(command: Command<unknown>, options: StoreOptions = {}): Promise<string> {
    return this.#store('command', command, options);
  }

  async storeAll(
    entries: readonly StoreEntry[],
    options: { readonly transaction?: Transaction } = {},
  ): Promise<string[]> {
    const requests = readEntries(entries, options);
    return inCurrentTransaction(this.#transactions, options, (joined) => {
      const db = userTransactionOf(withJoined(options, joined));
      this.#requireOpen();
      return this.#writer.enqueueAll(
        requests.map((request) => ({ ...request, options: withJoined(request.options, joined) })),
        (messages) => insertAll(this.#requireOpen(), messages, db),
      );
    });
  }

  within(defaults: OutboxDefaults): Outbox {
    return withDefaults(this, defaults);
  }

  async cancel(id: string, options: { readonly transaction?: Transaction } = {}): Promise<boolean> {
    requireOption(isUuid(id), 'id', 'what publish() or send() resolved to');
    const { connection } = this.#requireOpen();
    return inCurrentTransaction(this.#transactions, options, (joined) => {
      const db = userTransactionOf(withJoined(options, joined)) ?? connection.db;
      return cancelMessage({ ...connection, db }, id);
    });
  }

  async schedule(name: string, options: ScheduleOptions): Promise<void> {
    this.#useOwnConnection('schedule()');
    await this.#scheduler.declare(name, options);
  }

  async unschedule(name: string): Promise<boolean> {
    this.#useOwnConnection('unschedule()');
    return this.#scheduler.remove(name);
  }

  async work(mediator: Mediator, options: WorkOptions = {}): Promise<void> {
    if (this.#draining) throw stopped();
    this.#useOwnConnection('work()');
    const dependencies = {
      jobStore: this.#jobStore,
      writer: this.#writer,
      outbox: this,
      transactions: this.#transactions,
      report: this.#report,
    };
    const starting = startWorker(mediator, options, dependencies);
    this.#workers.push(starting.catch(() => undefined));
    this.#startedWorkers.push(await starting);
    this.#scheduler.start();
    await this.#retention.start();
  }

  async status(): Promise<DurableStatus> {
    return readStatus(this.#useOwnConnection('status()').connection);
  }

  async health(): Promise<DurableHealth> {
    const check = this.#healthCheck;
    if (this.#jobStore.isClosed) return check.summarize(stopped().message, []);
    const storeProblem = await check.findStoreProblem();
    return check.summarize(storeProblem, this.#backgroundProblems());
  }

  async deadLetters({
    limit,
    after,
  }: {
    limit?: number;
    after?: string;
  } = {}): Promise<DeadLetter[]> {
    const { connection } = this.#useOwnConnection('deadLetters()');
    return listDeadLetters(connection, this.#writer.codec, { limit, after });
  }

  async replay(ids: readonly string[]): Promise<number> {
    return replayDeadLetters(this.#useOwnConnection('replay()'), ids);
  }

  async discard(ids: readonly string[]): Promise<number> {
    return discardDeadLetters(this.#useOwnConnection('discard()'), ids);
  }

  async retire(retirement: Retirement): Promise<number> {
    return retire(this.#useOwnConnection('retire()'), retirement);
  }

  async reinstate(retirement: Retirement): Promise<boolean> {
    return reinstate(this.#useOwnConnection('reinstate()').connection, retirement);
  }

  observe(observer: DurableObserver): Subscription {
    return this.#writer.observers.add(observer);
  }

  drain({ timeoutSeconds = 30 } = {}): Promise<void> {
    this.#draining ??= waitAtMost(
      (Math.max(timeoutSeconds, 0) || 0) + DRAIN_GRACE_SECONDS,
      this.#stopBackgroundWork(timeoutSeconds),
    );
    return this.#draining;
  }

  stop(options = {}): Promise<void> {
    // We close only after draining, because handlers that are finishing may still store messages.
    this.#stopping ??= this.drain(options).then(() => {
      this.#detachTransactions?.();
      return this.#jobStore.close();
    });
    return this.#stopping;
  }

  #backgroundProblems(): string[] {
    const workers = this.#startedWorkers;
    if (this.#draining)
      return workers.map(() => 'The worker has been told to stop, and takes no more messages.');
    const monitors = workers.flatMap((worker) => worker.monitors);
    return [...monitors, this.#scheduler.monitor, this.#retention.monitor].flatMap(
      (monitor) => monitor?.problem ?? [],
    );
  }

  async #stopBackgroundWork(timeoutSeconds: number): Promise<void> {
    const abortAt = performance.now() + timeoutSeconds * 1000;
    // A worker that is still starting gets only what is left of the timeout.
    const secondsLeft = () => Math.max(abortAt - performance.now(), 0) / 1000;
    const stopping = this.#workers.map(async (worker) => (await worker)?.stop(secondsLeft()));
    stopping.push(this.#scheduler.stop(), this.#retention.stop());
    await Promise.all(stopping.map((each) => each.catch(this.#report)));
    if (this.#workers.length > 0) await this.#retention.runLastTime();
  }

  async #store(kind: MessageKind, message: object, given: StoreOptions): Promise<string> {
    return inCurrentTransaction(this.#transactions, given, (joined) => {
      const options = withJoined(given, joined);
      const db = userTransactionOf(options);
      return this.#writer.enqueue(kind, message, options, ({ envelope, placement }) =>
        this.#requireOpen().insert(envelope, placement, db),
      );
    });
  }

  /** For a call that never joins a transaction, and so on PGlite cannot be made inside one. */
  #useOwnConnection(call: string): JobStore {
    this.#transactions?.requireSpareConnection(call);
    return this.#requireOpen();
  }

  #requireOpen(): JobStore {
    if (this.#jobStore.isClosed) throw stopped();
    return this.#jobStore;
  }
}

function userTransactionOf(options: { readonly transaction?: Transaction }) {
  // We test with `in`, so that `{ transaction: undefined }` is refused. That is usually a mistake,
  // and the message would silently be stored outside the transaction.
  return 'transaction' in options ? adaptUserTransaction(options.transaction) : undefined;
}

function stopped(): MediatorError {
  return new MediatorError('STOPPED', 'This durable mediator has been stopped. Create another.');
}
