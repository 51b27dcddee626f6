// This package runs Mediant on an Inversify container. `addMediator` takes three steps, each with a
// folder: `discovery` imports the files that hold handlers, `injection` binds the handlers and
// later builds them for each dispatch, and `checks` reports wiring faults before the first
// dispatch. bind-scoped.ts adds the lifetime that Inversify lacks: one instance for each of
// Mediant's scopes.
import { AsyncLocalStorage } from 'node:async_hooks';
import {
  type Class,
  ConfigurationError,
  createMediator,
  IMediator,
  type Mediator,
  MediatorError,
  type MediatorOptions,
} from '@mediant/core';
import type { Container, Newable } from 'inversify';
import { checkWiring } from './checks/start-up-checks.js';
import { loadSources } from './discovery/load-sources.js';
import { MediatorBindings } from './injection/mediator-bindings.js';
import { assertTokenIsScoped } from './injection/scoped-service.js';

/** Options for {@link addMediator}. */
export interface AddMediatorOptions extends Omit<MediatorOptions, 'container' | 'ambient'> {
  /**
   * Globs of the files to import. Every handler class that those files export is registered. A glob
   * that starts with `!` excludes files.
   */
  readonly discover?: string | readonly string[] | undefined;
  /** The folder that the globs start from. The default is the working directory. */
  readonly root?: string | URL | undefined;
  /**
   * Tracks the running dispatch with `AsyncLocalStorage`. A message that a singleton sends while a
   * handler is calling it then shares that handler's scope and correlation id. It is off by
   * default.
   */
  readonly ambient?: boolean | undefined;
  /** Discovered commands and queries that are meant to have no handler in this process. */
  readonly allowUnhandled?: readonly Class[] | undefined;
}

/**
 * Creates a mediator whose handlers are built by an Inversify container. It finds the handlers,
 * binds them and the mediator tokens, and checks the wiring. Bind the handlers' dependencies first.
 *
 * @throws {ConfigurationError} with every wiring fault. The bindings that this call added are then
 * removed, so it can be called again.
 *
 * @example
 * ```ts
 * const container = new Container();
 * container.bind(Orders).toSelf().inSingletonScope();
 *
 * const mediator = await addMediator(container, {
 *   discover: 'features/*.js',
 *   root: import.meta.dirname,
 * });
 * await mediator.send(new PlaceOrder('mug'));
 * ```
 */
export async function addMediator(
  container: Container,
  options: AddMediatorOptions = {},
): Promise<Mediator> {
  const { discover = [], root, handlers, ambient, allowUnhandled = [], ...coreOptions } = options;
  const loaded = await loadSources({ globs: [discover].flat(), root, handlers });
  if (container.isCurrentBound(IMediator)) throw new ConfigurationError([alreadyAddedError()]);

  const bindings = new MediatorBindings(container);
  try {
    return createMediator({
      ...coreOptions,
      handlers: loaded.sources,
      ambient: ambient ? new AsyncLocalStorage() : undefined,
      container: {
        register: (type) => bindings.bindHandler(type as Newable<object>),
        checkProvided: (token) => assertTokenIsScoped(bindings.inspector, token),
        check(startUp) {
          // Handlers may inject the mediator, so its tokens must be bound before the checks run.
          bindings.bindMediator(startUp.mediator);
          return checkWiring(startUp, { loaded, bindings, allowUnhandled });
        },
      },
    });
  } catch (error) {
    bindings.unbindAll();
    throw error;
  }
}

function alreadyAddedError(): MediatorError {
  return new MediatorError(
    'ALREADY_ADDED',
    'This container already has an IMediator. Call addMediator once with all the handlers, or use a child container.',
  );
}
