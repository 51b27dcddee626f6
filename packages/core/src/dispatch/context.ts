import { classNameOf } from '../classes.js';
import type { Stage } from '../contracts/handlers.js';
import type { IMediator, MediatorContext } from '../contracts/mediator.js';
import { MediatorError } from '../errors.js';
import type { IEvent } from '../messages/messages.js';
import type { Attempt } from './attempt.js';
import { BaseMediator } from './base-mediator.js';
import { deferEvent } from './deferred-events.js';

/**
 * The `context` argument of a handler. Each member is made on first use, because most go unused.
 * The methods are getters that return closures, so that a handler can destructure them.
 */
export class Context implements MediatorContext {
  #attempt: Attempt;
  #signal: AbortSignal | undefined;
  #mediator: IMediator | undefined;

  constructor(attempt: Attempt) {
    this.#attempt = attempt;
  }

  /**
   * The attempt that is using this object now. It changes while a plain `next()` runs. It is an
   * accessor so that logging a context does not print the mediator's internals.
   */
  get activeAttempt(): Attempt {
    return this.#attempt;
  }

  set activeAttempt(attempt: Attempt) {
    this.#attempt = attempt;
  }

  get signal(): AbortSignal {
    this.#signal ??= this.#attempt.cancellation?.signal ?? new AbortController().signal;
    return this.#signal;
  }

  get tags(): readonly string[] {
    return this.#attempt.dispatch.settings?.tags ?? [];
  }

  get items(): Map<unknown, unknown> {
    return this.#attempt.dispatch.items;
  }

  get id(): string {
    return this.#attempt.dispatch.id;
  }

  get correlationId(): string {
    return this.#attempt.dispatch.correlationId;
  }

  get causationId(): string | undefined {
    return this.#attempt.dispatch.causationId;
  }

  get cause(): MediatorContext | undefined {
    return this.#attempt.dispatch.cause?.context;
  }

  get mediator(): IMediator {
    const { dispatch, scope } = this.#attempt;
    this.#mediator ??= new BaseMediator(dispatch.dispatcher, {
      scope,
      defaultSender: () => this.#attempt,
    });
    return this.#mediator;
  }

  get respond(): (result: unknown) => void {
    return (result) => setResponse(this.#attempt, result, 'respond', ['pre', 'post']);
  }

  get recover(): (result: unknown) => void {
    return (result) => setResponse(this.#attempt, result, 'recover', ['error']);
  }

  get defer(): (event: IEvent) => void {
    return (event) => {
      // A failed attempt may have left work running that still has this object, while a retry is
      // using it. That work's events must be dropped, and only `ambient` can tell the two apart.
      const ambient = this.#attempt.ambientAttempt;
      const isFromFailedAttempt = ambient?.context === this && ambient.succeeded === false;
      deferEvent(isFromFailedAttempt ? ambient : this.#attempt, event);
    };
  }
}

function setResponse(attempt: Attempt, result: unknown, method: string, stages: Stage[]): void {
  const { dispatch } = attempt;
  if (!attempt.isRunning || !stages.includes(attempt.stage)) {
    throw new MediatorError(
      'WRONG_STAGE',
      `${method}() cannot be called now for ${classNameOf(dispatch.message)}. Call it during the ${stages.join(' or ')} stage.`,
    );
  }
  dispatch.response = { result };
}
