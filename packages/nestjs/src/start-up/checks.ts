import { type Class, MediatorError, type StartUp } from '@mediant/core';
import { logger } from '../logger.js';
import { missingFrom, scopedTreeOf } from '../scopes/dependencies.js';
import {
  classBuiltBy,
  isSingleton,
  type NestProvider,
  tokenName,
} from '../scopes/nest-provider.js';
import { areEquivalent, STILL_ALIKE } from './equivalence.js';
import type { Repeat } from './find-handlers.js';
import { type MediantOptions, OPTIONS } from './options.js';

/** A second import would be a second mediator, with observers and subscriptions of its own. */
export function* checkImportedOnce(providers: readonly NestProvider[]): Iterable<MediatorError> {
  if (providers.filter(({ token }) => token === OPTIONS).length < 2) return;
  yield new MediatorError(
    'ALREADY_ADDED',
    'MediantModule is imported more than once. It is global, so keep only the import in the root module.',
  );
}

/** Decorated methods record nothing about the constructor, which Nest then calls with no arguments. */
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

/** Nest has checked the singletons. */
export function* checkDependencies(handlers: Iterable<NestProvider>): Iterable<MediatorError> {
  for (const provider of new Set([...handlers].flatMap(scopedTreeOf))) {
    for (const token of missingFrom(provider)) {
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

/** Only a warning by default, because a test or a worker may load more modules than it imports. */
export function checkUnregistered(
  startUp: StartUp,
  policy: MediantOptions['unregistered'],
): MediatorError[] {
  if (policy === 'ignore') return [];
  const faults = startUp.unregistered().map(({ name }) => unregistered(name));
  if (policy === 'fail') return faults;
  if (policy !== 'warn') {
    return [
      new MediatorError('INVALID_OPTION', '"unregistered" must be "warn", "fail" or "ignore".'),
    ];
  }
  for (const { message } of faults) logger.warn(message);
  return [];
}

function unregistered(name: string): MediatorError {
  return new MediatorError(
    'UNREGISTERED_HANDLER',
    `${name} is a handler but no provider, so it will never run. List it in the "providers" of a module. If a request-scoped or transient factory makes it, use the class as that factory's token.`,
  );
}

/** Modules that build a handler in the same way may still set it up differently, as in `onModuleInit`. */
export function* checkRepeats(repeats: readonly Repeat[]): Iterable<string> {
  for (const { type, unused, used } of repeats) {
    if (!isSingleton(unused) || areEquivalent(unused, used, STILL_ALIKE)) continue;
    yield `${type.name} is provided by ${unused.host?.name} and by ${used.host?.name}, and only the second runs. But the two instances, or their dependencies, now hold different data. List it in one module, or inject the settings that differ.`;
  }
}

export function loadedTooLate(type: Class, { host }: NestProvider): MediatorError {
  return new MediatorError(
    'UNREGISTERED_HANDLER',
    `${type.name} is a handler in ${host?.name}, which was loaded lazily, so it will never run. Handlers are found at start-up: list it in a module that is imported then.`,
  );
}
