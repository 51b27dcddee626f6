// This folder runs one claimed job through the user's mediator. `DeliveryExecutor`, below, decodes
// the job (`decoded-message.ts`), dispatches it to one handler in a fresh scope
// (`dispatch-message.ts`), and works out how the job should end. An `ITransactional` handler runs
// inside a `DeliveryTransaction`, which comes from our own pool or from the application's ORM
// (`transaction-source.ts`). `supported-messages.ts` finds out which messages and handlers a
// mediator has. The other files hold the public types. Choosing which jobs to run, and when, is the
// work of the `worker` folder.
import { type Mediator, MediatorError } from '@mediant/core';
import { inStoredTrace } from '../async/clean-context.js';
import { rejectOnAbort, waitAtMost } from '../async/waiting.js';
import { unknownHandlerError } from '../catalog/catalog.js';
import type { Envelope } from '../messages/envelope.js';
import { MAX_POSTPONE_SECONDS } from '../sql/jobs.js';
import type { JobLease } from '../storage/job-lease.js';
import { toJobOutput } from '../storage/stored-error.js';
import type { Codec } from '../values/codec.js';
import {
  correlationIdOf,
  createDelivery,
  type DecodedMessage,
  decodeMessage,
  undecodedDelivery,
} from './decoded-message.js';
import type { Delivery, ErrorReporter } from './delivery.js';
import { DeliveryTransaction } from './delivery-transaction.js';
import { type ContextItems, dispatchMessage } from './dispatch-message.js';
import type { Observers } from './observers.js';
import type { SupportedMessage } from './supported-messages.js';
import type { TransactionSource } from './transaction-source.js';
import { decideRetry, type WorkOptions } from './work-options.js';

/**
 * An aborted ordered handler keeps its key for another timeout's length, but for at least this
 * long.
 */
const MIN_OVERRUN_SECONDS = 30;
/** How long we still wait for an ordered handler after `stop` has aborted it. */
const SHUTDOWN_GRACE_SECONDS = 1;

interface ExecutorDependencies {
  readonly mediator: Mediator;
  /** By stored name. */
  readonly supportedMessages: ReadonlyMap<string, SupportedMessage>;
  readonly options: WorkOptions;
  readonly transactionSource: TransactionSource;
  readonly codec: Codec;
  readonly observers: Observers;
  readonly contextItems: ContextItems;
  readonly report: ErrorReporter;
  /** Aborts when `stop` has waited for as long as it may. */
  readonly shutdown: AbortSignal;
}

/**
 * Saves a delivery's outcome in its job. The caller runs it, and runs it again if the database is
 * away. It is `undefined` when the delivery's transaction has already completed the job.
 */
export type SaveOutcome = (() => Promise<void>) | undefined;

/** Makes one attempt to deliver a claimed job to one handler. */
export class DeliveryExecutor {
  constructor(private readonly dependencies: ExecutorDependencies) {}

  async execute(lease: JobLease, handler: string | undefined): Promise<SaveOutcome> {
    const { supportedMessages, codec, report } = this.dependencies;
    const envelope = lease.job.data as Envelope;
    const supported = supportedMessages.get(envelope.name) as SupportedMessage;
    let decoded: DecodedMessage;
    try {
      decoded = decodeMessage(envelope, supported, codec);
    } catch (error) {
      report(error, undecodedDelivery(envelope, handler, lease.job.retryCount + 1, codec));
      // Another worker may have a storable that this one lacks. Any other error would just happen
      // again.
      const isPermanent = Object(error).code !== 'UNKNOWN_VALUE';
      return () => lease.fail(toJobOutput(error, handler), { isPermanent });
    }
    return inStoredTrace(decoded.headers.trace ?? {}, () => this.#attempt(lease, decoded, handler));
  }

  async #attempt(
    lease: JobLease,
    decoded: DecodedMessage,
    handler: string | undefined,
  ): Promise<SaveOutcome> {
    const { transactionSource, observers, options, report, shutdown } = this.dependencies;
    const { job, signal } = lease;
    const needs = decoded.supported.handlers.get(handler);
    const transaction = needs?.isTransactional
      ? new DeliveryTransaction(transactionSource, lease, report, needs.needsReadCommitted)
      : undefined;
    const delivery = createDelivery(decoded, handler, job.retryCount + 1, transaction?.client);

    const timeout = setTimeout(() => lease.abort(timedOut(lease)), job.expireInSeconds * 1000);
    let dispatching = Promise.resolve();
    try {
      await observers.aroundDelivery(delivery, correlationIdOf(decoded), () => {
        dispatching = this.#dispatchInScope(decoded, delivery, transaction, signal);
        return rejectOnAbort(dispatching, signal);
      });
      clearTimeout(timeout);
      if (transaction?.isCommitted) return undefined;
      if (decoded.postponedBecause) throw decoded.postponedBecause;
      return () => lease.complete();
    } catch (error) {
      clearTimeout(timeout);
      const wasShutDown = signal.aborted && signal.reason === shutdown.reason;
      const hasNotStarted = transaction?.isWaitingToBegin;
      await transaction?.rollBackIfOpen();
      if (!signal.aborted && transaction?.hasLostRace) return () => lease.release();
      report(error, delivery);
      // An error after the commit, from a post-handler for example, must not repeat the handler's
      // writes.
      if (transaction?.isCommitted) return undefined;
      if (job.orderKeyHash !== null && signal.aborted && !hasNotStarted)
        await this.#waitForAbortedHandler(lease, dispatching);
      if (wasShutDown) return () => lease.release();
      // The delay is random, so that this worker does not always fetch the job before one that can
      // run it.
      if (decoded.postponedBecause || hasNotStarted)
        return () => lease.release(MAX_POSTPONE_SECONDS * (1 - Math.random() / 2));
      const output = toJobOutput(error, handler, decoded.sagaKey);
      if (lease.isOverdue) return () => lease.abandon(output);
      const decision = decideRetry(error, delivery, options, report);
      return () => lease.fail(output, decision);
    }
  }

  async #dispatchInScope(
    decoded: DecodedMessage,
    delivery: Delivery,
    transaction: DeliveryTransaction | undefined,
    signal: AbortSignal,
  ): Promise<void> {
    const { mediator, options, contextItems, report } = this.dependencies;
    signal.throwIfAborted();
    const scope = mediator.createScope();
    try {
      await options.configureScope?.(scope, delivery);
      const settings = { contextItems, transaction, signal };
      const hasRun = await dispatchMessage(scope, decoded, delivery, settings);
      // A handler may rightly not run, because of its tags or its `when`. It is an error only if it
      // is gone.
      if (!hasRun && this.#hasUnsubscribed(decoded.supported, delivery.handler))
        throw unknownHandlerError(delivery.name, delivery.handler);
    } finally {
      // An error while disposing of the scope's services is no reason to deliver the message again.
      await scope.dispose().catch((error) => report(error, delivery));
    }
  }

  /**
   * A handler can ignore its signal and keep running. We keep the lease of an ordered job
   * meanwhile, up to a limit, so that no other job of its key runs beside that handler.
   */
  async #waitForAbortedHandler({ job }: JobLease, dispatching: Promise<void>): Promise<void> {
    const { shutdown } = this.dependencies;
    await waitAtMost(Math.max(job.expireInSeconds, MIN_OVERRUN_SECONDS), dispatching, shutdown);
    if (shutdown.aborted) await waitAtMost(SHUTDOWN_GRACE_SECONDS, dispatching);
  }

  #hasUnsubscribed({ definition }: SupportedMessage, handler: string | undefined): boolean {
    if (handler === undefined) return false;
    const handlers = this.dependencies.mediator.describe(definition.type);
    return !handlers.some(({ name }) => name === handler);
  }
}

function timedOut({ job }: JobLease): MediatorError {
  return new MediatorError(
    'DELIVERY_EXPIRED',
    `The delivery timed out after ${job.expireInSeconds} s. If it needs longer, raise "retry.timeoutSeconds".`,
  );
}
