// This folder binds handlers and builds them for a dispatch. A child container costs far more than
// a dispatch, so scopes do without one. We run Inversify's cached plans directly instead, which
// also avoids the promise that `getAsync` always costs. To build a handler:
//
// 1. Core calls the `InversifyHandlerProvider` that `MediatorBindings` made for it at start-up.
// 2. `PlanPreparer` gets Inversify's plan through `ContainerInspector`, and builds its singletons.
// 3. `DispatchResolutionContext` runs the plan, and carries the dispatch's scope to every binding.
// 4. `ScopeCache` takes the instances of scoped bindings from that scope.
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
import { bindAsInjectable } from './class-metadata.js';
import { ContainerInspector } from './container-inspector.js';
import { InversifyHandlerProvider } from './handler-provider.js';
import { PlanPreparer } from './plan-preparer.js';
import { scopeOf } from './resolution-context.js';

const MEDIATOR_TOKENS: readonly ServiceIdentifier[] = [
  IMediator,
  ICommandMediator,
  IQueryMediator,
  IEventMediator,
];

/** The bindings that one `addMediator` call adds to a container. */
export class MediatorBindings {
  readonly inspector: ContainerInspector;
  readonly handlerClasses: Class[] = [];
  readonly #container: Container;
  readonly #module: ContainerModule;
  readonly #preparer: PlanPreparer;
  #bind!: Bind;

  constructor(container: Container) {
    this.#container = container;
    this.inspector = new ContainerInspector(container);
    this.#preparer = new PlanPreparer(container, this.inspector);
    // We bind through a module so that `unbindAll` can remove exactly these bindings.
    this.#module = new ContainerModule(({ bind }) => {
      this.#bind = bind;
    });
    container.load(this.#module);
  }

  /** Binds a handler class to itself, unless the user has bound it already. */
  bindHandler(type: Newable<object>): HandlerProvider {
    bindAsInjectable(type, () => this.#container.isBound(type) || this.#bind(type).toSelf());
    this.handlerClasses.push(type);
    return new InversifyHandlerProvider(type, this.inspector, this.#preparer);
  }

  /**
   * `Mediator` always gives the root mediator. The other tokens give the mediator of the dispatch
   * that is being resolved for, so that an injected mediator sends children of that dispatch.
   * Outside a dispatch they give the root too. A token that the user has bound is left alone.
   */
  bindMediator(root: Mediator): void {
    if (!this.#container.isCurrentBound(Mediator)) this.#bind(Mediator).toConstantValue(root);
    for (const token of MEDIATOR_TOKENS) {
      if (this.#container.isCurrentBound(token)) continue;
      this.#bind(token)
        .toDynamicValue((context) => scopeOf(context)?.mediator ?? root)
        .inTransientScope();
    }
  }

  unbindAll(): void {
    this.#container.unload(this.#module);
  }
}
