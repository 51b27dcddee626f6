import { isPromise } from '../awaitable.js';
import type { ResolutionScope } from '../contracts/container.js';
import type { IMediator } from '../contracts/mediator.js';
import { MediatorAggregateError, MediatorError } from '../errors.js';
import type { Attempt } from './attempt.js';
import { BaseMediator } from './base-mediator.js';

type MaybeDisposable = Partial<Disposable & AsyncDisposable> | null | undefined;

/**
 * A dependency injection scope: the instances of scoped services that some dispatches share. It is
 * reference counted. Each attempt retains its scope, and the last release disposes the instances.
 */
export class Scope {
  /** The most recent attempt in this scope that is not inside another attempt in this scope. */
  latestOutermost: Attempt | undefined;
  /** The creator of a scope has the first reference. */
  #referenceCount = 1;
  /** Kept in the order they finished building, so that each comes after its dependencies. */
  #instances: Map<unknown, unknown> | undefined;

  constructor(
    /** The values from `scope.provide()` or the container's `currentValues`. */
    public provided?: Map<unknown, unknown>,
    /** For `attempt()` with `newScope`, the scope that this one replaces during the attempt. */
    private readonly outer?: Scope,
  ) {}

  /** The scope that the dispatch began with, before any `newScope` replaced it. */
  get root(): Scope {
    return this.outer?.root ?? this;
  }

  instance<T>(
    key: unknown,
    create: (resolution: ResolutionScope) => T | Promise<T>,
    resolution: ResolutionScope,
  ): T | Promise<T> {
    this.#instances ??= new Map();
    const instances = this.#instances;
    if (this.#referenceCount === 0) {
      throw new MediatorError('SCOPE_CLOSED', 'The scope has ended. Resolve during the dispatch.');
    }
    if (instances.has(key)) return instances.get(key) as T;

    const created = create(resolution);
    const instance = isPromise(created)
      ? cacheWhenResolved(instances, key, created as Promise<T>)
      : created;
    instances.set(key, instance);
    return instance;
  }

  /**
   * Adds a reference and returns this scope. If it has closed, returns a new one with its values.
   */
  retain(): Scope {
    if (this.#referenceCount === 0) return new Scope(this.provided);
    this.#referenceCount++;
    return this;
  }

  /** Removes a reference. It returns a promise only if there is something to dispose. */
  release(): Promise<void> | undefined {
    if (--this.#referenceCount > 0) return undefined;
    this.latestOutermost = undefined;
    if (!this.#instances) return undefined;
    for (const instance of this.#instances.values()) {
      if (instance instanceof Promise || disposerOf(instance)) return dispose(this.#instances);
    }
    return undefined;
  }
}

/**
 * Replaces a cached promise with its instance, at the end of the map. A failure is not cached, so
 * that a retry can build the service again.
 */
function cacheWhenResolved<T>(
  instances: Map<unknown, unknown>,
  key: unknown,
  creating: Promise<T>,
): Promise<T> {
  const settled = Promise.resolve(creating).then(
    (instance) => {
      instances.delete(key);
      instances.set(key, instance);
      return instance;
    },
    (error) => {
      instances.delete(key);
      throw error;
    },
  );
  // If another dependency throws first, the container never awaits this promise.
  settled.catch(() => {});
  return settled;
}

function disposerOf(instance: unknown): (() => unknown) | undefined {
  const disposable = instance as MaybeDisposable;
  return disposable?.[Symbol.asyncDispose] ?? disposable?.[Symbol.dispose];
}

/** Disposes the instances in reverse order, so that each goes before its dependencies. */
async function dispose(instances: Map<unknown, unknown>): Promise<void> {
  const unfinished = [...instances.values()].filter((instance) => instance instanceof Promise);
  if (unfinished.length > 0) await Promise.allSettled(unfinished);

  const errors: unknown[] = [];
  for (const instance of [...new Set(instances.values())].reverse()) {
    try {
      await disposerOf(instance)?.call(instance);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 1) {
    throw new MediatorAggregateError('DISPOSAL_FAILED', 'Several disposers threw:', errors);
  }
  if (errors.length > 0) throw errors[0];
}

/**
 * The `ResolutionScope` in which the container builds a scoped service. The service outlives the
 * attempt that first needed it, so its injected mediator must not stay tied to that attempt.
 */
export class ScopedServiceResolution implements ResolutionScope {
  readonly #builtFor: Attempt;
  #mediator: IMediator | undefined;

  constructor(builtFor: Attempt) {
    this.#builtFor = builtFor;
  }

  get provided(): ResolutionScope['provided'] {
    return this.#builtFor.provided;
  }

  get isNewScope(): boolean {
    return this.#builtFor.isNewScope;
  }

  // This is a getter because containers destructure it.
  get instance(): ResolutionScope['instance'] {
    return (key, create) => this.#builtFor.instance(key, create);
  }

  get mediator(): IMediator {
    const { dispatch, scope } = this.#builtFor;
    const defaultSender = () => likeliestSender(this.#builtFor);
    this.#mediator ??= new BaseMediator(dispatch.dispatcher, { scope, defaultSender });
    return this.#mediator;
  }
}

/**
 * Guesses which attempt is calling a scoped service. It is the newest running attempt of the
 * dispatch that the service was built for or, if that dispatch has ended, of the scope's latest
 * dispatch.
 */
function likeliestSender(builtFor: Attempt): Attempt {
  const { dispatch, scope } = builtFor;
  // We go out to the dispatch's first attempt in this scope, and then in to the newest running one.
  let attempt = builtFor;
  while (attempt.outer?.dispatch === dispatch && attempt.outer.scope === scope) {
    attempt = attempt.outer;
  }
  if (!dispatch.attempt.isRunning && scope.latestOutermost?.acceptsChildren) {
    attempt = scope.latestOutermost;
  }
  while (attempt.latestInner?.isRunning) attempt = attempt.latestInner;
  return attempt;
}
