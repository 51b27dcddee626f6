import type { HandlerProvider, ResolutionScope } from '@mediant/core';
import type { ServiceIdentifier } from 'inversify';
import type { ContainerInspector } from './container-inspector.js';
import type { PlanPreparer, PreparedPlan } from './plan-preparer.js';
import { DispatchResolutionContext } from './resolution-context.js';

/**
 * Gives core an instance of one handler class, each time the handler is about to run. It caches the
 * handler's plan, and its instance if that is a singleton, until any binding in the container
 * changes.
 */
export class InversifyHandlerProvider implements HandlerProvider {
  #bindingsVersion = -1;
  #plan!: PreparedPlan;
  #singleton: object | undefined;

  constructor(
    private readonly token: ServiceIdentifier,
    private readonly inspector: ContainerInspector,
    private readonly preparer: PlanPreparer,
  ) {}

  get(scope: ResolutionScope): object | Promise<object> {
    if (this.#bindingsVersion !== this.inspector.bindingsVersion) this.#refresh();
    if (this.#singleton) return this.#singleton;
    const instance = new DispatchResolutionContext(this.preparer, scope).run(this.#plan) as object;
    if (this.#plan.isSingleton && !(instance instanceof Promise)) this.#singleton = instance;
    return instance;
  }

  #refresh(): void {
    this.#plan = this.preparer.prepare(this.token);
    this.#singleton = undefined;
    this.#bindingsVersion = this.inspector.bindingsVersion;
  }
}
