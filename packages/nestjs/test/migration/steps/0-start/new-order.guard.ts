import { type CanActivate, type ExecutionContext, Inject, Injectable } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { GetStatus } from './get-status.js';

/** Refuses a request to place an order that exists already. */
@Injectable()
export class NewOrderGuard implements CanActivate {
  constructor(@Inject(QueryBus) private readonly queries: QueryBus) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const { id } = context.switchToHttp().getRequest().params;
    return (await this.queries.execute(new GetStatus(id))) === undefined;
  }
}
