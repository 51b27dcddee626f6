import {
  type Class,
  type HandlerProvider,
  ICommandMediator,
  IEventMediator,
  IMediator,
  IQueryMediator,
} from '@mediant/core';
import {
  type Bind,
  type BindingConstraints,
  type Container,
  ContainerModule,
  type Newable,
  type ServiceIdentifier,
} from 'inversify';
import { Bindings } from './bindings.js';
import { prepareClass } from './prepare-class.js';
import { Provider } from './provider.js';
import { currentResolution, RESOLUTION, type Resolution, Resolver } from './resolver.js';
import { isForSingleton, shieldDynamicSingletons } from './singletons.js';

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
    shieldDynamicSingletons(this.bindings);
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

  bindMediator(root: IMediator): void {
    const hidesDispatch = (request: BindingConstraints) => {
      // When in doubt a mediator is the root one, which is safe. A scoped service is given, because
      // the start-up check has already refused any singleton that asks for one.
      const asker = request.getAncestor()?.serviceIdentifier as ServiceIdentifier;
      return isForSingleton(this.bindings, request, MEDIATOR_TOKENS.includes(asker));
    };
    this.#bind(RESOLUTION).toConstantValue(undefined).when(hidesDispatch);
    this.#bind(RESOLUTION)
      .toDynamicValue(currentResolution)
      .inRequestScope()
      .when((request) => !hidesDispatch(request));

    for (const token of MEDIATOR_TOKENS) {
      if (this.#container.isCurrentBound(token)) continue;
      this.#bind(token)
        .toResolvedValue(
          (resolution: Resolution | undefined) => resolution?.scope.mediator ?? root,
          [RESOLUTION],
        )
        .inTransientScope();
    }
  }

  undo(): void {
    this.#container.unload(this.#module);
  }
}
