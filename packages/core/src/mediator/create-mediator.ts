import { type Class, nameOf } from '../classes.js';
import type { Mediator } from '../contracts/mediator.js';
import type { MediatorOptions } from '../dispatch/options.js';
import { start } from '../dispatch/pipeline.js';
import { Runtime } from '../dispatch/runtime.js';
import { faultInLimit, faultInSettings } from '../dispatch/setting-checks.js';
import { ConfigurationError, MediatorError, messageOf } from '../errors.js';
import { declarationsInPlaceOf, isHandler } from '../handlers/declarations.js';
import { ownerOf } from '../registry/owners.js';
import { collectSources } from '../registry/sources.js';
import { unregisteredClasses, unregisteredMethods } from '../registry/unregistered.js';
import { RootMediator } from './root-mediator.js';

/**
 * Builds a mediator.
 *
 * @throws {ConfigurationError} with every fault that it finds.
 */
export function createMediator(options: MediatorOptions = {}): Mediator {
  const runtime = new Runtime(options, start);
  const mediator = new RootMediator(runtime);
  const { container } = runtime;
  const faults = [
    faultInSettings(runtime.events),
    faultInLimit('maxDepth', runtime.maxDepth),
  ].filter((fault) => fault !== undefined);

  const { handlers, found } = collectSources(options.handlers ?? [], faults);
  for (const source of handlers) {
    try {
      const owner = ownerOf(source, container);
      const replaced = container.classesReplacedBy?.(source) ?? [];
      runtime.registry.add(owner, declarationsInPlaceOf(replaced, owner.type as Class), faults);
    } catch (error) {
      faults.push(error instanceof MediatorError ? error : cannotBuild(source as Class, error));
    }
  }

  const startUp = {
    mediator,
    found,
    handlersIn: (module: object) => [...collectSources(module, []).found].filter(isHandler),
    unregistered: () => unregisteredClasses(found),
    unregisteredMethods: () => unregisteredMethods(found),
  };
  faults.push(...(container.check?.(startUp) ?? []));
  if (faults.length > 0) throw new ConfigurationError(faults);
  return mediator;
}

function cannotBuild(type: Class, cause: unknown): MediatorError {
  return new MediatorError(
    'INVALID_HANDLER',
    `${nameOf(type)} could not be built: ${messageOf(cause)}`,
    { cause },
  );
}
