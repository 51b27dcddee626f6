import { setImmediate } from 'node:timers/promises';
import type { Job } from '../sql/jobs.js';
import type { JobStore } from './job-store.js';

interface Batch {
  readonly jobs: Job[];
  readonly completed: Promise<void>;
}

/**
 * Completes the jobs of one queue in batches, one statement at a time. The jobs that finish while a
 * statement is running form the next batch.
 */
export class CompletionBatcher {
  #openBatch: Batch | undefined;
  #previousStatement: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly jobStore: JobStore,
    private readonly queue: string,
  ) {}

  /** Resolves when the job's batch has been completed. */
  add(job: Job): Promise<void> {
    this.#openBatch ??= this.#startBatch();
    this.#openBatch.jobs.push(job);
    return this.#openBatch.completed;
  }

  #startBatch(): Batch {
    const { boss, database } = this.jobStore;
    const jobs: Job[] = [];
    const completed = this.#previousStatement.then(async () => {
      await setImmediate();
      this.#openBatch = undefined;
      await boss.complete(this.queue, jobs, null, { db: database });
    });
    this.#previousStatement = completed.catch(() => {});
    return { jobs, completed };
  }
}
