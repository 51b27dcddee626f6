import { isThenable } from '../awaitable.js';
import { classNameOf } from '../classes.js';
import type { Step } from '../registry/plan.js';
import type { Attempt } from './attempt.js';
import { type HandlerFailure, PublishError } from './publish-error.js';
import { isSelected, noHandlerError, runHandler } from './run-handler.js';

/** Runs the main handlers of an event, as its settings or the mediator's event policy say. */
export function runEventHandlers(attempt: Attempt): Promise<void> {
  const { settings, dispatcher } = attempt.dispatch;
  const execution = settings?.execution ?? dispatcher.eventPolicy.execution;
  const run = new EventRun(attempt);
  return execution === 'phased' || execution === 'parallel'
    ? run.concurrently(execution === 'phased')
    : run.sequentially();
}

/** One run through an event's handlers. It tracks which comes next, and which have failed. */
class EventRun {
  readonly #attempt: Attempt;
  #nextIndex = 0;
  #hasRunHandler = false;
  #failures: HandlerFailure[] | undefined;

  constructor(attempt: Attempt) {
    this.#attempt = attempt;
  }

  async sequentially(): Promise<void> {
    const { main } = this.#attempt.dispatch.plan;
    while (this.#nextIndex < main.length) {
      const step = main[this.#nextIndex++] as Step;
      try {
        const returned = this.#runIfSelected(step);
        if (isThenable(returned)) await returned;
      } catch (error) {
        this.#recordFailure(step, error);
        if (this.#mustStop()) break;
      }
    }
    this.#throwIfFailed();
  }

  /** Runs the handlers in phases. A phase is one priority or, without `byPhase`, all handlers. */
  async concurrently(byPhase: boolean): Promise<void> {
    const { plan, settings, dispatcher } = this.#attempt.dispatch;
    const concurrency = settings?.concurrency ?? dispatcher.eventPolicy.concurrency ?? Infinity;
    while (this.#nextIndex < plan.main.length && !this.#mustStop()) {
      const { priority } = (plan.main[this.#nextIndex] as Step).handler;
      const phaseEnd =
        plan.main.findLastIndex((step) => !byPhase || step.handler.priority === priority) + 1;
      const workers = Math.min(concurrency, phaseEnd - this.#nextIndex);
      await Promise.all(Array.from({ length: workers }, () => this.#runWorker(phaseEnd)));
    }
    this.#throwIfFailed();
  }

  /** Runs handlers one after another until the phase has none left. Workers share `#nextIndex`. */
  async #runWorker(phaseEnd: number): Promise<void> {
    while (this.#nextIndex < phaseEnd && !this.#mustStop()) {
      const step = this.#attempt.dispatch.plan.main[this.#nextIndex++] as Step;
      // The async wrapper turns a synchronous throw into a rejection. Both kinds of failure are
      // then recorded after the other workers have started their first handlers.
      await (async () => this.#runIfSelected(step))().catch((error) =>
        this.#recordFailure(step, error),
      );
    }
  }

  #runIfSelected(step: Step): unknown {
    if (!isSelected(step, this.#attempt)) return undefined;
    this.#hasRunHandler = true;
    return runHandler(step, this.#attempt);
  }

  #recordFailure({ handler }: Step, error: unknown): void {
    this.#failures ??= [];
    this.#failures.push({ handler, error });
  }

  #mustStop(): boolean {
    if (!this.#failures) return false;
    const { settings, dispatcher } = this.#attempt.dispatch;
    const onFailure = settings?.onFailure ?? dispatcher.eventPolicy.onFailure;
    return onFailure !== 'continue' || this.#attempt.cancellation?.aborted !== undefined;
  }

  #throwIfFailed(): void {
    const { dispatch } = this.#attempt;
    const failures = this.#failures;
    if (failures && failures.length > 1) {
      throw new PublishError(classNameOf(dispatch.message), failures);
    }
    if (failures?.[0]) throw failures[0].error;
    if (this.#hasRunHandler) return;
    if (dispatch.settings?.throwIfNoHandler ?? dispatch.dispatcher.eventPolicy.throwIfNoHandler) {
      throw noHandlerError(dispatch);
    }
  }
}
