import { Behavior, Command, type IBehavior, type Next } from '@mediant/core';
import { inject } from 'inversify';
import { Session } from '../../database/session.js';

/** Every command runs in a transaction, together with the events that its handler publishes. */
@Behavior(Command)
export class RunInTransaction implements IBehavior<Command<unknown>> {
  constructor(@inject(Session) private readonly session: Session) {}

  around(_: Command<unknown>, next: Next): Promise<unknown> {
    return this.session.inTransaction(next);
  }
}
