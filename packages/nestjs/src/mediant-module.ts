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
import { Assembly } from './start-up/assembly.js';
import { Installation } from './start-up/installation.js';
import { LazyMediator } from './start-up/lazy-mediator.js';
import { type MediantOptions, OPTIONS } from './start-up/options.js';
import { Readiness } from './start-up/readiness.js';
import { ValidationFilter } from './validation/validation-filter.js';

const { ConfigurableModuleClass: Configurable } = new ConfigurableModuleBuilder<MediantOptions>({
  optionsInjectionToken: OPTIONS,
}).build();

const NARROW_TOKENS = [ICommandMediator, IQueryMediator, IEventMediator];

/** Registers the providers that are handlers, and lets every module inject the mediator. */
@Global()
@Module({
  imports: [DiscoveryModule],
  providers: [
    Assembly,
    Installation,
    Readiness,
    RequestFollower,
    ValidationFilter,
    { provide: APP_FILTER, useExisting: Readiness },
    { provide: Mediator, useClass: LazyMediator },
    { provide: IMediator, useExisting: Mediator },
    ...NARROW_TOKENS.map((provide) => ({ provide, useExisting: IMediator })),
  ],
  exports: [Mediator, IMediator, ...NARROW_TOKENS, ValidationFilter],
})
export class MediantModule implements NestModule, OnModuleInit {
  /** Import this once, in the root module. */
  static forRoot(options: MediantOptions = {}): DynamicModule {
    return { ...Configurable.register(options), module: MediantModule };
  }

  /** The same, with options that other providers give. */
  static forRootAsync(options: ConfigurableModuleAsyncOptions<MediantOptions>): DynamicModule {
    return { ...Configurable.registerAsync(options), module: MediantModule };
  }

  @Inject(Assembly) private readonly assembly!: Assembly;
  @Inject(RequestFollower) private readonly follower!: RequestFollower;
  @Inject(ValidationFilter) private readonly filter!: ValidationFilter;
  @Inject(ApplicationConfig) private readonly config!: ApplicationConfig;
  @Inject(HttpAdapterHost) private readonly http!: HttpAdapterHost;

  /** Nest calls this in an application that serves HTTP, before it adds the routes. */
  configure(): void {
    // Nest tries the last filter first, so every filter of the application's comes before this one.
    this.config.getGlobalFilters().unshift(this.filter);
    this.assembly.complete();
    hookHttpAdapter(this.http.httpAdapter, this.follower);
  }

  /** Stops the application from starting if the wiring has faults. */
  onModuleInit(): void {
    this.assembly.complete();
  }
}
