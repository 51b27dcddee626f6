/** Remembers how one repeated background task is doing, for `health()`. */
export class TaskMonitor {
  #startedAt: number | undefined;
  #lastFailure: string | undefined;

  constructor(
    /** Begins a sentence about the task, such as "Maintenance". */
    private readonly activity: string,
    /** A run that takes longer than this counts as stalled. */
    private readonly stalledAfterSeconds: number,
  ) {}

  /** Runs the task once. Runs must not overlap. */
  async run<Result>(task: () => Promise<Result>): Promise<Result> {
    this.#startedAt = performance.now();
    try {
      const result = await task();
      this.#lastFailure = undefined;
      return result;
    } catch (error) {
      // A failure to connect to a host with several addresses has a code, but an empty message.
      this.#lastFailure = String(Object(error).message || Object(error).code || error);
      throw error;
    } finally {
      this.#startedAt = undefined;
    }
  }

  /** Describes the current run if it has stalled, or else the previous run if it failed. */
  get problem(): string | undefined {
    const seconds = (performance.now() - (this.#startedAt ?? Infinity)) / 1000;
    if (seconds > this.stalledAfterSeconds)
      return `${this.activity} has been waiting for the database for ${Math.round(seconds)} s.`;
    return this.#lastFailure && `${this.activity} has failed: ${this.#lastFailure}`;
  }
}
