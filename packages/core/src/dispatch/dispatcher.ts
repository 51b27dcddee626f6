// This folder takes a message from `mediator.send()` to its handlers and back. A command goes:
//
//   BaseMediator.send       base-mediator.ts   the public method
//   Dispatcher.dispatch     this file          finds the message's plan, and calls the next two
//   openDispatch            nesting.ts         decides whether the dispatch is a child of another
//   runPipeline             pipeline.ts        runs the stages, and ends the dispatch
//   runHandler              run-handler.ts     gets one handler from the container and calls it
//
// Four objects hold the state on the way:
//
//   Dispatch   one for each message: the message, its settings, its ids and its items
//   Attempt    one for the dispatch, one for each call of `next`, and one for error handlers
//   Context    the `context` argument of a handler, which is a view of its attempt
//   Scope      the scoped services that an outermost dispatch shares with its children
//
// Handlers send messages too, so the other files call `Dispatcher.dispatch` in turn. They reach it
// through `dispatch.dispatcher` and import only its type, which avoids a circular import.
import type { HandlerContainer } from '../contracts/container.js';
import type {
  EventMediationSettings,
  EventPolicy,
  MediatorObserver,
} from '../contracts/mediator.js';
import type { MessageKind } from '../messages/messages.js';
import { defaultContainer } from '../registry/registration.js';
import { Registry } from '../registry/registry.js';
import type { Channel } from '../streams/channel.js';
import { enterAttempt } from './ambient.js';
import type { Attempt } from './attempt.js';
import { attemptObservers } from './attempt-observers.js';
import { BackgroundEvents } from './background-events.js';
import { type MessageSource, openDispatch } from './nesting.js';
import { observeDispatch } from './observers.js';
import { runPipeline } from './pipeline.js';
import { type AmbientStorage, type MediatorOptions, validateSettings } from './settings.js';

/** Dispatches the messages of one root mediator, and holds what all those dispatches share. */
export class Dispatcher {
  readonly registry = new Registry();
  readonly container: HandlerContainer;
  readonly eventPolicy: EventPolicy;
  readonly maxDepth: number;
  readonly ambient: AmbientStorage | undefined;
  /** It is `undefined` unless `deferredEvents` is `'background'`. */
  readonly backgroundEvents: BackgroundEvents | undefined;
  readonly #onUnhandledError: MediatorOptions['onUnhandledError'];
  observers: readonly MediatorObserver[] = [];
  /** The attempt whose handler is on the call stack right now. It leaves at its first `await`. */
  attemptOnStack: Attempt | undefined;

  constructor(options: MediatorOptions) {
    this.container = options.container ?? defaultContainer;
    this.eventPolicy = { ...options.events };
    this.maxDepth = options.maxDepth ?? 100;
    this.ambient = options.ambient;
    if (options.deferredEvents === 'background') this.backgroundEvents = new BackgroundEvents();
    this.#onUnhandledError = options.onUnhandledError;
  }

  /**
   * Dispatches one message of any kind. It never throws: every failure is a rejection.
   *
   * @param source Where the message comes from, or `undefined` for the root mediator.
   * @param channel For a stream query, the channel that the caller reads the items from.
   */
  dispatch(
    kind: MessageKind,
    message: object,
    settings: EventMediationSettings | undefined,
    source: MessageSource | undefined,
    channel?: Channel,
  ): Promise<unknown> {
    try {
      const plan = this.registry.planFor(message, kind);
      const invalid = settings && validateSettings(settings);
      if (invalid) throw invalid;

      const attempt = openDispatch(this, plan, message, settings, source);
      attempt.listenForAbort(settings?.signal);
      if (channel) attempt.streamTo(channel);

      if (this.observers.length > 0) return observeDispatch(attempt, enterPipeline);
      // The direct call keeps the sender's code within the ten frames of a default stack trace.
      const setsAsyncContext = this.ambient || attemptObservers.list.length > 0;
      return setsAsyncContext ? enterPipeline(attempt) : runPipeline(attempt);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Gives `onUnhandledError` an error that no caller can receive. It never rejects. */
  async reportUnhandled(error: unknown, message: object): Promise<void> {
    try {
      if (this.#onUnhandledError) await this.#onUnhandledError(error, message);
      else console.error(error);
    } catch (callbackError) {
      console.error(error, callbackError);
    }
  }
}

function enterPipeline(attempt: Attempt): Promise<unknown> {
  return enterAttempt(attempt, runPipeline);
}
