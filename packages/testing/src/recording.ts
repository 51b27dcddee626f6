import type { Class, HandlerInfo, MediatorError, MessageKind, Subscription } from '@mediant/core';

// Adds this package's codes to those that `isMediatorError` accepts.
declare module '@mediant/core' {
  interface MediatorErrorCodes {
    EXPECTATION_FAILED: MediatorError;
    NO_STUB: MediatorError;
  }
}

/** How a recorded dispatch or handler ended. */
export interface Outcome {
  /** `running` until the dispatch or the handler ends. */
  readonly status: 'running' | 'succeeded' | 'failed';
  /** The value that was thrown, if the status is `failed`. */
  readonly error: unknown;
}

/** One call of `send`, `query`, `stream` or `publish`. */
export interface RecordedDispatch extends Outcome {
  /** Whether the message is a command, a query, a stream query or an event. */
  readonly kind: MessageKind;
  /** The message. Once its schema has run, this is the parsed message. */
  readonly message: object;
  /** The value that the dispatch resolved to, if it succeeded. */
  readonly result: unknown;
  /** The dispatch that caused this one, if that was recorded too. */
  readonly parent: RecordedDispatch | undefined;
  /** The handlers that ran for this dispatch, in the order they started. */
  readonly handlers: readonly RecordedHandler[];
}

/** One run of one handler. */
export interface RecordedHandler extends Outcome {
  /** Describes the handler, with its label, class and stage. */
  readonly handler: HandlerInfo;
  /** The dispatch that the handler ran for. */
  readonly dispatch: RecordedDispatch;
}

/**
 * Selects messages, either by some of their fields, which are compared deeply, or with a predicate.
 */
export type Matcher<Message> = Partial<Message> | ((message: Message) => boolean);

/**
 * The dispatches and handler runs of a mediator. When an `expect` method fails, it throws a
 * `MediatorError` with the code `EXPECTATION_FAILED`, whose message lists everything that was
 * recorded.
 */
export interface Recording extends Subscription {
  /** Every dispatch, child dispatches included, in the order they started. */
  readonly dispatches: readonly RecordedDispatch[];
  /** Returns the dispatched messages of every kind, or only the instances of `type`. */
  messages<Message extends object = object>(type?: Class<Message>): Message[];
  /** Returns the published events, or only those that are instances of `type`. */
  published<Event extends object = object>(type?: Class<Event>): Event[];
  /**
   * Returns the labels of the handlers that ran, in the order they started. With `type`, returns
   * only those that ran for an instance of that message class.
   */
  handlers(type?: Class): string[];
  /** Returns the first dispatched instance of `type` that matches. Throws if there is none. */
  expectDispatched<Message extends object>(
    type: Class<Message>,
    matcher?: NoInfer<Matcher<Message>>,
  ): Message;
  /** Throws if any dispatched instance of `type` matches. */
  expectNotDispatched<Message extends object>(
    type: Class<Message>,
    matcher?: NoInfer<Matcher<Message>>,
  ): void;
  /**
   * Throws unless these handlers, given by class or label, started in this order. Others may come
   * between.
   */
  expectRanInOrder(...handlers: (Class | string)[]): void;
  /** Returns the recording as a Mermaid sequence diagram. */
  toMermaid(): string;
  /** Returns an indented list of the dispatches and their handlers. */
  toString(): string;
  /** Forgets everything recorded so far. Recording continues. */
  clear(): void;
}
