/** `setTimeout` fires at once for any longer delay. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/**
 * Resolves when `work` settles, when the time is up, or when the signal aborts. It never rejects.
 */
export function waitAtMost(
  seconds: number,
  work: Promise<unknown>,
  signal?: AbortSignal,
): Promise<void> {
  return new Promise((resolve) => {
    const end = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, Math.min(seconds * 1000, MAX_TIMER_MS));
    work.then(end, end);
    signal?.addEventListener('abort', end);
    if (signal?.aborted) end();
  });
}

/** Settles as `work` does, but rejects as soon as the signal aborts, even if the work goes on. */
export function rejectOnAbort(work: Promise<void>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    work.then(resolve, reject);
    if (signal.aborted) reject(signal.reason);
    else signal.addEventListener('abort', () => reject(signal.reason));
  });
}

/**
 * A sleep that another part of the program can end early. A loop calls `reset` before it looks for
 * work, so that a `wake` which arrives while it is looking still ends the sleep that follows.
 */
export class WakeSignal {
  #resolve = () => {};
  #woken = Promise.resolve();

  readonly wake = (): void => this.#resolve();

  reset(): void {
    this.#woken = new Promise((resolve) => {
      this.#resolve = resolve;
    });
  }

  sleep(seconds: number): Promise<void> {
    return waitAtMost(seconds, this.#woken);
  }
}
