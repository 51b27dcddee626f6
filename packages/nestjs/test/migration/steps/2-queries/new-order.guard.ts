import { IQueryMediator } from '@mediant/core';
import { type CanActivate, type ExecutionContext, Inject, Injectable } from '@nestjs/common';
import { GetStatus } from './get-status.js';

/** Refuses a request to place an order that exists already. */
@Injectable()
export class NewOrderGuard implements CanActivate {
  constructor(@Inject(IQueryMediator) private readonly queries: IQueryMediator) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const { id } = context.switchToHttp().getRequest().params;
    return (await this.queries.query(new GetStatus(id))) === undefined;
  }
}
