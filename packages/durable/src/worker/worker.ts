// This folder decides which jobs a worker runs, and when. `startWorker`, below, builds the parts.
//
// A worker has two `QueueConsumer`s, one for jobs without an order key and one for jobs with one.
// Whenever a consumer has a free slot, it makes these calls:
//
// ```
// ConcurrencyLimiter.fetch       releases the jobs whose handlers are running too many already
//   OrderedSource.fetch          or UnorderedSource.fetch, which has no promotion
//     BacklogPromoter.promote    moves ordered messages from the backlog to the ready queue
//       KeyFinder.findKeys       chooses the order keys to try
//     LeaseManager.fetch         claims jobs, through `JobClaimer`
//     JobRouter.route            keeps our jobs, and fans out, releases or dead-letters the rest
// PoisonMessageIsolator.run      for each job: runs it alone if it may have crashed a worker
//   DeliveryExecutor.execute     runs the handler
//   LeaseManager.saveOutcome     completes or fails the job
// ```
//
// Beside the consumers, `Maintenance` runs on a timer, and so do the tasks of `saga-poller.ts`.
import { setMaxListeners } from 'node:events';
import { type Mediator, MediatorError } from '@mediant/core';
import { PollingLoop, type PollingTask } from '../async/polling-loop.js';
import { TaskMonitor } from '../async/task-monitor.js';
import { waitAtMost } from '../async/waiting.js';
import { WorkerRegistration } from '../catalog/worker-registration.js';
import { requireOption, requireWholeNumbers } from '../checks.js';
import type { ErrorReporter } from '../delivery/delivery.js';
import { DeliveryExecutor } from '../delivery/delivery-executor.js';
import {
  findSupportedMessages,
  type SupportedMessage,
  supportedJobTypes,
} from '../delivery/supported-messages.js';
import {
  applicationTransactionSource,
  ownTransactionSource,
} from '../delivery/transaction-source.js';
import type { WorkOptions } from '../delivery/work-options.js';
import { OUTBOX, type Outbox, TRANSACTIONS } from '../outbox/outbox.js';
import type { OutboxWriter } from '../outbox/outbox-writer.js';
import { databaseBackend, prepareSagaStorage } from '../sagas/database-store.js';
import { prepareSagas } from '../sagas/prepare-sagas.js';
import { sagaTasks } from '../sagas/saga-poller.js';
import { SAGA_BACKEND } from '../sagas/saga-store.js';
import type { JobStore } from '../storage/job-store.js';
import { LeaseManager } from '../storage/lease-manager.js';
import type { TransactionManager } from '../transactions/transaction-manager.js';
import { BacklogPromoter } from './backlog-promoter.js';
import { ConcurrencyLimiter } from './concurrency-limiter.js';
import { HandlerLimits } from './handler-limits.js';
import { JobRouter } from './job-router.js';
import { Maintenance } from './maintenance.js';
import { OrderedSource } from './ordered-source.js';
import { PoisonMessageIsolator } from './poison-message-isolator.js';
import { type JobSource, QueueConsumer } from './queue-consumer.js';
import { UnorderedSource } from './unordered-source.js';

/** A fetch that takes longer than this is a problem for `health()`. */
const STALLED_FETCH_SECONDS = 5;

export interface WorkerDependencies {
  readonly jobStore: JobStore;
  readonly writer: OutboxWriter;
  /** Handlers store further messages through this, with `outboxOf`. */
  readonly outbox: Outbox;
  readonly transactions: TransactionManager | undefined;
  readonly report: ErrorReporter;
}

export interface Worker {
  /** There is one for each kind of polling that the worker does. */
  readonly monitors: readonly TaskMonitor[];
  /**
   * Waits for running deliveries. After `timeoutSeconds` it aborts them, and releases their jobs.
   */
  stop(timeoutSeconds: number): Promise<void>;
}

/** The parts that a worker's two consumers share. */
interface SharedParts {
  readonly jobStore: JobStore;
  readonly registration: WorkerRegistration;
  readonly executor: DeliveryExecutor;
  readonly limits: HandlerLimits;
  /** How many deliveries each consumer runs at once. */
  readonly capacity: number;
  readonly pollingIntervalSeconds: number;
  readonly shutdown: AbortSignal;
  /** Each consumer adds the monitor of its fetches to this list. */
  readonly monitors: TaskMonitor[];
  readonly report: ErrorReporter;
}

/** Checks the mediator's handlers, registers them in the catalog, and starts delivering. */
export async function startWorker(
  mediator: Mediator,
  options: WorkOptions,
  { jobStore, writer, outbox, transactions, report }: WorkerDependencies,
): Promise<Worker> {
  const { connection, database } = jobStore;
  const { codec, observers } = writer;
  const { capacity, pollingIntervalSeconds } = readOptions(options);
  const sagas = prepareSagas(mediator);
  const supportedMessages = findSupportedMessages(mediator, options.messages ?? []);
  const limits = new HandlerLimits(options.maxConcurrency ?? {}, supportedMessages.values());
  if (sagas.length > 0) await prepareSagaStorage(jobStore);

  const jobTypes = supportedJobTypes(supportedMessages.values());
  const registration = new WorkerRegistration(
    connection,
    jobTypes,
    supportedMessages.keys(),
    pollingIntervalSeconds,
  );
  await registration.register();
  for (const warning of registration.retirementWarnings()) report(warning);
  // With `transactions`, deliveries take their connections from the application's pool.
  if (!transactions && hasTransactionalHandler(supportedMessages.values())) {
    const warning = database.poolLimiter.reserve(2 * capacity);
    if (warning) report(warning);
  }

  const shutdownController = new AbortController();
  const shutdown = shutdownController.signal;
  setMaxListeners(0, shutdown);
  const executor = new DeliveryExecutor({
    mediator,
    supportedMessages,
    options,
    transactionSource: transactions
      ? applicationTransactionSource(database, transactions)
      : ownTransactionSource(database),
    codec,
    observers,
    contextItems: [
      [OUTBOX, outbox],
      [TRANSACTIONS, transactions],
      [SAGA_BACKEND, databaseBackend(jobStore, writer)],
    ],
    report,
    shutdown,
  });
  const monitors: TaskMonitor[] = [];
  const consumers = createConsumers({
    jobStore,
    registration,
    executor,
    limits,
    capacity,
    pollingIntervalSeconds,
    shutdown,
    monitors,
    report,
  });
  const wakeConsumers = () => {
    for (const consumer of consumers) consumer.wake();
  };
  limits.onSlotFreed = wakeConsumers;
  for (const consumer of consumers) consumer.start();

  const startLoop = (activity: string, task: PollingTask) =>
    new PollingLoop(activity, task, pollingIntervalSeconds, report);
  const loops = [
    startLoop('Maintenance', new Maintenance(jobStore, registration, wakeConsumers, report).run),
    ...sagaTasks(sagas, { supportedMessages, registration, jobStore, codec }).map((task) =>
      startLoop("Looking for sagas' timeouts and failures", task),
    ),
  ];

  return {
    monitors: [...monitors, ...loops.map(({ monitor }) => monitor)],
    async stop(timeoutSeconds) {
      const drained = Promise.all(consumers.map((consumer) => consumer.stop()));
      await waitAtMost(timeoutSeconds, drained);
      shutdownController.abort(interruptedByStop());
      await Promise.all([drained, ...loops.map((loop) => loop.stop())]);
      await registration.deregister().catch(report);
    },
  };
}

/** Builds the consumers of unordered and of ordered jobs, and has new jobs wake them. */
function createConsumers(parts: SharedParts): QueueConsumer[] {
  const { jobStore, registration, limits, capacity, shutdown, monitors, report } = parts;
  const { connection, notifications } = jobStore;
  const { queues } = connection;
  const router = new JobRouter(jobStore, registration, report);
  const isolator = new PoisonMessageIsolator(report);
  function createConsumer(leases: LeaseManager, source: JobSource): QueueConsumer {
    const limiter = new ConcurrencyLimiter(
      source,
      limits,
      capacity,
      registration,
      connection,
      report,
    );
    const monitor = new TaskMonitor(`Polling the queue "${leases.queue}"`, STALLED_FETCH_SECONDS);
    monitors.push(monitor);
    const monitored: JobSource = {
      fetch: (freeSlots) => monitor.run(() => limiter.fetch(freeSlots)),
      onFinished: (claimed) => limiter.onFinished(claimed),
    };
    return new QueueConsumer({ ...parts, isolator, leases, source: monitored });
  }

  const unorderedLeases = new LeaseManager(jobStore, queues.unordered, shutdown, report);
  const unorderedSource = new UnorderedSource(unorderedLeases, router, registration);
  const unordered = createConsumer(unorderedLeases, unorderedSource);
  notifications.on(queues.unordered, unordered.wake);

  const orderedLeases = new LeaseManager(jobStore, queues.ready, shutdown, report);
  const promoter = new BacklogPromoter(jobStore, registration, capacity, report);
  const orderedSource = new OrderedSource(
    orderedLeases,
    router,
    registration,
    promoter,
    connection,
    report,
  );
  const ordered = createConsumer(orderedLeases, orderedSource);
  notifications.on(queues.ready, ordered.wake);
  notifications.on(queues.backlog, () => {
    orderedSource.onBacklogChanged();
    ordered.wake();
  });

  return [unordered, ordered];
}

function readOptions({ concurrency = 4, batchSize = 1, pollingIntervalSeconds = 1 }: WorkOptions) {
  requireWholeNumbers({ concurrency, batchSize }, 1);
  requireOption(
    Number.isFinite(pollingIntervalSeconds) && pollingIntervalSeconds >= 0.5,
    'pollingIntervalSeconds',
    '0.5 or more',
  );
  return { capacity: concurrency * batchSize, pollingIntervalSeconds };
}

function hasTransactionalHandler(messages: Iterable<SupportedMessage>): boolean {
  return [...messages].some(({ handlers }) =>
    [...handlers.values()].some(({ isTransactional }) => isTransactional),
  );
}

function interruptedByStop(): MediatorError {
  return new MediatorError(
    'STOPPED',
    'The worker stopped before the delivery had finished. It will be made again, with no retry spent.',
  );
}
