import { type Command, type Mediator, MediatorError } from '@mediant/core';
import { context, propagation, ROOT_CONTEXT } from '@opentelemetry/api';
import type { JobResult } from 'pg-boss';
import { deserialize, type Envelope, type Headers, readEnvelope } from '../messages/envelope.js';
import { revive } from '../messages/revive.js';
import type { WorkOptions } from '../options.js';
import { outputFor } from '../storage/dead-letters.js';
import type { Job, Queues } from '../storage/queues.js';
import { DELIVERY, type Delivery } from './delivery.js';
import { DeliveryTransaction } from './delivery-transaction.js';
import { type Route, routesOf } from './routes.js';

export type Report = (error: unknown, delivery?: Delivery) => void;

/** A job, read and matched with its route. */
interface Parcel {
  readonly job: Job;
  readonly envelope: Envelope;
  readonly headers: Headers;
  readonly route: Route;
  readonly message: object;
  /** The names of the handlers that it has yet to reach. */
  readonly handlers: readonly (string | undefined)[];
}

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
        const parcel = this.#read(job);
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

  #read(job: Job): Parcel {
    const envelope = readEnvelope(job.data);
    const { name, handler } = envelope;
    const route = this.#routes.get(name);
    if (!route)
      throw unknown(
        'UNKNOWN_MESSAGE',
        `the message "${name}"`,
        'Register a handler, or list it in "messages"',
      );
    if (handler === undefined ? route.handlers.size === 0 : !route.handlers.has(handler)) {
      throw unknown(
        'UNKNOWN_HANDLER',
        `a handler${handler ? ` "${handler}"` : ''} for "${name}"`,
        'Register it',
      );
    }
    const handlers = handler === undefined ? [...route.handlers.keys()] : [handler];
    const headers = deserialize<Headers>(envelope.headers);
    return { job, envelope, headers, route, handlers, message: revive(envelope, route.message) };
  }

  async #deliver(parcel: Parcel, signal: AbortSignal): Promise<JobResult> {
    const {
      job,
      envelope,
      headers,
      route,
      handlers: [handler],
    } = parcel;
    let transaction: DeliveryTransaction | undefined;
    let delivery: Delivery | undefined;
    try {
      if (route.handlers.get(handler)?.isTransactional) {
        transaction = new DeliveryTransaction(this.queues, job, await this.queues.begin(), signal);
      }
      delivery = {
        messageId: envelope.id,
        name: envelope.name,
        handler,
        attempt: job.retryCount + 1,
        metadata: headers.metadata ?? {},
        transaction: transaction?.client,
      };
      await untilAborted(this.#dispatch(parcel, delivery, transaction, signal), signal);
      return { id: job.id, status: 'completed' };
    } catch (error) {
      // If the transaction has committed, the job is complete and pg-boss ignores this result.
      return this.#failure(job, 'failed', error, delivery);
    } finally {
      await transaction?.rollBackIfOpen();
    }
  }

  async #dispatch(
    { route, message, headers }: Parcel,
    delivery: Delivery,
    transaction: DeliveryTransaction | undefined,
    signal: AbortSignal,
  ): Promise<void> {
    const settings = {
      signal,
      tags: headers.tags,
      correlationId: headers.correlationId ?? delivery.messageId,
      causationId: headers.causationId,
      items: [[DELIVERY, delivery]] as const,
      around: transaction?.around,
    };
    const scope = this.mediator.createScope();
    try {
      await this.options.configureScope?.(scope, delivery);
      if (route.isCommand) await scope.send(message as Command<unknown>, settings);
      else
        await scope.publish(message, {
          ...settings,
          throwIfNoHandler: false,
          handlerFilter: ({ name }) => name === delivery.handler,
        });
    } finally {
      // A disposer's failure is no reason to deliver again.
      await scope.dispose().catch((error) => this.report(error, delivery));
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

function unknown(code: string, what: string, fix: string): MediatorError {
  return new MediatorError(
    code,
    `This worker does not have ${what}. ${fix}, then replay the dead letter.`,
  );
}
