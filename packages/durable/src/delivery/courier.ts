import type { Mediator } from '@mediant/core';
import { context, propagation, ROOT_CONTEXT } from '@opentelemetry/api';
import type { JobResult } from 'pg-boss';
import type { Headers } from '../messages/envelope.js';
import type { WorkOptions } from '../options.js';
import { outputFor } from '../storage/dead-letters.js';
import type { Job, Queues } from '../storage/queues.js';
import type { Delivery } from './delivery.js';
import { DeliveryTransaction } from './delivery-transaction.js';
import { dispatchParcel } from './dispatch-parcel.js';
import { type Parcel, readParcel, unknownHandler } from './parcel.js';
import { type Route, routesOf } from './routes.js';

export type Report = (error: unknown, delivery?: Delivery) => void;

/** Takes each job to its handler, or splits it into a job for each of several. */
export class Courier {
  readonly #routes: Map<string, Route>;

  constructor(
    private readonly queues: Queues,
    private readonly mediator: Mediator,
    private readonly options: WorkOptions,
    private readonly report: Report,
  ) {
    this.#routes = routesOf(mediator, options.messages ?? []);
  }

  /** Never rejects. A job is given up when its signal aborts, whether or not its handler stops. */
  async carry(batch: ReadonlyMap<Job, AbortSignal>): Promise<JobResult[]> {
    const results: (JobResult | Promise<JobResult>)[] = [];
    const toSplit: Parcel[] = [];
    for (const [job, signal] of batch) {
      try {
        const parcel = readParcel(job, this.#routes);
        if (parcel.handlers.length > 1 || job.name === this.queues.orderedMessages)
          toSplit.push(parcel);
        else results.push(inTraceOf(parcel.headers, () => this.#deliver(parcel, signal)));
      } catch (error) {
        // Trying again would change nothing.
        results.push(this.#failure(job, 'deadletter', error));
      }
    }
    return Promise.all([...results, ...(await this.#split(toSplit))]);
  }

  async #split(parcels: readonly Parcel[]): Promise<JobResult[]> {
    const splits = parcels.map(({ job, envelope, handlers }) => ({
      job,
      deliveries: handlers.map((handler) => ({ ...envelope, handler })),
    }));
    try {
      if (splits.length > 0) await this.queues.split(splits);
      return splits.map(({ job }) => ({ id: job.id, status: 'completed' }));
    } catch (error) {
      return splits.map(({ job }) => this.#failure(job, 'failed', error));
    }
  }

  async #deliver(parcel: Parcel, signal: AbortSignal): Promise<JobResult> {
    const { job, envelope, headers, route, handlers } = parcel;
    const transaction = route.handlers.get(handlers[0])?.isTransactional
      ? new DeliveryTransaction(this.queues, job, signal)
      : undefined;
    const delivery: Delivery = {
      messageId: envelope.id,
      name: envelope.name,
      handler: handlers[0],
      attempt: job.retryCount + 1,
      metadata: headers.metadata ?? {},
      transaction: transaction?.client,
    };
    try {
      await untilAborted(this.#dispatchInScope(parcel, delivery, transaction, signal), signal);
      return { id: job.id, status: 'completed' };
    } catch (error) {
      await transaction?.rollBackIfOpen();
      // If the transaction has committed, the job is complete and pg-boss ignores this result.
      return this.#failure(
        job,
        this.#isPermanent(error) ? 'deadletter' : 'failed',
        error,
        delivery,
      );
    }
  }

  async #dispatchInScope(
    parcel: Parcel,
    delivery: Delivery,
    transaction: DeliveryTransaction | undefined,
    signal: AbortSignal,
  ): Promise<void> {
    const scope = this.mediator.createScope();
    try {
      await this.options.configureScope?.(scope, delivery);
      const hasRun = await dispatchParcel(scope, parcel, delivery, transaction, signal);
      if (!hasRun && this.#hasUnsubscribed(parcel.route, delivery.handler))
        throw unknownHandler(delivery.name, delivery.handler);
    } finally {
      // A disposer's failure is no reason to deliver again.
      await scope.dispose().catch((error) => this.report(error, delivery));
    }
  }

  #hasUnsubscribed({ isCommand, message }: Route, handler: string | undefined): boolean {
    return !isCommand && !this.mediator.describe(message.type).some(({ name }) => name === handler);
  }

  #isPermanent(error: unknown): boolean {
    try {
      return this.options.isPermanent?.(error) === true;
    } catch (failure) {
      this.report(failure);
      return false;
    }
  }

  #failure(
    job: Job,
    status: 'failed' | 'deadletter',
    error: unknown,
    delivery?: Delivery,
  ): JobResult {
    this.report(error, delivery);
    return { id: job.id, status, output: outputFor(error, delivery?.handler) };
  }
}

function inTraceOf<T>({ trace = {} }: Headers, action: () => T): T {
  return context.with(propagation.extract(ROOT_CONTEXT, trace), action);
}

function untilAborted(work: Promise<void>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    work.then(resolve, reject);
    if (signal.aborted) reject(signal.reason);
    else signal.addEventListener('abort', () => reject(signal.reason));
  });
}
