import { type Mediator, MediatorError } from '@mediant/core';
import type { JobResult } from 'pg-boss';
import { requireOption, requireWholeNumbers, type WorkOptions } from '../options.js';
import type { Job, Queues } from '../storage/queues.js';
import { Courier, type Report } from './courier.js';

/** Runs pg-boss's workers for the three queues, and stops them. */
export class Worker {
  readonly #queues: Queues;
  readonly #courier: Courier;
  readonly #report: Report;
  readonly #settings: { concurrency: number; batchSize: number; pollingIntervalSeconds: number };
  readonly #lanes: { queue: string; id: string }[] = [];
  readonly #underWay = new Set<AbortController>();
  #starting: Promise<void> | undefined;
  #releaseTimer: NodeJS.Timeout | undefined;
  #releasing: Promise<void> | undefined;
  #timedOut: MediatorError | undefined;

  constructor(queues: Queues, mediator: Mediator, options: WorkOptions, report: Report) {
    const { concurrency = 4, batchSize = 1, pollingIntervalSeconds = 1 } = options;
    requireWholeNumbers(1, { concurrency, batchSize });
    requireOption(pollingIntervalSeconds >= 0.5, 'pollingIntervalSeconds', '0.5 or more');
    this.#queues = queues;
    this.#courier = new Courier(queues, mediator, options, report);
    this.#report = report;
    this.#settings = { concurrency, batchSize, pollingIntervalSeconds };
  }

  start(): Promise<void> {
    this.#starting = this.#start();
    return this.#starting;
  }

  async stop(timeoutSeconds: number): Promise<void> {
    await this.#starting?.catch(() => {});
    clearInterval(this.#releaseTimer);
    const timer = setTimeout(() => this.#abortAll(), Math.min(timeoutSeconds * 1000, 2 ** 31 - 1));
    const { boss } = this.#queues;
    await Promise.all(this.#lanes.map(({ queue, id }) => boss.offWork(queue, { id, wait: true })));
    clearTimeout(timer);
    await this.#releasing;
  }

  async #start(): Promise<void> {
    const { unordered, orderedMessages, orderedDeliveries } = this.#queues;
    const { concurrency, pollingIntervalSeconds } = this.#settings;
    // One `work` each in place of `localConcurrency`, because `notifyWorker` wakes only the first.
    const lanes = Array.from({ length: concurrency }, () => [unordered, orderedDeliveries]);
    for (const queue of [orderedMessages, ...lanes.flat()]) await this.#startLane(queue);
    // On a timer, because pg-boss's supervisor also fails jobs, and tells nobody.
    this.#releaseTimer = setInterval(() => this.#releaseDeadKeys(), pollingIntervalSeconds * 1000);
  }

  async #startLane(queue: string): Promise<void> {
    const { boss } = this.#queues;
    const { batchSize, pollingIntervalSeconds } = this.#settings;
    const options = {
      batchSize,
      pollingIntervalSeconds,
      // NOTIFY announces neither a retry nor a delayed message that has come due.
      notifyPollingIntervalSeconds: pollingIntervalSeconds,
      // Only for the order key: fetching every column is slower.
      includeMetadata: queue === this.#queues.orderedMessages,
      perJobResults: true,
    } as const;
    const started: Promise<string> = boss.work(queue, options, async (jobs: Job[]) => {
      const results = await this.#carry(jobs);
      // There may be more, and pg-boss would otherwise sleep before it looks.
      boss.notifyWorker(await started);
      return results;
    });
    this.#lanes.push({ queue, id: await started });
  }

  async #carry(jobs: readonly Job[]): Promise<JobResult[]> {
    const stopping = new AbortController();
    if (this.#timedOut) stopping.abort(this.#timedOut);
    this.#underWay.add(stopping);
    const batch = new Map(jobs.map((job) => [job, AbortSignal.any([job.signal, stopping.signal])]));
    const results = await this.#courier.carry(batch);
    this.#underWay.delete(stopping);
    return results;
  }

  #abortAll(): void {
    this.#timedOut = new MediatorError(
      'STOPPED',
      'The worker stopped before the delivery had finished. It will be retried.',
    );
    for (const controller of this.#underWay) controller.abort(this.#timedOut);
  }

  #releaseDeadKeys(): void {
    this.#releasing ??= this.#queues
      .releaseDeadKeys()
      .catch(this.#report)
      .finally(() => {
        this.#releasing = undefined;
      });
  }
}
