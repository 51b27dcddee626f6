// This folder builds the object that an application holds. `createMediator` registers and checks
// the handlers, and returns the `RootMediator` of root-mediator.ts, which hands messages to a
// `Dispatcher`.
import { type Class, nameOf } from '../classes.js';
import type { Mediator } from '../contracts/mediator.js';
import { Dispatcher } from '../dispatch/dispatcher.js';
import {
  type MediatorOptions,
  validateDeferredEvents,
  validateLimit,
  validateSettings,
} from '../dispatch/settings.js';
import { ConfigurationError, MediatorError, messageOf } from '../errors.js';
import { declarationsWithReplaced, isHandler } from '../handlers/declarations.js';
import { ownerOf } from '../registry/registration.js';
import { collectSources } from '../registry/sources.js';
import { unregisteredClasses, unregisteredMethods } from '../registry/unregistered.js';
import { RootMediator } from './root-mediator.js';

/**
 * Builds a mediator from decorated handler classes or their instances.
 *
 * @throws {ConfigurationError} with every problem that it finds in the handlers and the options.
 *
 * @example
 * ```ts
 * const mediator = createMediator({ handlers: [PlaceOrderHandler, SendReceipt] });
 * const orderId = await mediator.send(new PlaceOrder('book'));
 * ```
 */
export function createMediator(options: MediatorOptions = {}): Mediator {
  const dispatcher = new Dispatcher(options);
  const mediator = new RootMediator(dispatcher);
  const { container } = dispatcher;
  const errors = [
    validateSettings(dispatcher.eventPolicy),
    validateDeferredEvents(options.deferredEvents),
    validateLimit('maxDepth', dispatcher.maxDepth),
  ].filter((error) => error !== undefined);

  const { handlers, found } = collectSources(options.handlers ?? [], errors);
  for (const source of handlers) {
    try {
      const owner = ownerOf(source, container);
      const replaced = container.classesReplacedBy?.(source) ?? [];
      dispatcher.registry.add(
        owner,
        declarationsWithReplaced(replaced, owner.type as Class),
        errors,
      );
    } catch (error) {
      errors.push(
        error instanceof MediatorError ? error : cannotBuildError(source as Class, error),
      );
    }
  }

  const startUp = {
    mediator,
    found,
    handlersIn: (module: object) => [...collectSources(module, []).found].filter(isHandler),
    unregistered: () => unregisteredClasses(found),
    unregisteredMethods: () => unregisteredMethods(found),
  };
  errors.push(...(container.check?.(startUp) ?? []));
  if (errors.length > 0) throw new ConfigurationError(errors);
  return mediator;
}

function cannotBuildError(type: Class, cause: unknown): MediatorError {
  return new MediatorError(
    'INVALID_HANDLER',
    `${nameOf(type)} could not be built: ${messageOf(cause)}`,
    { cause },
  );
}
