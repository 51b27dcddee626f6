import { marker, PreHandler } from '@mediant/core';
import { inject } from 'inversify';
import { Problem } from '../../problem.js';
import { CurrentUser } from './current-user.js';

export const IRequiresUser = marker('IRequiresUser');
export const IRequiresAdmin = marker('IRequiresAdmin', IRequiresUser);

// Authorization runs before validation, whose priority is -1000. Otherwise someone who is not
// signed in could learn what is in stock from the validation errors.
const priority = -2000;

export class Authorize {
  constructor(@inject(CurrentUser) private readonly user: CurrentUser) {}

  @PreHandler(IRequiresUser, { priority })
  requireUser(): void {
    if (!this.user.id) throw new Problem(401, 'Send a valid token: Authorization: Bearer <token>.');
  }

  @PreHandler(IRequiresAdmin, { priority })
  requireAdmin(): void {
    if (!this.user.isAdmin) throw new Problem(403, "This needs an administrator's token.");
  }
}
