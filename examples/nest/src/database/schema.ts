import { sql } from 'drizzle-orm';
import { bigint, customType, pgSchema, text } from 'drizzle-orm/pg-core';

/** A `text` column cannot hold a NUL character or half of a surrogate pair, so this escapes them. */
const escapedText = customType<{ data: string; driverData: string }>({
  dataType: () => 'text',
  toDriver: (value) => JSON.stringify(value).slice(1, -1),
  fromDriver: (escaped) => JSON.parse(`"${escaped}"`),
});

export const orders = pgSchema('shop').table('orders', {
  id: bigint({ mode: 'number' }).primaryKey(),
  customer: text().notNull(),
  sku: escapedText().notNull(),
  quantity: bigint({ mode: 'number' }).notNull(),
  status: text({ enum: ['unpaid', 'paid', 'cancelled'] }).notNull(),
});

/** Stands in for migrations. The lock lets several processes start at once. */
export const createTables = sql`
  DO $$ BEGIN
    PERFORM pg_advisory_xact_lock(hashtext('shop'));
    CREATE SCHEMA IF NOT EXISTS shop;
    CREATE SEQUENCE IF NOT EXISTS shop.order_ids;
    CREATE TABLE IF NOT EXISTS shop.orders (
      id bigint PRIMARY KEY,
      customer text NOT NULL,
      sku text NOT NULL,
      quantity bigint NOT NULL,
      status text NOT NULL
    );
    CREATE INDEX IF NOT EXISTS orders_by_customer ON shop.orders USING hash (customer);
  END $$`;
