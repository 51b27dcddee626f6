import { Injectable } from '@nestjs/common';
import type { Order } from './order.js';

@Injectable()
export class OrderRepository {
  private readonly statuses = new Map<string, string>();

  async save(order: Order): Promise<void> {
    this.statuses.set(order.id, order.status);
  }

  async statusOf(orderId: string): Promise<string | undefined> {
    return this.statuses.get(orderId);
  }
}
