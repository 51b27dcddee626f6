import {
  type Class,
  type HandlerFactory,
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
import { Bindings, isSingleton, requestFor } from './bindings.js';
import { prepareClass } from './prepare-class.js';
import {
  bindEntry,
  currentResolution,
  RESOLUTION,
  type Resolution,
  resolveEntry,
} from './resolution.js';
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
  #bind!: Bind;

  constructor(container: Container) {
    this.#container = container;
    this.bindings = new Bindings(container);
    shieldDynamicSingletons(this.bindings);
    // Binding through a module is what lets `undo` remove exactly these bindings.
    this.#module = new ContainerModule(({ bind }) => {
      this.#bind = bind;
    });
    container.load(this.#module);
  }

  bindHandler(type: Newable<object>): HandlerFactory {
    const container = this.#container;
    prepareClass(type, () => container.isBound(type) || this.#bind(type).toSelf());
    this.handlers.push(type);
    const entry = bindEntry(this.#bind, type);

    const build = (scope: Resolution['scope']) => resolveEntry(container, entry, scope) as object;
    const isShared = () => this.bindings.matching(requestFor({ token: type })).some(isSingleton);
    return isShared() ? reusingSingleton(container, type, build, isShared) : build;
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

/** Skips the entry once a singleton exists. The container is still asked, so a rebind is noticed. */
function reusingSingleton(
  container: Container,
  type: Newable<object>,
  build: HandlerFactory,
  isShared: () => boolean,
): HandlerFactory {
  let known: object | undefined;
  return (scope) => {
    if (known && peek(container, type) === known) return known;
    const built = build(scope);
    known = built instanceof Promise || !isShared() ? undefined : built;
    return built;
  };
}

function peek(container: Container, type: Newable<object>): unknown {
  try {
    return container.get(type);
  } catch {
    // It was rebound to something that needs a dispatch. Building it properly shows any real error.
    return undefined;
  }
}
