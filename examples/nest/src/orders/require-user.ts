import { Command, PreHandler, Query } from '@mediant/core';
import { deliveryOf } from '@mediant/durable';
import { Inject, UnauthorizedException } from '@nestjs/common';
import { CurrentUser } from './current-user.js';

/**
 * Guards every command and query, whichever route or service sends it. A delivery has no user,
 * because the application itself stored its message.
 */
@PreHandler([Command, Query], { when: (_, context) => !deliveryOf(context) })
export class RequireUser {
  constructor(@Inject(CurrentUser) private readonly user: CurrentUser) {}

  preHandle(): void {
    if (!this.user.name) throw new UnauthorizedException('Send an x-user header.');
  }
}
