import { EventHandler, Implements, Query, QueryHandler } from '@mediant/core';
import { inject } from 'inversify';
import { IRequiresAdmin } from '../access/authorize.js';
import { OrderChanged } from '../orders/events.js';
import type { Order } from '../orders/order.js';

/**
 * The latest order changes in this process. Memory cannot be rolled back, so the feed listens to
 * `OrderChanged`, which is deferred until the commit.
 */
export class ActivityFeed {
  latest: Order[] = [];
}

@Implements(IRequiresAdmin)
export class GetActivity extends Query<Order[]> {}

export class Activity {
  constructor(@inject(ActivityFeed) private readonly feed: ActivityFeed) {}

  @EventHandler(OrderChanged)
  record({ order }: OrderChanged): void {
    this.feed.latest = [order, ...this.feed.latest].slice(0, 100);
  }

  @QueryHandler(GetActivity)
  read(): Order[] {
    return this.feed.latest;
  }
}
