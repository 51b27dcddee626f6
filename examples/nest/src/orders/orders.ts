import { Transactions } from '@mediant/durable';
import { Inject, NotFoundException } from '@nestjs/common';
import { and, eq, sql } from 'drizzle-orm';
import { Database, type Orm } from '../database/database.js';
import { orders } from '../database/schema.js';
import { Order } from './order.js';

/** The repository. It is a singleton, and works the same in a request and in a delivery. */
export class Orders {
  constructor(
    @Inject(Database) private readonly database: Database,
    @Inject(Transactions) private readonly transactions: Transactions<Orm>,
  ) {}

  private get orm(): Orm {
    return this.transactions.current ?? this.database.orm;
  }

  async nextId(): Promise<number> {
    const [row] = await this.orm.select({ id: sql`id` }).from(sql`nextval('shop.order_ids') AS id`);
    return Number(row?.id);
  }

  async save({ details, status }: Order): Promise<void> {
    await this.orm
      .insert(orders)
      .values({ ...details, status })
      .onConflictDoUpdate({ target: orders.id, set: { status } });
  }

  /**
   * Loads an order. In a transaction it also locks the row, so that a payment and a cancellation
   * take turns.
   *
   * @param customer If given, another customer's order is not found.
   */
  async get(id: number, customer?: string): Promise<Order> {
    const isOwn = customer === undefined ? undefined : eq(orders.customer, customer);
    const query = this.orm
      .select()
      .from(orders)
      .where(and(eq(orders.id, id), isOwn));
    const [row] = await (this.transactions.current ? query.for('update') : query);
    if (!row) throw new NotFoundException(`There is no order ${id}.`);
    return toOrder(row);
  }

  async findByCustomer(customer: string): Promise<Order[]> {
    const rows = await this.orm
      .select()
      .from(orders)
      .where(eq(orders.customer, customer))
      .orderBy(orders.id);
    return rows.map(toOrder);
  }
}

function toOrder({ status, ...details }: typeof orders.$inferSelect): Order {
  return new Order(details, status);
}
