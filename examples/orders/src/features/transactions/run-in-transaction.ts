import { Behavior, Command, type IBehavior, type MediatorContext, type Next } from '@mediant/core';
import { Transactions } from '@mediant/durable';
import { inject } from 'inversify';

/** Every command runs in a transaction, together with the events that its handler publishes. */
@Behavior(Command)
export class RunInTransaction implements IBehavior<Command<unknown>> {
  constructor(@inject(Transactions) private readonly transactions: Transactions) {}

  around(_: Command<unknown>, next: Next, context: MediatorContext): Promise<unknown> {
    return this.transactions.run(next, context);
  }
}
