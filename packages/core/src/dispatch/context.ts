import { classNameOf } from '../classes.js';
import { MediatorError } from '../errors.js';
import type { Stage } from '../handlers/handler-info.js';
import type { IMediator } from '../mediator/tokens.js';
import type { IEvent } from '../messages/messages.js';
import { defer } from './deferred.js';
import type { Dispatch } from './dispatch.js';
import { Dispatcher } from './dispatcher.js';
import type { Lifetime } from './lifetime.js';

/** What all the handlers of one dispatch share. Its members may be destructured. */
export interface MediatorContext<Result = unknown> {
  /** Aborts when the dispatch is cancelled. */
  readonly signal: AbortSignal;
  /** The tags that the caller set. */
  readonly tags: readonly string[];
  /** For passing values from one handler to a later one. Child dispatches have their own. */
  readonly items: Map<unknown, unknown>;
  /** A UUID for this dispatch. */
  readonly id: string;
  /** Shared by a dispatch and all that it causes. By default, the outermost one's `id`. */
  readonly correlationId: string;
  /** The `id` of the dispatch that caused this one. */
  readonly causationId: string | undefined;
  /** Dispatches as a child, with the same scope, signal and correlation. */
  readonly mediator: IMediator;
  /** In a pre-handler, ends the dispatch with this result. In a post-handler, replaces the result. */
  respond(result: Result): void;
  /** In an error handler, stops the error and gives the caller this result instead. */
  recover(result: Result): void;
  /**
   * Publishes an event once the outermost dispatch has succeeded. It is dropped if this attempt,
   * or any dispatch around it, fails.
   */
  defer(event: IEvent): void;
}

/** Makes each member on first use, because most handlers use none. */
export class Context implements MediatorContext {
  readonly #dispatch: Dispatch;
  readonly #lifetime: Lifetime;
  #id: string | undefined;
  #items: Map<unknown, unknown> | undefined;
  #signal: AbortSignal | undefined;
  #mediator: IMediator | undefined;

  constructor(dispatch: Dispatch, lifetime: Lifetime) {
    this.#dispatch = dispatch;
    this.#lifetime = lifetime;
  }

  get signal(): AbortSignal {
    this.#signal ??= this.#dispatch.cancellation?.signal ?? new AbortController().signal;
    return this.#signal;
  }

  get tags(): readonly string[] {
    return this.#dispatch.settings?.tags ?? [];
  }

  get items(): Map<unknown, unknown> {
    this.#items ??= new Map();
    return this.#items;
  }

  set items(seeded: Map<unknown, unknown>) {
    this.#items = seeded;
  }

  get id(): string {
    this.#id ??= crypto.randomUUID();
    return this.#id;
  }

  get correlationId(): string {
    return (
      this.#dispatch.settings?.correlationId ??
      this.#lifetime.parent?.context.correlationId ??
      this.id
    );
  }

  get causationId(): string | undefined {
    return this.#dispatch.settings?.causationId ?? this.#lifetime.parent?.context.id;
  }

  get mediator(): IMediator {
    const dispatch = this.#dispatch;
    this.#mediator ??= new Dispatcher(dispatch.runtime, this.#lifetime.scope, dispatch);
    return this.#mediator;
  }

  get respond(): (result: unknown) => void {
    return (result) => this.#settle(result, 'respond', ['pre', 'post']);
  }

  get recover(): (result: unknown) => void {
    return (result) => this.#settle(result, 'recover', ['error']);
  }

  get defer(): (event: IEvent) => void {
    return (event) => defer(this.#dispatch, event);
  }

  #settle(result: unknown, method: string, stages: Stage[]): void {
    const dispatch = this.#dispatch;
    if (!dispatch.isRunning || !stages.includes(dispatch.stage)) {
      throw new MediatorError(
        'WRONG_STAGE',
        `${method}() cannot be called now for ${classNameOf(dispatch.message)}. Call it during the ${stages.join(' or ')} stage.`,
      );
    }
    dispatch.response = { result };
  }
}
