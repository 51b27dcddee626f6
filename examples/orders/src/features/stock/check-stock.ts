import { type IValidator, type ValidationIssue, Validator } from '@mediant/validation';
import { inject } from 'inversify';
import { Session } from '../../database/session.js';
import { PlaceOrder } from '../orders/place-order.js';

/**
 * Gives the client a helpful error early. It does not prevent overselling: `KeepStock` does, inside
 * the transaction.
 */
@Validator(PlaceOrder)
export class CheckStock implements IValidator<PlaceOrder> {
  constructor(@inject(Session) private readonly session: Session) {}

  async validate({ sku, quantity }: PlaceOrder): Promise<ValidationIssue[]> {
    const {
      rows: [stock],
    } = await this.session.query<{ available: number }>(
      'SELECT available FROM stock WHERE sku = $1',
      [sku],
    );
    if (!stock) return [{ path: ['sku'], message: 'No such product' }];
    return stock.available < quantity
      ? [{ path: ['quantity'], message: `Only ${stock.available} in stock` }]
      : [];
  }
}
