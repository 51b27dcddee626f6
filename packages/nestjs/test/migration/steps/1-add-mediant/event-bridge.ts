import { IEventMediator } from '@mediant/core';
import { Inject, Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { EventBus } from '@nestjs/cqrs';

/** Gives the old bus's events to the handlers that have moved. Like that bus, it does not wait. */
@Injectable()
export class EventBridge implements OnModuleInit {
  constructor(
    @Inject(ModuleRef) private readonly moduleRef: ModuleRef,
    @Inject(IEventMediator) private readonly events: IEventMediator,
  ) {}

  onModuleInit(): void {
    // An application that imports both `CqrsModule` and `CqrsModule.forRoot()` has two buses.
    for (const eventBus of this.moduleRef.get(EventBus, { strict: false, each: true })) {
      eventBus.subscribe((event) => {
        this.events.publish(event).catch((error) => Logger.error(error));
      });
    }
  }
}
