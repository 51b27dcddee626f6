import type { MediatorContext, MediatorObserver } from '@mediant/core';
import type { Outcome, RecordedDispatch, RecordedHandler } from './recording.js';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };
type OpenDispatch = Writable<RecordedDispatch> & { handlers: RecordedHandler[] };

/** The start or the end of a dispatch or a handler. */
export interface Moment {
  readonly isStart: boolean;
  readonly subject: RecordedDispatch | RecordedHandler;
  /** For a dispatch: the handler that seems to have made it. */
  readonly caller?: RecordedHandler | undefined;
}

/** An observer that notes what happens, in order. */
export class Timeline {
  moments: Moment[] = [];
  /** Keyed by the context's id. */
  readonly #dispatches = new Map<MediatorContext['id'] | undefined, OpenDispatch>();

  readonly observer: MediatorObserver = {
    aroundDispatch: async ({ kind, message, context }, proceed) => {
      const parent = this.#dispatches.get(context.causationId);
      const subject: OpenDispatch = {
        kind,
        message,
        parent,
        handlers: [],
        status: 'running',
        result: undefined,
        error: undefined,
      };
      this.#dispatches.set(context.id, subject);
      const result = await this.#follow(subject, proceed, parent && likelyCallerIn(parent));
      subject.result = result;
      return result;
    },
    aroundHandler: (observed, handler, proceed) => {
      const dispatch = this.#dispatches.get(observed.context.id);
      if (!dispatch) return proceed();
      const subject: RecordedHandler = { handler, dispatch, status: 'running', error: undefined };
      dispatch.handlers.push(subject);
      return this.#follow(subject, proceed).finally(() => {
        dispatch.message = observed.message;
      });
    },
  };

  clear(): void {
    this.moments = [];
    this.#dispatches.clear();
  }

  async #follow<T>(
    subject: Moment['subject'],
    proceed: () => Promise<T>,
    caller?: RecordedHandler,
  ): Promise<T> {
    // Taken now, so that what began before a `clear` does not end after it.
    const { moments } = this;
    const outcome: Writable<Outcome> = subject;
    moments.push({ isStart: true, subject, caller });
    try {
      const result = await proceed();
      outcome.status = 'succeeded';
      return result;
    } catch (error) {
      outcome.status = 'failed';
      outcome.error = error;
      throw error;
    } finally {
      moments.push({ isStart: false, subject, caller });
    }
  }
}

/** The innermost handler that is running or, for a deferred event, the last main handler. */
function likelyCallerIn({ handlers }: RecordedDispatch): RecordedHandler | undefined {
  return (
    handlers.findLast(({ status }) => status === 'running') ??
    handlers.findLast(({ handler }) => handler.stage === 'main')
  );
}
