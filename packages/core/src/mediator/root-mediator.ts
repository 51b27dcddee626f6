import { type Class, describeValue, isClass, nameOf } from '../classes.js';
import type { HandlerInfo, HandlerOptions, Targets } from '../contracts/handlers.js';
import type {
  Mediator,
  MediatorObserver,
  MediatorScope,
  Subscription,
} from '../contracts/mediator.js';
import { BaseMediator } from '../dispatch/base-mediator.js';
import type { Dispatcher } from '../dispatch/dispatcher.js';
import { Scope } from '../dispatch/scope.js';
import { subscription } from '../dispatch/subscription.js';
import { invalidOption, MediatorError } from '../errors.js';
import { type Declaration, declarationsOf } from '../handlers/declarations.js';
import { invalidTarget } from '../messages/markers.js';
import { type HandlerOwner, ownerOf, providerOf } from '../registry/registration.js';

/** The mediator that `createMediator` returns. Its methods are documented on `Mediator`. */
export class RootMediator extends BaseMediator implements Mediator {
  subscribe(
    target: Targets,
    handle: (event: never, context: never) => unknown,
    options: HandlerOptions<never> = {},
  ): Subscription {
    if (typeof handle !== 'function') throw invalidOption('handler', 'a function');
    const instance = { handle };
    return this.#register(
      { source: instance, type: undefined, label: nameOf(handle), provider: providerOf(instance) },
      [
        {
          stage: 'main',
          kind: 'event',
          method: 'handle',
          targets: [target].flat(),
          options: options as HandlerOptions,
        },
      ],
    );
  }

  attach(instance: object): Subscription {
    const isInstance = typeof instance === 'object' && instance !== null;
    const owner = isInstance ? ownerOf(instance, this.dispatcher.container) : undefined;
    const declarations = owner ? declarationsOf(owner.type as Class) : [];
    if (!owner || declarations.length === 0 || declarations.some(({ kind }) => kind !== 'event')) {
      throw new MediatorError(
        'INVALID_HANDLER',
        `attach() was given ${describeValue(instance)}. Pass an instance whose handlers are all @EventHandlers.`,
      );
    }
    return this.#register(owner, declarations);
  }

  createScope(): MediatorScope {
    return new ScopeMediator(this.dispatcher);
  }

  describe(messageType?: Class): HandlerInfo[] {
    if (messageType === undefined) return this.dispatcher.registry.all();
    if (!isClass(messageType)) throw invalidTarget('describe()', messageType, 'a message class');
    const { pre, behavior, main, post, error } = this.dispatcher.registry.buildPlan(
      messageType.prototype,
    );
    return [...pre, ...behavior, ...main, ...post, ...error].map((step) => step.handler);
  }

  observe(observer: MediatorObserver): Subscription {
    const { dispatcher } = this;
    dispatcher.observers = [...dispatcher.observers, observer];
    return subscription(() => {
      dispatcher.observers = dispatcher.observers.filter((other) => other !== observer);
    });
  }

  /** Registers all the declarations or, if one is invalid, none of them. */
  #register(owner: HandlerOwner, declarations: readonly Declaration[]): Subscription {
    const { registry } = this.dispatcher;
    const errors: MediatorError[] = [];
    const added = registry.add(owner, declarations, errors);
    if (errors.length === 0) return subscription(() => registry.remove(added));
    registry.remove(added);
    throw errors[0];
  }
}

/** The result of `createScope()`. It keeps its scope open until it is disposed. */
class ScopeMediator extends BaseMediator implements MediatorScope {
  readonly #scope: Scope;
  #disposal: Promise<void> | undefined;

  constructor(dispatcher: Dispatcher) {
    const scope = new Scope();
    super(dispatcher, { scope });
    this.#scope = scope;
  }

  provide(token: unknown, value: unknown): this {
    this.dispatcher.container.checkProvided?.(token);
    this.#scope.provided ??= new Map();
    this.#scope.provided.set(token, value);
    return this;
  }

  dispose(): Promise<void> {
    this.#disposal ??= Promise.resolve(this.#scope.release());
    return this.#disposal;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.dispose();
  }
}
