import { IEventMediator } from '@mediant/core';
import { Inject, Injectable, Logger } from '@nestjs/common';
import { EventBus } from '@nestjs/cqrs';

/** Gives the old bus's events to the handlers that have moved. Like that bus, it does not wait. */
@Injectable()
export class EventBridge {
  constructor(
    @Inject(EventBus) eventBus: EventBus,
    @Inject(IEventMediator) events: IEventMediator,
  ) {
    eventBus.subscribe((event) => {
      events.publish(event).catch((error) => Logger.error(error));
    });
  }
}
