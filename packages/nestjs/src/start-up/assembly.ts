import { ConfigurationError, createMediator, type Mediator, MediatorError } from '@mediant/core';
import { Inject } from '@nestjs/common';
import { DiscoveryService, ModuleRef } from '@nestjs/core';
import { logger } from '../logger.js';
import { RequestFollower } from '../requests/request-follower.js';
import { Contexts, checkProvided } from '../scopes/contexts.js';
import { handlerProvider } from '../scopes/handler-provider.js';
import { isSingleton, type NestProvider } from '../scopes/nest-provider.js';
import { describeForGraphQl, noteFailure } from '../validation/bad-requests.js';
import {
  checkDependencies,
  checkFollowRequests,
  checkImportedOnce,
  checkInjectable,
  checkRepeats,
  checkUnregistered,
  GRAPHQL_WARNING,
  loadedTooLate,
  usesGraphQl,
} from './checks.js';
import {
  areOneHandler,
  type Candidate,
  candidatesIn,
  findHandlers,
  type Repeat,
} from './find-handlers.js';
import { type MediantOptions, OPTIONS } from './options.js';
import { Readiness } from './readiness.js';

/** Builds the mediator from the application's providers, when it is first needed. */
export class Assembly {
  private mediator: Mediator | undefined;
  /** The handlers that the mediator has, and those that have been reported as too late for it. */
  private known: Candidate[] = [];
  private repeats: readonly Repeat[] = [];

  constructor(
    @Inject(OPTIONS) private readonly options: MediantOptions | undefined,
    @Inject(DiscoveryService) private readonly discovery: DiscoveryService,
    @Inject(ModuleRef) private readonly moduleRef: ModuleRef,
    @Inject(Readiness) private readonly readiness: Readiness,
    @Inject(RequestFollower) private readonly follower: RequestFollower,
  ) {}

  /** @throws {ConfigurationError} with every fault that it finds. */
  complete(): Mediator {
    this.mediator ??= this.assemble();
    return this.mediator;
  }

  /** Reports a handler that several modules provide, if they have set it up differently by now. */
  checkRepeatedHandlers(): void {
    for (const warning of checkRepeats(this.repeats)) logger.warn(warning);
  }

  /** Reports the handlers of modules that Nest has loaded since the mediator was built. */
  checkLateHandlers(): void {
    if (!this.mediator) return;
    const known = new Set(this.known.map(({ provider }) => provider));
    const isKnown = ({ type, provider }: Candidate) =>
      known.has(provider) ||
      this.known.some((each) => each.type === type && areOneHandler(type, each.provider, provider));
    const late = candidatesIn(this.discovery.getProviders()).filter((each) => !isKnown(each));
    if (late.length === 0) return;

    const faults = late.map(({ type, provider }) => loadedTooLate(type, provider));
    if (this.options?.unregistered === 'fail') throw new ConfigurationError(faults);
    for (const { message } of faults) logger.warn(message);
    this.known.push(...late);
  }

  private assemble(): Mediator {
    if (!this.readiness.areProvidersBuilt) throw notReady();
    const {
      unregistered = 'warn',
      followRequests = 'http',
      onUnhandledError = logError,
      ...options
    } = this.options ?? {};
    const providers = this.discovery.getProviders();
    const candidates = candidatesIn(providers);
    const { sources, byClass, replaced, repeats, faults } = findHandlers(candidates);
    const handlers = [...byClass.values()];
    const contexts = new Contexts(this.moduleRef);
    const hasGraphQl = usesGraphQl(providers);

    const mediator = createMediator({
      ...options,
      onUnhandledError,
      handlers: sources,
      ambient: this.follower,
      container: {
        register: (type) => handlerProvider(byClass.get(type) as NestProvider, contexts),
        classesReplacedBy: (source) => replaced.get(source) ?? [],
        currentValues: () => this.follower.values,
        checkProvided,
        noteFailure(error, message, isChild) {
          noteFailure(error, message, isChild);
          if (hasGraphQl) describeForGraphQl(error);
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

    this.known = candidates;
    this.repeats = repeats;
    this.follower.follows = handlers.every(isSingleton) ? false : followRequests;
    const isRequestScoped = handlers.some((each) => !each.isDependencyTreeStatic());
    if (hasGraphQl && isRequestScoped && followRequests === 'http') logger.warn(GRAPHQL_WARNING);
    return mediator;
  }
}

function logError(error: unknown): void {
  logger.error(error);
}

function notReady(): MediatorError {
  return new MediatorError(
    'NOT_READY',
    'The mediator cannot be used yet, because Nest is still building the providers that may be its handlers. Move this call from the constructor or factory to onModuleInit, or later.',
  );
}
