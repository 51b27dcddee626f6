import { type Class, MediatorError, type StartUp } from '@mediant/core';
import { logger } from '../logger.js';
import {
  classBuiltBy,
  isSingleton,
  missingDependenciesOf,
  type NestProvider,
  nonSingletonTreeOf,
  tokenName,
} from '../scopes/provider-graph.js';
import type { Duplicate } from './find-handlers.js';
import { type MediantOptions, OPTIONS } from './options.js';
import { areEquivalent, STILL_ALIKE } from './provider-equivalence.js';

/**
 * A second import of the module would make a second mediator, with observers and subscriptions of
 * its own.
 */
export function* checkImportedOnce(providers: readonly NestProvider[]): Iterable<MediatorError> {
  if (providers.filter(({ token }) => token === OPTIONS).length < 2) return;
  yield new MediatorError(
    'ALREADY_ADDED',
    'MediantModule is imported more than once. It is global, so keep only the import in the root module.',
  );
}

/**
 * Finds handlers whose constructor takes parameters that Nest knows nothing about. A decorator on a
 * method records no metadata for the constructor, and Nest would silently call it with no
 * arguments.
 */
export function* checkInjectable(handlers: Iterable<NestProvider>): Iterable<MediatorError> {
  for (const provider of handlers) {
    const type = classBuiltBy(provider);
    if (!type || type.length === 0 || Reflect.getMetadataKeys(type).length > 0) continue;
    yield new MediatorError(
      'MISSING_INJECT',
      `Nest cannot tell what the constructor of ${type.name} takes. Add @Injectable() to the class or, without emitDecoratorMetadata, @Inject to each parameter.`,
    );
  }
}

/**
 * Finds the missing dependencies of request-scoped and transient providers. Nest checks those of
 * singletons.
 */
export function* checkDependencies(handlers: Iterable<NestProvider>): Iterable<MediatorError> {
  for (const provider of new Set([...handlers].flatMap(nonSingletonTreeOf))) {
    for (const token of missingDependenciesOf(provider)) {
      yield new MediatorError(
        'UNBOUND_DEPENDENCY',
        `${tokenName(provider.name)} needs "${tokenName(token)}", which ${provider.host?.name} cannot see. Provide it there, or import a module that exports it.`,
      );
    }
  }
}

export function* checkFollowRequests(option: unknown): Iterable<MediatorError> {
  if (option === 'http' || option === 'all' || option === false) return;
  yield new MediatorError('INVALID_OPTION', '"followRequests" must be "http", "all" or false.');
}

export function usesGraphQl(providers: readonly NestProvider[]): boolean {
  return providers.some(({ token }) => token === 'GqlModuleOptions');
}

export const GRAPHQL_WARNING =
  "This application has GraphQL and request-scoped handlers. In a resolver they get the HTTP request as REQUEST, and so does a tenant strategy, where Nest gives the GraphQL context. Pass followRequests: 'all' to MediantModule.forRoot().";

/**
 * Finds handler classes that were loaded but that no module provides. By default this only warns,
 * because a test or a worker may load the files of Nest modules that it does not import.
 */
export function checkUnregistered(
  startUp: StartUp,
  policy: MediantOptions['unregistered'],
): MediatorError[] {
  if (policy === 'ignore') return [];
  const faults = startUp.unregistered().map(({ name }) => unregisteredError(name));
  if (policy === 'fail') return faults;
  if (policy !== 'warn') {
    return [
      new MediatorError('INVALID_OPTION', '"unregistered" must be "warn", "fail" or "ignore".'),
    ];
  }
  for (const { message } of faults) logger.warn(message);
  return [];
}

function unregisteredError(name: string): MediatorError {
  return new MediatorError(
    'UNREGISTERED_HANDLER',
    `${name} is a handler but no provider, so it will never run. List it in the "providers" of a module. If a request-scoped or transient factory makes it, use the class as that factory's token.`,
  );
}

/**
 * When several modules provide equivalent handlers, only one of them runs. The modules may still
 * configure their instances differently afterwards, as in `onModuleInit`. This gives a warning for
 * each such case.
 */
export function* checkDuplicates(duplicates: readonly Duplicate[]): Iterable<string> {
  for (const { type, unused, used } of duplicates) {
    if (!isSingleton(unused) || areEquivalent(unused, used, STILL_ALIKE)) continue;
    yield `${type.name} is provided by ${unused.host?.name} and by ${used.host?.name}, and only the second runs. But the two instances, or their dependencies, now hold different data. List it in one module, or inject the settings that differ.`;
  }
}

export function lateHandlerError(type: Class, { host }: NestProvider): MediatorError {
  return new MediatorError(
    'UNREGISTERED_HANDLER',
    `${type.name} is a handler in ${host?.name}, which was loaded lazily, so it will never run. Handlers are found at start-up: list it in a module that is imported then.`,
  );
}
