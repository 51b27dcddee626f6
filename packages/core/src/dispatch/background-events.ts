// With `deferredEvents: 'background'`, nobody awaits the publishing of deferred events. This file
// starts that work after the caller has resumed, and keeps track of it for `whenIdle`.

// The timer is read when core loads, so that a test's fake timers cannot make `whenIdle` hang.
// Browsers have no `setImmediate`.
const runInNextTurn: (callback: () => void) => unknown =
  Reflect.get(globalThis, 'setImmediate') ?? setTimeout;

/** One mediator's unfinished background work. Other copies of core call `settled` and `idle`. */
export class BackgroundEvents {
  /** Each piece of work, with the first dispatch of the chain that led to it. */
  readonly #unfinished = new Map<Promise<void>, object>();

  /**
   * Calls `publish` in a later turn of the event loop. A microtask would be too early: a handler
   * that starts with slow synchronous work would run before the caller has resumed.
   *
   * @param publish It must never reject.
   */
  start(origin: object, publish: () => Promise<void>): Promise<void> {
    const publishing: Promise<void> = new Promise<void>((resolve) => runInNextTurn(resolve))
      .then(publish)
      .finally(() => this.#unfinished.delete(publishing));
    this.#unfinished.set(publishing, origin);
    return publishing;
  }

  /** Resolves when the work that has been started so far is done, and the work that it leads to. */
  async settled(): Promise<void> {
    const origins = new Set(this.#unfinished.values());
    let awaited = [...this.#unfinished];
    while (awaited.length > 0) {
      await Promise.all(awaited.map(([publishing]) => publishing));
      awaited = [...this.#unfinished].filter(([, origin]) => origins.has(origin));
    }
  }

  /** Resolves when no work is left, including work that is started in the meantime. */
  async idle(): Promise<void> {
    while (this.#unfinished.size > 0) await this.settled();
  }
}
