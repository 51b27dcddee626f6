import { Dispatcher } from '../dispatch/dispatcher.js';
import type { Runtime } from '../dispatch/runtime.js';
import { Scope } from '../dispatch/scope.js';
import type { MediatorScope } from './mediator.js';

export class ScopeMediator extends Dispatcher implements MediatorScope {
  readonly #scope: Scope;
  #disposal: Promise<void> | undefined;

  constructor(runtime: Runtime) {
    const scope = new Scope();
    super(runtime, scope);
    this.#scope = scope;
    scope.hold();
  }

  provide(token: unknown, value: unknown): this {
    this.runtime.container.checkProvided?.(token);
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
