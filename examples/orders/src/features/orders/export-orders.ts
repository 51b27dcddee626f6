import {
  Implements,
  type IStreamQueryHandler,
  type MediatorContext,
  StreamQuery,
  StreamQueryHandler,
} from '@mediant/core';
import { IRequiresUser } from '../access/authorize.js';
import { ListOrders } from './list-orders.js';
import type { Order } from './order.js';

@Implements(IRequiresUser)
export class ExportOrders extends StreamQuery<Order> {}

@StreamQueryHandler(ExportOrders)
export class ExportOrdersHandler implements IStreamQueryHandler<ExportOrders> {
  /** Reads a page at a time, so that a slow client holds no connection while it catches up. */
  async *handle(_: ExportOrders, { mediator }: MediatorContext): AsyncIterable<Order> {
    let after: number | undefined = 0;
    while (after !== undefined) {
      const page: Order[] = await mediator.query(new ListOrders({ after, limit: 200 }));
      yield* page;
      after = page.at(-1)?.number;
    }
  }
}
