import type { Database } from './database.js';

const STATEMENTS = [
  // This lock stops two processes from migrating at the same time.
  `SELECT pg_advisory_xact_lock(hashtext('orders schema'))`,
  `CREATE TABLE IF NOT EXISTS users (id text PRIMARY KEY, token text UNIQUE NOT NULL, is_admin boolean NOT NULL)`,
  `CREATE TABLE IF NOT EXISTS stock (sku text PRIMARY KEY, available int NOT NULL CHECK (available >= 0))`,
  `CREATE TABLE IF NOT EXISTS orders (
     id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
     number int GENERATED ALWAYS AS IDENTITY UNIQUE,
     user_id text NOT NULL REFERENCES users,
     sku text NOT NULL REFERENCES stock,
     quantity int NOT NULL,
     note text NOT NULL,
     status text NOT NULL DEFAULT 'placed'
   )`,
  'ALTER TABLE orders ADD COLUMN IF NOT EXISTS payment text',
  'CREATE INDEX IF NOT EXISTS orders_by_user ON orders (user_id, number)',
  'CREATE TABLE IF NOT EXISTS confirmations (order_id uuid NOT NULL REFERENCES orders, text text NOT NULL)',
  'CREATE INDEX IF NOT EXISTS confirmations_by_order ON confirmations (order_id)',
  // Sample data. Replace the tokens with real authentication before you deploy.
  `INSERT INTO users VALUES ('customer-1', 'customer-1', false), ('customer-2', 'customer-2', false), ('admin', 'admin', true)
   ON CONFLICT DO NOTHING`,
  `INSERT INTO stock VALUES ('mug', 1000), ('lamp', 10) ON CONFLICT DO NOTHING`,
];

export function migrate(database: Database): Promise<void> {
  return database.transaction(async (client) => {
    for (const statement of STATEMENTS) await client.query(statement);
  });
}
