import {
  type Class,
  createMediator,
  type HandlerInfo,
  isHandler,
  MediatorError,
} from '@mediant/core';
import {
  classBuiltBy,
  isSingleton,
  type NestProvider,
  providersNeededBy,
  resolveAlias,
} from '../scopes/provider-graph.js';
import { areEquivalent, NOT_VISIBLY_DIFFERENT, PROVABLY_EQUAL } from './provider-equivalence.js';

export interface FoundHandlers {
  /**
   * For core's `handlers` option. Each is a class or, where several providers of a class all run,
   * an instance.
   */
  readonly sources: object[];
  /** The provider of each class in `sources`. */
  readonly byClass: Map<Class, NestProvider>;
  /**
   * For each source, the handler classes that serve as its tokens, as `AdminsOnly` does in
   * `{ provide: AdminsOnly, useClass: Subclass }`. Core applies their decorators to the source too.
   */
  readonly replaced: Map<object, Class[]>;
  /** The providers that are left out, each with the equivalent one that runs in its place. */
  readonly duplicates: Duplicate[];
  readonly faults: MediatorError[];
}

/** Two equivalent providers of one handler class. Only `used` runs. */
export interface Duplicate {
  readonly type: Class;
  readonly unused: NestProvider;
  readonly used: NestProvider;
}

/**
 * A provider of a handler class, with one token that it is listed under. Aliases can give it
 * several.
 */
export interface Candidate {
  readonly type: Class;
  readonly provider: NestProvider;
  readonly token: unknown;
}

/**
 * Decides which candidates will run. Where several are the same handler, only one of them is kept.
 */
export function findHandlers(all: readonly Candidate[]): FoundHandlers {
  const groups = new Map<Class, Candidate[]>();
  for (const candidate of all) {
    groups.set(candidate.type, [...(groups.get(candidate.type) ?? []), candidate]);
  }

  const found: FoundHandlers = {
    sources: [],
    byClass: new Map(),
    replaced: new Map(),
    duplicates: [],
    faults: [],
  };
  for (const [type, candidates] of groups) {
    const distinct = withoutDuplicates(type, [
      ...new Set(candidates.map(({ provider }) => provider)),
    ]);
    const addSource = (source: object, provider: NestProvider) => {
      const same = candidates.filter((each) => isSameHandler(type, each.provider, provider));
      found.sources.push(source);
      found.replaced.set(
        source,
        [...new Set(same.map(({ token }) => token))].filter(isHandlerClass),
      );
      for (const { provider: unused } of same) {
        if (unused !== provider) found.duplicates.push({ type, unused, used: provider });
      }
    };
    if (distinct.length === 1) {
      const provider = distinct[0] as NestProvider;
      addSource(type, provider);
      found.byClass.set(type, provider);
    } else if (canAllRun(type, distinct)) {
      for (const each of distinct) addSource(each.instance, each);
    } else found.faults.push(conflictingProvidersError(type, distinct));
  }
  return found;
}

/** Picks out the providers that are handlers. */
export function candidatesIn(providers: readonly NestProvider[]): Candidate[] {
  return providers.flatMap((listed) => {
    // An alias is skipped, because its target is listed too. But if the alias's token is a handler
    // class, the target replaces that handler, and so becomes a candidate under that token.
    const provider = listed.isAlias && isHandlerClass(listed.token) ? resolveAlias(listed) : listed;
    const type = provider && !provider.isAlias && handlerClassOf(provider, listed.token);
    return type ? { type, provider, token: listed.token } : [];
  });
}

/**
 * The class whose decorators apply to a provider: the class of its instance if that is a handler,
 * or else its token. Only the token identifies a factory that Nest has not called yet, or a test's
 * mock.
 */
function handlerClassOf(provider: NestProvider, token: unknown): Class | undefined {
  return [classProvidedBy(provider), token].find(isHandlerClass);
}

/** The class of a provider's instances, if it is known at start-up. */
export function classProvidedBy(provider: NestProvider): Class | undefined {
  const type = classBuiltBy(provider) ?? (isSingleton(provider) && classOf(provider.instance));
  return typeof type === 'function' ? (type as Class) : undefined;
}

function classOf(value: unknown): unknown {
  return typeof value === 'object' && value && Object.getPrototypeOf(value)?.constructor;
}

function isHandlerClass(value: unknown): value is Class {
  return typeof value === 'function' && isHandler(value);
}

/**
 * Where several providers are the same handler, keeps the last, which is the one that `app.get`
 * returns.
 */
function withoutDuplicates(type: Class, providers: NestProvider[]): NestProvider[] {
  // Providers of the class itself go last, so that they win over a factory that returns their
  // instance.
  const ranked = providers.toSorted(
    (a, b) => Number(providesClassDirectly(type, a)) - Number(providesClassDirectly(type, b)),
  );
  return ranked.filter(
    (each, index) => !ranked.slice(index + 1).some((later) => isSameHandler(type, each, later)),
  );
}

/**
 * Whether Nest constructs the class or lists it as the token, unlike a value or a factory under
 * another token.
 */
function providesClassDirectly(type: Class, provider: NestProvider): boolean {
  return provider.token === type || !provider.isNotMetatype;
}

/** Whether two providers of a class are interchangeable, so that only one of them should run. */
export function isSameHandler(type: Class, a: NestProvider, b: NestProvider): boolean {
  if (a === b || (isSingleton(a) && isSingleton(b) && a.instance === b.instance)) return true;
  if (seemsToForward(a, b) || seemsToForward(b, a)) return true;
  const isSameFactory = a.isFactory && a.token === b.token && a.metatype === b.metatype;
  if (!isSameFactory && !(providesClassDirectly(type, a) && providesClassDirectly(type, b)))
    return false;
  const hasOnlyPreHandlers = declarationsOf(type).every(({ stage }) => stage === 'pre');
  return areEquivalent(a, b, hasOnlyPreHandlers ? PROVABLY_EQUAL : NOT_VISIBLY_DIFFERENT);
}

/**
 * Core can run several singleton instances of a class, unless they would compete for one command or
 * query.
 */
function canAllRun(type: Class, providers: NestProvider[]): boolean {
  const isExclusive = ({ kind, conditional }: HandlerInfo) =>
    kind && kind !== 'event' && !conditional;
  const areInstances = providers.every(
    (each) => isSingleton(each) && classOf(each.instance) === type,
  );
  return areInstances && !declarationsOf(type).some(isExclusive);
}

/**
 * Core describes a class's handlers only through a mediator, so we create one that never
 * dispatches.
 */
function declarationsOf(type: Class): HandlerInfo[] {
  const container = { register: () => ({ get: () => type }) };
  return createMediator({ handlers: [type], container }).describe();
}

/**
 * Guesses whether a request-scoped or transient factory just returns another provider's instance.
 * Nest has not called it yet, so we assume so if its token is a handler class and it injects that
 * provider.
 */
function seemsToForward(factory: NestProvider, other: NestProvider): boolean {
  const isUnknown = factory.isFactory && !isSingleton(factory) && isHandlerClass(factory.token);
  return isUnknown && providersNeededBy(factory).map(resolveAlias).includes(other);
}

function conflictingProvidersError(type: Class, providers: NestProvider[]): MediatorError {
  const places = providers.map(({ name, host }) => `as ${String(name)} in ${host?.name}`);
  return new MediatorError(
    'DUPLICATE_HANDLER',
    `${type.name} is provided ${places.join(' and ')}, with different settings. Only singletons that handle no command or query can both run. Remove one, or give it a subclass of its own.`,
  );
}
