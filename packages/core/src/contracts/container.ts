import type { Class } from '../classes.js';
import type { MediatorError } from '../errors.js';
import type { Target } from '../messages/targets.js';
import type { IMediator, Mediator } from './mediator.js';

/** Extension point: builds handlers for a mediator from a dependency injection container. */
export interface HandlerContainer {
  /** Called at start-up, once for each handler class. */
  register(type: Class): HandlerProvider;
  /**
   * Returns the handler classes that the container replaces with this handler, as a test's override
   * does. Their decorators then apply to each method that the handler has and does not decorate.
   */
  classesReplacedBy?(handler: object): readonly Class[];
  /** Called after every `register`. The errors that it returns join the `ConfigurationError`. */
  check?(startUp: StartUp): Iterable<MediatorError>;
  /** Called by `scope.provide`. Throw to refuse a token that nothing could inject. */
  checkProvided?(token: unknown): void;
  /**
   * Called when the root mediator starts an outermost dispatch. Returns the new scope's `provided`.
   */
  currentValues?(): Map<unknown, unknown> | undefined;
  /**
   * Called before a dispatch rejects, so that a server can tell a bad request from a bad message
   * that a handler sent. It must not throw.
   *
   * @param isFromHandler Whether a handler sent the message. With `ambient`, that includes a message that
   * a handler sent through a scope of its own.
   */
  noteFailure?(error: unknown, message: object, isFromHandler: boolean): void;
  /** The advice that ends a `NO_HANDLER` error, such as `list it in a module`. */
  readonly howToRegister?: string;
}

/** Gives the instances of one handler class. */
export interface HandlerProvider {
  /** Called each time the handler is about to run. */
  get(scope: ResolutionScope): object | Promise<object>;
  /** @deprecated It has no effect: `get` is always called. */
  readonly shared?: object | undefined;
}

/** The dispatch that a container is building a handler or a service for. */
export interface ResolutionScope {
  /** The mediator to inject. It sends messages as children, in the same scope. */
  readonly mediator: IMediator;
  /**
   * Returns the scope's one instance for `key`. `create` makes it on first use, and it is disposed
   * with the scope. The result is a promise while an asynchronous `create` is running. Later
   * dispatches in the scope reuse the instance, so the `mediator` that `create` gets follows them
   * too.
   */
  instance<T>(key: unknown, create: (scope: ResolutionScope) => T | Promise<T>): T | Promise<T>;
  /**
   * The values that `provide` supplied to this scope, by token, or `undefined` if there are none.
   */
  readonly provided: ReadonlyMap<unknown, unknown> | undefined;
  /** Whether the scope was made by `attempt()` with `newScope`. */
  readonly isNewScope?: boolean;
}

/** The argument of {@link HandlerContainer.check}, for a container's own start-up checks. */
export interface StartUp {
  /** The mediator being built. Use it to `describe`, not to dispatch. */
  readonly mediator: Mediator;
  /** Every class in the `handlers` option, handler or not. */
  readonly found: ReadonlySet<Class>;
  /** The handler classes that were found in one of the modules in `handlers`. */
  handlersIn?(module: object): Class[];
  /** The handler classes that this process has loaded, but that are not in `handlers`. */
  unregistered(): Class[];
  /** The unregistered methods that have a standard decorator, which cannot see its class. */
  unregisteredMethods?(): UnregisteredMethod[];
}

/** A decorated method of a class that was loaded but not registered. */
export interface UnregisteredMethod {
  readonly method: PropertyKey;
  /** The decorator's targets. `Object` stands for every message. */
  readonly targets: readonly Target[];
}
