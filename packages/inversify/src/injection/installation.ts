import {
  type Class,
  type HandlerProvider,
  ICommandMediator,
  IEventMediator,
  IMediator,
  IQueryMediator,
  Mediator,
} from '@mediant/core';
import {
  type Bind,
  type Container,
  ContainerModule,
  type Newable,
  type ServiceIdentifier,
} from 'inversify';
import { Bindings } from './bindings.js';
import { prepareClass } from './prepare-class.js';
import { Provider } from './provider.js';
import { scopeOf } from './resolution.js';
import { Resolver } from './resolver.js';

const MEDIATOR_TOKENS: readonly ServiceIdentifier[] = [
  IMediator,
  ICommandMediator,
  IQueryMediator,
  IEventMediator,
];

/** The bindings that one `addMediator` call adds to a container. */
export class Installation {
  readonly bindings: Bindings;
  readonly handlers: Class[] = [];
  readonly #container: Container;
  readonly #module: ContainerModule;
  readonly #resolver: Resolver;
  #bind!: Bind;

  constructor(container: Container) {
    this.#container = container;
    this.bindings = new Bindings(container);
    this.#resolver = new Resolver(container, this.bindings);
    // Binding through a module is what lets `undo` remove exactly these bindings.
    this.#module = new ContainerModule(({ bind }) => {
      this.#bind = bind;
    });
    container.load(this.#module);
  }

  bindHandler(type: Newable<object>): HandlerProvider {
    prepareClass(type, () => this.#container.isBound(type) || this.#bind(type).toSelf());
    this.handlers.push(type);
    return new Provider(type, this.bindings, this.#resolver);
  }

  bindMediator(root: Mediator): void {
    if (!this.#container.isCurrentBound(Mediator)) this.#bind(Mediator).toConstantValue(root);
    for (const token of MEDIATOR_TOKENS) {
      if (this.#container.isCurrentBound(token)) continue;
      this.#bind(token)
        .toDynamicValue((context) => scopeOf(context)?.mediator ?? root)
        .inTransientScope();
    }
  }

  undo(): void {
    this.#container.unload(this.#module);
  }
}
