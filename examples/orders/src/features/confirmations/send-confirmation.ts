import {
  Command,
  CommandHandler,
  EventHandler,
  type ICommandHandler,
  type IEventHandler,
  Implements,
  type MediatorContext,
} from '@mediant/core';
import { Durable, ITransactional, outboxOf } from '@mediant/durable';
import { inject } from 'inversify';
import { Session } from '../../database/session.js';
import { CurrentUser } from '../access/current-user.js';
import { INotifiesCustomer, OrderPlaced } from '../orders/events.js';

@Durable('orders.send-confirmation')
export class SendConfirmation extends Command {
  constructor(readonly orderId: string) {
    super();
  }
}

/**
 * Stores the confirmation command in the order's own transaction, so that both commit or neither
 * does.
 */
@EventHandler(OrderPlaced)
@Implements(INotifiesCustomer)
export class QueueConfirmation implements IEventHandler<OrderPlaced> {
  constructor(@inject(CurrentUser) private readonly user: CurrentUser) {}

  async handle({ order }: OrderPlaced, context: MediatorContext): Promise<void> {
    const metadata = { userId: this.user.id };
    await outboxOf(context).send(new SendConfirmation(order.id), { metadata });
  }
}

/** Runs in the background, even after a crash. The row stands in for an email. */
@CommandHandler(SendConfirmation)
@Implements(ITransactional)
export class SendConfirmationHandler implements ICommandHandler<SendConfirmation> {
  constructor(@inject(Session) private readonly session: Session) {}

  async handle({ orderId }: SendConfirmation): Promise<void> {
    await this.session.query('INSERT INTO confirmations VALUES ($1, $2)', [
      orderId,
      'Thank you for your order.',
    ]);
  }
}
