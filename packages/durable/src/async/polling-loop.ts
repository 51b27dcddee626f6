// This folder holds the timing tools that background work is built from. `PollingLoop` repeats a
// task, `waiting.ts` puts limits on a wait, and `clean-context.ts` keeps the `AsyncLocalStorage` of
// whoever started a worker out of the work that it does.
import { outsideAnyContext } from './clean-context.js';
import { WakeSignal } from './waiting.js';

/**
 * Resolves to the seconds to wait before the next run, or to `undefined` for the usual interval.
 */
export type PollingTask = () => Promise<number | undefined>;

/** Runs a task at once, and then repeatedly until it is stopped. A failed run is reported. */
export class PollingLoop {
  readonly #wakeSignal = new WakeSignal();
  readonly #running: Promise<void>;
  #isStopping = false;

  constructor(task: PollingTask, intervalSeconds: number, report: (error: unknown) => void) {
    this.#running = outsideAnyContext(async () => {
      while (!this.#isStopping) {
        this.#wakeSignal.reset();
        const pauseSeconds = (await task().catch(report)) ?? intervalSeconds;
        await this.#wakeSignal.sleep(pauseSeconds);
      }
    });
  }

  /** Skips the current pause, or the next one if the task is running. */
  readonly wake = this.#wakeSignal.wake;

  /** Resolves once the current run, if there is one, has ended. */
  async stop(): Promise<void> {
    this.#isStopping = true;
    this.wake();
    await this.#running;
  }
}
