import { Behavior, Command, type MediatorContext, type Next } from '@mediant/core';
import { Transactions } from '@mediant/durable';
import { Inject } from '@nestjs/common';

/** Commits each command's rows together with the `@Durable` events that it deferred. */
@Behavior(Command)
export class InTransaction {
  constructor(@Inject(Transactions) private readonly transactions: Transactions) {}

  around(_: object, next: Next, context: MediatorContext): Promise<unknown> {
    return this.transactions.run(next, context);
  }
}
