import { EventHandler } from '@mediant/core';
import { Inject } from '@nestjs/common';
import { CurrentUser } from './current-user.js';
import { OrderPlaced } from './place-order.js';

/** The event is deferred, so this runs after the command has succeeded, as the same user. */
@EventHandler(OrderPlaced)
export class SendReceipt {
  constructor(@Inject(CurrentUser) private readonly user: CurrentUser) {}

  handle({ id }: OrderPlaced): void {
    console.log(`Receipt for order ${id} sent to ${this.user.name}`);
  }
}
