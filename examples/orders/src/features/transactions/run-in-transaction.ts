import { Behavior, Command, type IBehavior, type MediatorContext, type Next } from '@mediant/core';
import { deliveryOf } from '@mediant/durable';
import { inject } from 'inversify';
import { Session } from '../../database/session.js';
import { Transaction } from '../../database/transaction.js';

/** Every command runs in a transaction, together with the events that its handler publishes. */
@Behavior(Command)
export class RunInTransaction implements IBehavior<Command<unknown>> {
  constructor(@inject(Session) private readonly session: Session) {}

  around(_: Command<unknown>, next: Next, context: MediatorContext): Promise<unknown> {
    // A durable message with an `ITransactional` handler already has a transaction, which the
    // worker commits.
    const deliveryTransaction = deliveryOf(context)?.transaction;
    return deliveryTransaction
      ? Transaction.run(deliveryTransaction, next)
      : this.session.inTransaction(next);
  }
}
