// Tools that keep a saga's background work from taking over a worker or the database when there is
// a large backlog.

/** A task goes on for about this long before it lets other tasks run, or the worker stop. */
const SLICE_MS = 200;
const MAX_PAUSE_MS = 10_000;

/** Work that yields after each of its statements or transactions. */
export type Steps<Result = void> = AsyncGenerator<void, Result>;

/** Runs long work a slice at a time, over several polls. */
export class SlicedWork {
  #steps: Steps | undefined;

  get isUnfinished(): boolean {
    return this.#steps !== undefined;
  }

  /** Runs one slice of the unfinished work or, if there is none, of the work that `start` gives. */
  async run(start: () => Steps | undefined): Promise<void> {
    const steps = this.#steps ?? start();
    // If a step throws, the work is dropped, and the next call starts anew.
    this.#steps = undefined;
    const end = performance.now() + SLICE_MS;
    while (steps && !(await steps.next()).done) {
      if (performance.now() < end) continue;
      this.#steps = steps;
      return;
    }
  }
}

/**
 * Spaces out reads whose cost grows with the backlog. A fast read is repeated at every poll, and a
 * slow one only after a pause that is `pauseFactor` times as long as the read took.
 */
export class Throttle {
  #pausedUntil = 0;

  constructor(private readonly pauseFactor: number) {}

  get isPaused(): boolean {
    return performance.now() < this.#pausedUntil;
  }

  resume(): void {
    this.#pausedUntil = 0;
  }

  async measure<Result>(read: Promise<Result>): Promise<Result> {
    const start = performance.now();
    const result = await read;
    const now = performance.now();
    const until = Math.max(this.#pausedUntil, now) + (now - start) * this.pauseFactor;
    this.#pausedUntil = Math.min(until, now + MAX_PAUSE_MS);
    return result;
  }
}
