import { EventHandler } from '@mediant/core';
import { Inject } from '@nestjs/common';
import { CurrentUser } from './current-user.js';
import { OrderPlaced } from './events.js';

/** This runs in the background once the order has been committed, as the user who placed it. */
@EventHandler(OrderPlaced)
export class SendReceipt {
  constructor(@Inject(CurrentUser) private readonly user: CurrentUser) {}

  handle({ id }: OrderPlaced): void {
    console.log(`Receipt for order ${id} sent to ${this.user.name}`);
  }
}
