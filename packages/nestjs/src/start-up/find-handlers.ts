import {
  type Class,
  createMediator,
  type HandlerInfo,
  isHandler,
  MediatorError,
} from '@mediant/core';
import { providersNeededBy, targetOf } from '../scopes/dependencies.js';
import { classBuiltBy, isSingleton, type NestProvider } from '../scopes/nest-provider.js';
import { areEquivalent, NOT_VISIBLY_DIFFERENT, PROVABLY_EQUAL } from './equivalence.js';

export interface FoundHandlers {
  /** For core's `handlers` option: classes, and the instances of a class that has several. */
  readonly sources: object[];
  /** The provider of each class in `sources`. */
  readonly byClass: Map<Class, NestProvider>;
  /** For each of `sources`, the handler classes whose tokens it is provided under. */
  readonly replaced: Map<object, Class[]>;
  /** The providers that are left out, each with the equivalent one that runs in its place. */
  readonly repeats: Repeat[];
  readonly faults: MediatorError[];
}

export interface Repeat {
  readonly type: Class;
  readonly unused: NestProvider;
  readonly used: NestProvider;
}

/** A provider that is a handler, under one of its tokens. */
export interface Candidate {
  readonly type: Class;
  readonly provider: NestProvider;
  readonly token: unknown;
}

/** Picks the handlers that will run out of all the application's candidates, each once. */
export function findHandlers(all: readonly Candidate[]): FoundHandlers {
  const groups = new Map<Class, Candidate[]>();
  for (const candidate of all) {
    groups.set(candidate.type, [...(groups.get(candidate.type) ?? []), candidate]);
  }

  const found: FoundHandlers = {
    sources: [],
    byClass: new Map(),
    replaced: new Map(),
    repeats: [],
    faults: [],
  };
  for (const [type, candidates] of groups) {
    const distinct = withoutRepeats(type, [...new Set(candidates.map(({ provider }) => provider))]);
    const add = (source: object, provider: NestProvider) => {
      const same = candidates.filter((each) => areOneHandler(type, each.provider, provider));
      found.sources.push(source);
      found.replaced.set(
        source,
        [...new Set(same.map(({ token }) => token))].filter(isHandlerClass),
      );
      for (const { provider: unused } of same) {
        if (unused !== provider) found.repeats.push({ type, unused, used: provider });
      }
    };
    if (distinct.length === 1) {
      add(type, distinct[0] as NestProvider);
      found.byClass.set(type, distinct[0] as NestProvider);
    } else if (canAllRun(type, distinct)) {
      for (const each of distinct) add(each.instance, each);
    } else found.faults.push(providedInSeveralWays(type, distinct));
  }
  return found;
}

export function candidatesIn(providers: readonly NestProvider[]): Candidate[] {
  return providers.flatMap((listed) => {
    // An alias adds nothing, unless its own token is a handler class.
    const provider = listed.isAlias && isHandlerClass(listed.token) ? targetOf(listed) : listed;
    const type = provider && !provider.isAlias && handlerClassOf(provider, listed.token);
    return type ? { type, provider, token: listed.token } : [];
  });
}

/**
 * The class whose decorators count: that of what is provided, or else the token. The token is all
 * that is known of a factory that has not been called, and of a test's stand-in.
 */
function handlerClassOf(provider: NestProvider, token: unknown): Class | undefined {
  const provided = classBuiltBy(provider) ?? (isSingleton(provider) && classOf(provider.instance));
  return [provided, token].find(isHandlerClass);
}

function classOf(value: unknown): unknown {
  return typeof value === 'object' && value && Object.getPrototypeOf(value)?.constructor;
}

function isHandlerClass(value: unknown): value is Class {
  return typeof value === 'function' && isHandler(value);
}

/** Of providers that are one handler, keeps the last, as `app.get` does. */
function withoutRepeats(type: Class, providers: NestProvider[]): NestProvider[] {
  // A factory that passes on another provider's instance gives way to that provider.
  const ranked = providers.toSorted(
    (a, b) => +isTheClassItself(type, a) - +isTheClassItself(type, b),
  );
  return ranked.filter(
    (each, index) => !ranked.slice(index + 1).some((later) => areOneHandler(type, each, later)),
  );
}

/** Whether a provider is the class as such, and not a value or a factory with a token of its own. */
function isTheClassItself(type: Class, provider: NestProvider): boolean {
  return provider.token === type || !provider.isNotMetatype;
}

export function areOneHandler(type: Class, a: NestProvider, b: NestProvider): boolean {
  if (a === b || (isSingleton(a) && isSingleton(b) && a.instance === b.instance)) return true;
  if (passesOn(a, b) || passesOn(b, a)) return true;
  const isSameFactory = a.isFactory && a.token === b.token && a.metatype === b.metatype;
  if (!isSameFactory && !(isTheClassItself(type, a) && isTheClassItself(type, b))) return false;
  const isGuard = declarationsOf(type).every(({ stage }) => stage === 'pre');
  return areEquivalent(a, b, isGuard ? PROVABLY_EQUAL : NOT_VISIBLY_DIFFERENT);
}

/** Core can run several instances of a class, unless they would all handle one command or query. */
function canAllRun(type: Class, providers: NestProvider[]): boolean {
  const isExclusive = ({ kind, conditional }: HandlerInfo) =>
    kind && kind !== 'event' && !conditional;
  const areInstances = providers.every(
    (each) => isSingleton(each) && classOf(each.instance) === type,
  );
  return areInstances && !declarationsOf(type).some(isExclusive);
}

/** Core tells a class's declarations only through a mediator, so this makes one that never runs. */
function declarationsOf(type: Class): HandlerInfo[] {
  const container = { register: () => ({ get: () => type }) };
  return createMediator({ handlers: [type], container }).describe();
}

/** What a request-scoped factory returns is not known yet. Its token and what it injects suggest it. */
function passesOn(factory: NestProvider, other: NestProvider): boolean {
  const isUnknown = factory.isFactory && !isSingleton(factory) && isHandlerClass(factory.token);
  return isUnknown && providersNeededBy(factory).map(targetOf).includes(other);
}

function providedInSeveralWays(type: Class, providers: NestProvider[]): MediatorError {
  const places = providers.map(({ name, host }) => `as ${String(name)} in ${host?.name}`);
  return new MediatorError(
    'DUPLICATE_HANDLER',
    `${type.name} is provided ${places.join(' and ')}, with different settings. Only singletons that handle no command or query can both run. Remove one, or give it a subclass of its own.`,
  );
}
