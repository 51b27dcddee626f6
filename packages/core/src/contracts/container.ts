import type { Class } from '../classes.js';
import type { MediatorError } from '../errors.js';
import type { Target } from '../messages/lineage.js';
import type { Mediator } from './mediator.js';
import type { IMediator } from './tokens.js';

/** Extension point: builds handlers for a mediator from a dependency injection container. */
export interface HandlerContainer {
  /** Called at start-up, once for each handler class. */
  register(type: Class): HandlerProvider;
  /**
   * The handler classes that one of the `handlers` is provided in place of. Their decorators then
   * apply to it too, for each method that it has and does not decorate itself.
   */
  classesReplacedBy?(handler: object): readonly Class[];
  /** Called after every `register`. The faults it returns are reported with the mediator's own. */
  check?(startUp: StartUp): Iterable<MediatorError>;
  /** Called by `scope.provide`. Throw to refuse a token that nothing could inject. */
  checkProvided?(token: unknown): void;
  /** Called as an outermost dispatch of the root mediator starts. It gives its scope's `provided`. */
  currentValues?(): Map<unknown, unknown> | undefined;
  /**
   * Called before a dispatch rejects, to let a server tell whose fault that is. It must not throw.
   * @param isChild Whether a handler sent the message. With `ambient`, that includes a message that
   * a handler sent through a scope of its own.
   */
  noteFailure?(error: unknown, message: object, isChild: boolean): void;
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

/** What a container sees of the dispatch that it is building for. */
export interface ResolutionScope {
  /** The mediator to inject. It dispatches as a child, in the same scope. */
  readonly mediator: IMediator;
  /**
   * The scope's one instance for `key`, made by `create` on first use and disposed with the scope.
   * It is a promise while an asynchronous `create` is under way. The mediator of the scope given to
   * `create` goes on to join later dispatches, as the instance does.
   */
  instance<T>(key: unknown, create: (scope: ResolutionScope) => T | Promise<T>): T | Promise<T>;
  /** What `provide` supplied to this scope by token, or `undefined` if it supplied nothing. */
  readonly provided: ReadonlyMap<unknown, unknown> | undefined;
  /** Whether it was made by `attempt()` with `newScope`. */
  readonly isNewScope?: boolean;
}

/** What a container needs for checks of its own. */
export interface StartUp {
  /** The mediator being built. Use it to `describe`, not to dispatch. */
  readonly mediator: Mediator;
  /** Every class in the `handlers` option, handler or not. */
  readonly found: ReadonlySet<Class>;
  /** The handler classes that one of the modules in `handlers` gave. */
  handlersIn?(module: object): Class[];
  /** Handler classes that this process has loaded but that were not among them. */
  unregistered(): Class[];
  /** The same for methods with a standard decorator, whose class cannot be known. */
  unregisteredMethods?(): UnregisteredMethod[];
}

/** A decorated method of a class that was loaded but not registered. */
export interface UnregisteredMethod {
  readonly method: PropertyKey;
  /** What the decorator was given. `Object` stands for every message. */
  readonly targets: readonly Target[];
}
