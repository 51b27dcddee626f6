// Finds handlers that are only half moved from @nestjs/cqrs. We do not depend on that package, so
// this file reads the metadata that its decorators record, which is the same in versions 11 and 12.
//
// These checks only warn. An application may use a Mediant message on the old bus on purpose, or
// never send the message, and such an application must keep starting.
import { type Class, Command, type HandlerInfo, type Mediator, Query } from '@mediant/core';
import { isSingleton, type NestProvider } from '../scopes/provider-graph.js';
import { type Candidate, classProvidedBy } from './find-handlers.js';

/** The old decorators of commands and queries. Each stores its message class under `key`. */
const OLD_REQUEST_DECORATORS = [
  { name: '@CommandHandler', key: '__commandHandler__', base: Command },
  { name: '@QueryHandler', key: '__queryHandler__', base: Query },
];

const OLD_DECORATORS = [
  ...OLD_REQUEST_DECORATORS,
  { name: '@EventsHandler', key: '__eventsHandler__' },
  { name: '@Saga', key: '__saga__' },
];

const OLD_BUS_NAMES = ['CommandBus', 'QueryBus', 'EventBus'];

/** Gives a warning for each provider that still has a decorator of @nestjs/cqrs, but should not. */
export function* checkOldDecorators(
  providers: readonly NestProvider[],
  mediator: Mediator,
): Iterable<string> {
  const hasOldBus = providers.some(({ name }) => OLD_BUS_NAMES.includes(name));
  for (const [type, provider] of providersByClass(providers)) {
    const warning =
      checkOldRequestHandler(type, provider, mediator) ??
      (hasOldBus ? undefined : checkLeftWithoutBus(type));
    if (warning) yield warning;
  }
}

/** Gives a warning for each handler that has our class decorator, but still the old method name. */
export function* checkOldMethodNames(
  candidates: readonly Candidate[],
  mediator: Mediator,
): Iterable<string> {
  const callingHandle = new Set(
    mediator
      .describe()
      .filter(callsHandle)
      .map(({ type }) => type),
  );
  for (const [type, provider] of new Map(candidates.map((each) => [each.type, each.provider]))) {
    if (!callingHandle.has(type) || !hasOnly('execute', 'handle', type, provider)) continue;
    yield `${type.name} has "execute", but Mediant calls "handle", so every message to it will fail. Rename the method.`;
  }
}

function checkOldRequestHandler(
  type: Class,
  provider: NestProvider,
  mediator: Mediator,
): string | undefined {
  for (const { name, key, base } of OLD_REQUEST_DECORATORS) {
    const message: Class | undefined = Reflect.getMetadata(key, type);
    if (!message) continue;

    const hasMoved = message.prototype instanceof base;
    if (hasOnly('handle', 'execute', type, provider)) {
      const imports = hasMoved ? name : `${name}, and the base class of ${message.name},`;
      return `${type.name} has "handle", but its ${name} comes from @nestjs/cqrs, which calls "execute". Import ${imports} from @mediant/core.`;
    }
    if (hasMoved && !mediator.describe(message).some(({ stage }) => stage === 'main')) {
      return `${message.name} extends Mediant's ${base.name}, but the ${name} on ${type.name} comes from @nestjs/cqrs, so Mediant has no handler for it. Import ${name} from @mediant/core, and rename "execute" to "handle".`;
    }
  }
  return undefined;
}

function checkLeftWithoutBus(type: Class): string | undefined {
  const decorator = OLD_DECORATORS.find(({ key }) => Reflect.hasMetadata(key, type));
  return (
    decorator &&
    `The ${decorator.name} on ${type.name} comes from @nestjs/cqrs, and no module imports CqrsModule, so it has no effect. Move it to a handler decorator from @mediant/core, or import CqrsModule until you have.`
  );
}

/** The class of each provider, with one provider for each class. */
function providersByClass(providers: readonly NestProvider[]): Map<Class, NestProvider> {
  const byClass = new Map<Class, NestProvider>();
  for (const provider of providers) {
    const type = classProvidedBy(provider);
    if (type) byClass.set(type, provider);
  }
  return byClass;
}

/** Whether a main handler's decorator is on its class. The label of any other names its method. */
function callsHandle({ stage, label, type }: HandlerInfo): boolean {
  return stage === 'main' && label === type?.name;
}

/**
 * Whether a provider has one method and lacks the other. Only a singleton has an instance at
 * start-up, so for any other provider we look at its class.
 */
function hasOnly(present: string, absent: string, type: Class, provider: NestProvider): boolean {
  const methods = Object(isSingleton(provider) ? provider.instance : type.prototype);
  return present in methods && !(absent in methods);
}
