// This folder is the entry point `@mediant/nestjs/durable`, which keeps @mediant/durable optional.
// Its one module provides a durable mediator, starts the workers when the application has started,
// and stops them when it shuts down.
import { inspect } from 'node:util';
import { Mediator } from '@mediant/core';
import {
  createDurableMediator,
  type Delivery,
  DurableMediator,
  type DurableOptions,
  DurableRuntime,
  describeDelivery,
  ManagedDurableMediator,
  type WorkOptions,
} from '@mediant/durable';
import {
  type ConfigurableModuleAsyncOptions,
  ConfigurableModuleBuilder,
  type DynamicModule,
  Global,
  Inject,
  Module,
  type OnApplicationBootstrap,
  type OnApplicationShutdown,
  type OnModuleDestroy,
} from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { logger } from '../logger.js';
import { closeEarly } from '../shutdown/closing-order.js';
import { waitForEvents } from '../shutdown/wait-for-events.js';

/** Options for {@link MediantDurableModule}. `onError` writes to Nest's logger by default. */
export interface MediantDurableOptions extends DurableOptions {
  /** Options for the workers, or `false` for a process that only stores messages. */
  readonly work?: WorkOptions | false | undefined;
  /** How long shutdown waits for running deliveries before it aborts them. The default is 30. */
  readonly drainSeconds?: number | undefined;
}

const { ConfigurableModuleClass: Configurable, MODULE_OPTIONS_TOKEN: OPTIONS } =
  new ConfigurableModuleBuilder<MediantDurableOptions>().build();

function connect({ work, drainSeconds, onError, ...options }: MediantDurableOptions) {
  return createDurableMediator({ ...options, onError: onError ?? logError });
}

function logError(error: unknown, delivery?: Delivery): void {
  if (!delivery) {
    logger.error(error);
    return;
  }
  // Nest's loggers take a message and then a stack. `inspect` gives the stack with its causes.
  const stack = inspect(error);
  logger.error(`${describeDelivery(delivery)} failed: ${stack.split('\n', 1)[0]}`, stack);
}

/**
 * Lets every module inject `DurableMediator` or `DurableRuntime`. It starts the workers with the
 * application, and drains them when the application closes.
 */
@Global()
@Module({
  // Each token is an alias of its base class, so overriding `DurableMediator` replaces them all.
  providers: [
    { provide: DurableMediator, useFactory: connect, inject: [OPTIONS] },
    { provide: ManagedDurableMediator, useExisting: DurableMediator },
    { provide: DurableRuntime, useExisting: ManagedDurableMediator },
  ],
  exports: [DurableRuntime, ManagedDurableMediator, DurableMediator],
})
export class MediantDurableModule
  implements OnApplicationBootstrap, OnModuleDestroy, OnApplicationShutdown
{
  /**
   * Import this once, beside `MediantModule.forRoot()`.
   *
   * @example
   * ```ts
   * @Module({
   *   imports: [
   *     MediantModule.forRoot(),
   *     MediantDurableModule.forRoot({ database: url, pgBoss: { schema: 'mediant' } }),
   *   ],
   *   providers: [SendReceiptHandler],
   * })
   * class AppModule {}
   * ```
   */
  static forRoot(options: MediantDurableOptions): DynamicModule {
    return { ...Configurable.register(options), module: MediantDurableModule };
  }

  /** Like `forRoot`, for options that come from other providers. */
  static forRootAsync(
    options: ConfigurableModuleAsyncOptions<MediantDurableOptions>,
  ): DynamicModule {
    return { ...Configurable.registerAsync(options), module: MediantDurableModule };
  }

  constructor(
    @Inject(OPTIONS) private readonly options: MediantDurableOptions,
    @Inject(Mediator) private readonly mediator: Mediator,
    @Inject(ManagedDurableMediator) private readonly durable: ManagedDurableMediator,
    @Inject(ModulesContainer) modules: ModulesContainer,
  ) {
    // Workers run handlers from every module, so they must start last and drain first.
    closeEarly(modules, MediantDurableModule, 'first');
  }

  /** Starts the workers, once every other module is ready. */
  async onApplicationBootstrap(): Promise<void> {
    const { work } = this.options;
    if (work !== false) await this.durable.work(this.mediator, work);
  }

  /** Waits for the running deliveries, before any other module closes. */
  async onModuleDestroy(): Promise<void> {
    await this.durable.drain({ timeoutSeconds: this.options.drainSeconds });
  }

  /**
   * Disconnects once the HTTP server has closed, so that its last requests, and their background
   * events, can still store messages.
   */
  async onApplicationShutdown(): Promise<void> {
    await waitForEvents(this.mediator);
    await this.durable.stop();
  }
}
