// This folder waits for background events when the application closes. Nest calls
// `onModuleDestroy`, then closes the HTTP server, and then calls `onApplicationShutdown`. Other
// modules release their resources in either hook, so we wait at the start of both.
import { Mediator } from '@mediant/core';
import { Inject, Module, type OnApplicationShutdown, type OnModuleDestroy } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { closeEarly } from './closing-order.js';
import { waitForEvents } from './wait-for-events.js';

/** This is apart from `MediantModule`, which must start early and therefore closes late. */
@Module({})
export class ShutdownModule implements OnModuleDestroy, OnApplicationShutdown {
  constructor(
    @Inject(Mediator) private readonly mediator: Mediator,
    @Inject(ModulesContainer) modules: ModulesContainer,
  ) {
    // The durable workers go first, because their last deliveries may defer events.
    closeEarly(modules, ShutdownModule, 'second');
  }

  /** The server still accepts requests, so waiting for their events too might never end. */
  onModuleDestroy(): Promise<void> {
    return waitForEvents(this.mediator, { ignoreNew: true });
  }

  /** Waits for the events of the requests that finished during the shutdown. */
  onApplicationShutdown(): Promise<void> {
    return waitForEvents(this.mediator);
  }
}
