import { z } from 'zod';

export const Order = z.object({
  id: z.uuid(),
  number: z.int(),
  userId: z.string(),
  sku: z.string(),
  quantity: z.int(),
  note: z.string(),
  status: z.enum(['placed', 'cancelled']),
  confirmed: z.boolean(),
});
export type Order = z.infer<typeof Order>;

export const ORDER_COLUMNS = `id, number, user_id AS "userId", sku, quantity, note, status,
  EXISTS (SELECT FROM confirmations WHERE order_id = orders.id) AS confirmed`;
