// This folder holds the timing tools that background work is built from. `PollingLoop` repeats a
// task, `TaskMonitor` remembers whether it is failing, `waiting.ts` puts limits on a wait, and
// `clean-context.ts` keeps the `AsyncLocalStorage` of whoever started a worker out of the work that
// it does.
import { outsideAnyContext } from './clean-context.js';
import { TaskMonitor } from './task-monitor.js';
import { WakeSignal } from './waiting.js';

/** A task may read every waiting job, so it counts as stalled only after this long. */
const STALLED_AFTER_SECONDS = 30;

/**
 * Resolves to the seconds to wait before the next run, or to `undefined` for the usual interval.
 */
export type PollingTask = () => Promise<number | undefined>;

/** Runs a task at once, and then repeatedly until it is stopped. A failed run is reported. */
export class PollingLoop {
  readonly monitor: TaskMonitor;
  readonly #wakeSignal = new WakeSignal();
  readonly #running: Promise<void>;
  #isStopping = false;

  /** `activity` names the task in the problems that `health()` reports. */
  constructor(
    activity: string,
    task: PollingTask,
    intervalSeconds: number,
    report: (error: unknown) => void,
  ) {
    this.monitor = new TaskMonitor(activity, STALLED_AFTER_SECONDS);
    this.#running = outsideAnyContext(async () => {
      while (!this.#isStopping) {
        this.#wakeSignal.reset();
        const pauseSeconds = (await this.monitor.run(task).catch(report)) ?? intervalSeconds;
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
