import { type Command, type IEvent, type Mediator, MediatorError } from '@mediant/core';
import type { Report } from './delivery/courier.js';
import { Worker } from './delivery/worker.js';
import { DurableMediator } from './durable-mediator.js';
import { seal } from './messages/seal.js';
import {
  type DurableOptions,
  requireOption,
  requireWholeNumbers,
  type StoreOptions,
  type WorkOptions,
} from './options.js';
import { toDb } from './storage/connection.js';
import {
  type DeadLetter,
  discardDeadLetters,
  listDeadLetters,
  replayDeadLetters,
} from './storage/dead-letters.js';
import { Queues } from './storage/queues.js';

/** Connects to the database, and creates pg-boss's schema and the queues if they are missing. */
export async function createDurableMediator(options: DurableOptions): Promise<DurableMediator> {
  const { maxBytes = 1024 * 1024, onError = (error) => console.error(error) } = options;
  requireWholeNumbers(1, { maxBytes });
  const report: Report = (error, delivery) => {
    // A broken logger must not take a delivery's outcome with it.
    (async () => onError(error, delivery))().catch((failure) => console.error(error, failure));
  };
  return new PgBossMediator(await Queues.open(options, report), maxBytes, report);
}

class PgBossMediator extends DurableMediator {
  readonly #queues: Queues;
  readonly #maxBytes: number;
  readonly #report: Report;
  readonly #workers: Worker[] = [];
  #stopping: Promise<void> | undefined;
  #isClosed = false;

  constructor(queues: Queues, maxBytes: number, report: Report) {
    super();
    this.#queues = queues;
    this.#maxBytes = maxBytes;
    this.#report = report;
  }

  publish(event: IEvent, options: StoreOptions = {}): Promise<string> {
    return this.#store('event', event, options);
  }

  send(command: Command<unknown>, options: StoreOptions = {}): Promise<string> {
    return this.#store('command', command, options);
  }

  async work(mediator: Mediator, options: WorkOptions = {}): Promise<void> {
    if (this.#stopping) throw stopped();
    const worker = new Worker(this.#queues, mediator, options, this.#report);
    this.#workers.push(worker);
    await worker.start();
  }

  async deadLetters(page = {}): Promise<DeadLetter[]> {
    return listDeadLetters(this.#open(), page);
  }

  async replay(ids: readonly string[]): Promise<number> {
    return replayDeadLetters(this.#open(), ids);
  }

  async discard(ids: readonly string[]): Promise<number> {
    return discardDeadLetters(this.#open(), ids);
  }

  stop({ timeoutSeconds = 30 } = {}): Promise<void> {
    this.#stopping ??= this.#stop(timeoutSeconds);
    return this.#stopping;
  }

  async #stop(timeoutSeconds: number): Promise<void> {
    // Handlers that are finishing may still store messages.
    await Promise.all(this.#workers.map((worker) => worker.stop(timeoutSeconds)));
    this.#isClosed = true;
    await this.#queues.boss.stop();
  }

  async #store(kind: 'command' | 'event', message: object, options: StoreOptions): Promise<string> {
    const { delaySeconds = 0, orderKey } = options;
    requireOption(
      delaySeconds >= 0 && delaySeconds <= MAX_DELAY_SECONDS,
      'delaySeconds',
      `from 0 to ${MAX_DELAY_SECONDS}`,
    );
    // `in`, because a transaction that is undefined by mistake would silently lose atomicity.
    const db = 'transaction' in options ? toDb(options.transaction) : undefined;
    const envelope = await seal(kind, message, options, this.#maxBytes);
    await this.#open().store(envelope, { delaySeconds, orderKey }, db);
    return envelope.id;
  }

  #open(): Queues {
    if (this.#isClosed) throw stopped();
    return this.#queues;
  }
}

const MAX_DELAY_SECONDS = 10 * 365 * 24 * 3600;

function stopped(): MediatorError {
  return new MediatorError('STOPPED', 'This durable mediator has been stopped. Create another.');
}
