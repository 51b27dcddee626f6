// This package runs Mediant on Nest's container. Its main duty is to give each handler the
// request-scoped providers of the request that sent the message, and never those of another
// request.
//
// - `start-up` finds the handlers among Nest's providers, checks them and creates the mediator.
// - `requests` tracks which request the running code belongs to.
// - `hooks` wraps parts of Nest, to set that request whenever Nest calls the application's code.
// - `scopes` builds request-scoped and transient handlers in the right injection context.
// - `validation` makes messages from request bodies, and answers an invalid one as a bad request.
// - `shutdown` waits for background events when the application closes.
// - `durable` is a separate entry point, which runs the workers of @mediant/durable.
//
// The classes that Nest injects use `private` and never `#private`, because monitoring tools wrap
// providers in a `Proxy`, through which `#private` members cannot be read.
import {
  ICommandMediator,
  IEventMediator,
  IMediator,
  IQueryMediator,
  Mediator,
} from '@mediant/core';
import {
  type ConfigurableModuleAsyncOptions,
  ConfigurableModuleBuilder,
  type DynamicModule,
  Global,
  Inject,
  Module,
  type NestModule,
  type OnModuleInit,
} from '@nestjs/common';
import { APP_FILTER, ApplicationConfig, DiscoveryModule, HttpAdapterHost } from '@nestjs/core';
import { hookHttpAdapter } from './hooks/http-hooks.js';
import { RequestFollower } from './requests/request-follower.js';
import { ShutdownModule } from './shutdown/shutdown-module.js';
import { HookInstaller } from './start-up/hook-installer.js';
import { LazyMediator } from './start-up/lazy-mediator.js';
import { MediatorFactory } from './start-up/mediator-factory.js';
import { type MediantOptions, OPTIONS } from './start-up/options.js';
import { ReadinessProbe } from './start-up/readiness-probe.js';
import { ValidationFilter } from './validation/exception-filters.js';

const { ConfigurableModuleClass: Configurable } = new ConfigurableModuleBuilder<MediantOptions>({
  optionsInjectionToken: OPTIONS,
}).build();

const NARROW_TOKENS = [ICommandMediator, IQueryMediator, IEventMediator];

/**
 * Runs Mediant in a Nest application. Every provider that has a handler decorator becomes a
 * handler, and every module can inject `IMediator`, `Mediator` or one of the narrower mediator
 * tokens.
 */
@Global()
@Module({
  imports: [DiscoveryModule, ShutdownModule],
  providers: [
    MediatorFactory,
    HookInstaller,
    ReadinessProbe,
    RequestFollower,
    ValidationFilter,
    // This filter catches nothing. See ReadinessProbe for why it is registered as one.
    { provide: APP_FILTER, useExisting: ReadinessProbe },
    { provide: Mediator, useClass: LazyMediator },
    { provide: IMediator, useExisting: Mediator },
    ...NARROW_TOKENS.map((provide) => ({ provide, useExisting: IMediator })),
  ],
  exports: [Mediator, IMediator, ...NARROW_TOKENS, ValidationFilter],
})
export class MediantModule implements NestModule, OnModuleInit {
  /**
   * Import this once, in the root module.
   *
   * @example
   * ```ts
   * @Module({ imports: [MediantModule.forRoot()], providers: [PlaceOrderHandler] })
   * class AppModule {}
   * ```
   */
  static forRoot(options: MediantOptions = {}): DynamicModule {
    return { ...Configurable.register(options), module: MediantModule };
  }

  /**
   * Like `forRoot`, for options that come from other providers.
   *
   * @example
   * ```ts
   * MediantModule.forRootAsync({
   *   imports: [SettingsModule],
   *   inject: [Settings],
   *   useFactory: (settings: Settings) => ({ maxDepth: settings.maxDepth }),
   * });
   * ```
   */
  static forRootAsync(options: ConfigurableModuleAsyncOptions<MediantOptions>): DynamicModule {
    return { ...Configurable.registerAsync(options), module: MediantModule };
  }

  @Inject(MediatorFactory) private readonly mediatorFactory!: MediatorFactory;
  @Inject(RequestFollower) private readonly follower!: RequestFollower;
  @Inject(ValidationFilter) private readonly filter!: ValidationFilter;
  @Inject(ApplicationConfig) private readonly config!: ApplicationConfig;
  @Inject(HttpAdapterHost) private readonly http!: HttpAdapterHost;

  /** Nest calls this in an application that serves HTTP, before it adds the routes. */
  configure(): void {
    // Nest tries the global filters from last to first, so the application's own take precedence.
    this.config.getGlobalFilters().unshift(this.filter);
    this.mediatorFactory.getMediator();
    hookHttpAdapter(this.http.httpAdapter, this.follower);
  }

  /** Creates the mediator if nothing has needed it yet, so that a wiring fault stops start-up. */
  onModuleInit(): void {
    this.mediatorFactory.getMediator();
  }
}
