import { CommandHandler, Implements, type MediatorContext } from '@mediant/core';
import { ITransactional, outboxOf } from '@mediant/durable';
import { inject } from 'inversify';
import { Session } from '../../database/session.js';
import { PAYMENT_TIMEOUT_SECONDS } from './checkout.js';
import { CardCharged, ChargeCard, Refund } from './messages.js';

/** A retry would not help, so app.ts tells the worker that this error is permanent. */
export class CardDeclined extends Error {
  readonly code = 'CARD_DECLINED';
}

/** Stands in for a payment provider. The name of the test card decides the outcome. */
@Implements(ITransactional)
export class PaymentGateway {
  constructor(
    @inject(Session) private readonly session: Session,
    @inject(PAYMENT_TIMEOUT_SECONDS) private readonly timeoutSeconds: number,
  ) {}

  @CommandHandler(ChargeCard)
  async charge({ orderId, card }: ChargeCard, context: MediatorContext): Promise<void> {
    if (card === 'declined') throw new CardDeclined('The card was declined');
    if (card === 'no-answer') return;
    const delaySeconds = card === 'late' ? this.timeoutSeconds + 5 : 0;
    await outboxOf(context).publish(new CardCharged(orderId), { delaySeconds });
  }

  @CommandHandler(Refund)
  async refund({ orderId }: Refund): Promise<void> {
    await this.session.query(`UPDATE orders SET payment = 'refunded' WHERE id = $1`, [orderId]);
  }
}
