// This folder creates the mediator. Handlers inject the mediator, and the mediator is made from the
// handlers, so Nest injects a `LazyMediator` that forwards to the real one. `MediatorFactory`
// creates the real one on first use, once `ReadinessProbe` says that Nest has built every provider.
//
// find-handlers.ts picks the handlers out of the providers, and uses provider-equivalence.ts when
// several modules list the same one. checks.ts looks for wiring faults, and nestjs-cqrs-checks.ts
// for handlers that are half moved from @nestjs/cqrs. `HookInstaller` installs the hooks that must
// be in place before any of this happens.
import { ConfigurationError, createMediator, type Mediator, MediatorError } from '@mediant/core';
import { Inject } from '@nestjs/common';
import { DiscoveryService, ModuleRef } from '@nestjs/core';
import { logger } from '../logger.js';
import { RequestFollower } from '../requests/request-follower.js';
import { createHandlerProvider } from '../scopes/handler-provider.js';
import { isSingleton, type NestProvider } from '../scopes/provider-graph.js';
import { assertTokenIsRequest, ScopeContexts } from '../scopes/scope-contexts.js';
import { addGraphQlExtensions, recordIfServerFault } from '../validation/bad-requests.js';
import {
  checkDependencies,
  checkDuplicates,
  checkFollowRequests,
  checkImportedOnce,
  checkInjectable,
  checkUnregistered,
  GRAPHQL_WARNING,
  lateHandlerError,
  usesGraphQl,
} from './checks.js';
import {
  type Candidate,
  candidatesIn,
  type Duplicate,
  findHandlers,
  isSameHandler,
} from './find-handlers.js';
import { checkOldDecorators, checkOldMethodNames } from './nestjs-cqrs-checks.js';
import { type MediantOptions, OPTIONS } from './options.js';
import { ReadinessProbe } from './readiness-probe.js';

/** Creates one application's mediator from its providers, when the mediator is first needed. */
export class MediatorFactory {
  private mediator: Mediator | undefined;
  /** The handler providers found at start-up, and the lazily loaded ones that we have warned of. */
  private knownCandidates: Candidate[] = [];
  private duplicates: readonly Duplicate[] = [];

  constructor(
    @Inject(OPTIONS) private readonly options: MediantOptions | undefined,
    @Inject(DiscoveryService) private readonly discovery: DiscoveryService,
    @Inject(ModuleRef) private readonly moduleRef: ModuleRef,
    @Inject(ReadinessProbe) private readonly readiness: ReadinessProbe,
    @Inject(RequestFollower) private readonly follower: RequestFollower,
  ) {}

  /** @throws {ConfigurationError} with every wiring fault. */
  getMediator(): Mediator {
    this.mediator ??= this.create();
    return this.mediator;
  }

  /**
   * Warns of a handler that several modules provide, if its instances have come to hold different
   * data.
   */
  checkDuplicateHandlers(): void {
    for (const warning of checkDuplicates(this.duplicates)) logger.warn(warning);
  }

  /**
   * Reports the handlers in modules that were loaded after the mediator was created. They will
   * never run.
   */
  checkLateHandlers(): void {
    if (!this.mediator) return;
    const known = new Set(this.knownCandidates.map(({ provider }) => provider));
    const isKnown = ({ type, provider }: Candidate) =>
      known.has(provider) ||
      this.knownCandidates.some(
        (each) => each.type === type && isSameHandler(type, each.provider, provider),
      );
    const late = candidatesIn(this.discovery.getProviders()).filter((each) => !isKnown(each));
    if (late.length === 0) return;

    const faults = late.map(({ type, provider }) => lateHandlerError(type, provider));
    if (this.options?.unregistered === 'fail') throw new ConfigurationError(faults);
    for (const { message } of faults) logger.warn(message);
    this.knownCandidates.push(...late);
  }

  private create(): Mediator {
    if (!this.readiness.areProvidersBuilt) throw notReadyError();
    const {
      unregistered = 'warn',
      followRequests = 'http',
      onUnhandledError = logError,
      ...options
    } = this.options ?? {};
    const providers = this.discovery.getProviders();
    const candidates = candidatesIn(providers);
    const { sources, byClass, replaced, duplicates, faults } = findHandlers(candidates);
    const handlers = [...byClass.values()];
    const contexts = new ScopeContexts(this.moduleRef);
    const hasGraphQl = usesGraphQl(providers);

    const mediator = createMediator({
      ...options,
      onUnhandledError,
      handlers: sources,
      // The follower acts as an `AsyncLocalStorage`, so that one storage holds request and
      // dispatch.
      ambient: this.follower,
      container: {
        register: (type) => createHandlerProvider(byClass.get(type) as NestProvider, contexts),
        classesReplacedBy: (source) => replaced.get(source) ?? [],
        currentValues: () => this.follower.scopeValues,
        checkProvided: assertTokenIsRequest,
        noteFailure(error, message, isFromHandler) {
          recordIfServerFault(error, message, isFromHandler);
          if (hasGraphQl) addGraphQlExtensions(error);
        },
        howToRegister: 'list it in the "providers" of a module',
        check: (startUp) => [
          ...faults,
          ...checkFollowRequests(followRequests),
          ...checkImportedOnce(providers),
          ...checkInjectable(handlers),
          ...checkDependencies(handlers),
          ...checkUnregistered(startUp, unregistered),
        ],
      },
    });

    this.knownCandidates = candidates;
    this.duplicates = duplicates;
    this.follower.follows = handlers.every(isSingleton) ? false : followRequests;
    const hasRequestScopedHandler = handlers.some((each) => !each.isDependencyTreeStatic());
    if (hasGraphQl && hasRequestScopedHandler && followRequests === 'http') {
      logger.warn(GRAPHQL_WARNING);
    }
    for (const warning of checkOldDecorators(providers, mediator)) logger.warn(warning);
    for (const warning of checkOldMethodNames(candidates, mediator)) logger.warn(warning);
    return mediator;
  }
}

function logError(error: unknown): void {
  logger.error(error);
}

function notReadyError(): MediatorError {
  return new MediatorError(
    'NOT_READY',
    'The mediator cannot be used yet, because Nest is still building the providers that may be its handlers. Move this call from the constructor or factory to onModuleInit, or later.',
  );
}
