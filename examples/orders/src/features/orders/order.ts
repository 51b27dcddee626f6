import type { SqlClient } from '@mediant/durable';
import { z } from 'zod';

/** Test cards, named for how the payment gateway answers them. */
export const Card = z.enum(['good', 'declined', 'no-answer', 'late']);
export type Card = z.infer<typeof Card>;

export const Order = z.object({
  id: z.uuid(),
  number: z.int(),
  userId: z.string(),
  sku: z.string(),
  quantity: z.int(),
  note: z.string(),
  status: z.enum(['placed', 'cancelled']),
  confirmed: z.boolean(),
  payment: z
    .enum(['pending', 'paid', 'declined', 'failed', 'timed out', 'withdrawn', 'refunded'])
    .optional()
    .describe('Only for an order that was placed with a card'),
});
export type Order = z.infer<typeof Order>;

export const ORDER_COLUMNS = `id, number, user_id AS "userId", sku, quantity, note, status, payment,
  EXISTS (SELECT FROM confirmations WHERE order_id = orders.id) AS confirmed`;

/** Runs a statement that returns `ORDER_COLUMNS`, and converts its rows to orders. */
export async function queryOrders(
  client: SqlClient,
  text: string,
  values: unknown[],
): Promise<Order[]> {
  const { rows } = await client.query<Order>(text, values);
  return rows.map(({ payment, ...order }) => (payment ? { ...order, payment } : order));
}
