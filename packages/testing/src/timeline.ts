import type { MediatorContext, MediatorObserver } from '@mediant/core';
import type { Outcome, RecordedDispatch, RecordedHandler } from './recording.js';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };
type WritableDispatch = Writable<RecordedDispatch> & { handlers: RecordedHandler[] };

/** The start or the end of a dispatch, or of a handler's run. Both entries share one `subject`. */
export interface TimelineEntry {
  readonly isStart: boolean;
  readonly subject: RecordedDispatch | RecordedHandler;
  /**
   * For a dispatch that another one caused, the handler that most likely sent or deferred its
   * message.
   */
  readonly caller?: RecordedHandler | undefined;
}

/** Collects the starts and ends that a mediator reports to `observer`, in the order they happen. */
export class Timeline {
  entries: TimelineEntry[] = [];
  readonly #dispatchesById = new Map<MediatorContext['id'] | undefined, WritableDispatch>();

  readonly observer: MediatorObserver = {
    aroundDispatch: async ({ kind, message, context }, proceed) => {
      const parent = this.#dispatchesById.get(context.causationId);
      const subject: WritableDispatch = {
        kind,
        message,
        parent,
        handlers: [],
        status: 'running',
        result: undefined,
        error: undefined,
      };
      this.#dispatchesById.set(context.id, subject);
      const result = await this.#track(subject, proceed, parent && likelyCallerIn(parent));
      subject.result = result;
      return result;
    },
    aroundHandler: (observed, handler, proceed) => {
      const dispatch = this.#dispatchesById.get(observed.context.id);
      if (!dispatch) return proceed();
      const subject: RecordedHandler = { handler, dispatch, status: 'running', error: undefined };
      dispatch.handlers.push(subject);
      return this.#track(subject, proceed).finally(() => {
        // The schema runs as a handler, and replaces the dispatch's message with the parsed one.
        dispatch.message = observed.message;
      });
    },
  };

  clear(): void {
    this.entries = [];
    this.#dispatchesById.clear();
  }

  /**
   * Adds the start entry, runs the dispatch or the handler, and then adds its outcome and the end
   * entry.
   */
  async #track<T>(
    subject: TimelineEntry['subject'],
    proceed: () => Promise<T>,
    caller?: RecordedHandler,
  ): Promise<T> {
    // `clear` replaces the array. We keep this one, so that the new array never gets an end without
    // its start.
    const { entries } = this;
    const outcome: Writable<Outcome> = subject;
    entries.push({ isStart: true, subject, caller });
    try {
      const result = await proceed();
      outcome.status = 'succeeded';
      return result;
    } catch (error) {
      outcome.status = 'failed';
      outcome.error = error;
      throw error;
    } finally {
      entries.push({ isStart: false, subject, caller });
    }
  }
}

/**
 * Guesses which of a parent dispatch's handlers sent a message, because observers are not told.
 * That is the innermost handler that is still running. A deferred event may be published after all
 * of them have ended, and is then attributed to the last main handler.
 */
function likelyCallerIn({ handlers }: RecordedDispatch): RecordedHandler | undefined {
  return (
    handlers.findLast(({ status }) => status === 'running') ??
    handlers.findLast(({ handler }) => handler.stage === 'main')
  );
}
