import { PGlite, type Transaction } from '@electric-sql/pglite';
import { Transactions } from '@mediant/durable';
import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import type { Order } from './order.js';

@Injectable()
export class OrderRepository implements OnModuleInit {
  constructor(
    @Inject(PGlite) private readonly database: PGlite,
    @Inject(Transactions) private readonly transactions: Transactions<Transaction>,
  ) {}

  private get sql(): Transaction | PGlite {
    return this.transactions.current ?? this.database;
  }

  async onModuleInit(): Promise<void> {
    await this.sql.query('CREATE TABLE IF NOT EXISTS orders (id text PRIMARY KEY, status text)');
  }

  async save(order: Order): Promise<void> {
    await this.sql.query('INSERT INTO orders VALUES ($1, $2)', [order.id, order.status]);
  }

  async statusOf(orderId: string): Promise<string | undefined> {
    const text = 'SELECT status FROM orders WHERE id = $1';
    const { rows } = await this.sql.query<{ status: string }>(text, [orderId]);
    return rows[0]?.status;
  }
}
