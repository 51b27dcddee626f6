// With `deferredEvents: 'background'`, nobody awaits the publishing of deferred events. This file
// starts that work after the caller has resumed, and keeps track of it for `whenIdle`.

// The timer is read when core loads, so that a test's fake timers cannot make `whenIdle` hang.
// Browsers have no `setImmediate`.
const runInNextTurn: (callback: () => void) => unknown =
  Reflect.get(globalThis, 'setImmediate') ?? setTimeout;

/** One mediator's unfinished background work. Other copies of core call `settled` and `idle`. */
export class BackgroundEvents {
  readonly #unfinished = new Set<Promise<void>>();

  /**
   * Calls `publish` in a later turn of the event loop. A microtask would be too early: a handler
   * that starts with slow synchronous work would run before the caller has resumed.
   *
   * @param publish It must never reject.
   */
  start(publish: () => Promise<void>): Promise<void> {
    const publishing: Promise<void> = new Promise<void>((resolve) => runInNextTurn(resolve))
      .then(publish)
      .finally(() => this.#unfinished.delete(publishing));
    this.#unfinished.add(publishing);
    return publishing;
  }

  /** Resolves when the work that has been started so far is done. */
  async settled(): Promise<void> {
    await Promise.all(this.#unfinished);
  }

  /** Resolves when no work is left, including work that is started in the meantime. */
  async idle(): Promise<void> {
    while (this.#unfinished.size > 0) await this.settled();
  }
}
