// The messages and sagas of `outages.test.ts`.
import { Command } from '@mediant/core';
import { ContinuedBy, deliveryOf, OnTimeout, Saga, StartedBy } from '@mediant/durable';
import { numberedMessage } from './counted.js';

export const [Armed, Ordered, Billed] = ['armed', 'ordered', 'billed'].map((name) =>
  numberedMessage(`outage.${name}`),
);
export const [Probe, Tick, Bill] = ['probe', 'tick', 'bill'].map((name) =>
  numberedMessage(`outage.${name}`, Command),
);

/** Writes a row in the delivery's transaction. */
export const write = (context, handler, n) =>
  deliveryOf(context).transaction.query('INSERT INTO effects (handler, n) VALUES ($1, $2)', [
    handler,
    n,
  ]);

const keyOf = ({ n }) => n;

/** An odd order needs the billing service. An even one needs nothing, and expires. */
export class Order {
  ordered({ n }, saga) {
    saga.setTimeout('expiry', n % 2 ? 3600 : 2);
    if (n % 2 === 0) return;
    // A saga's messages are delivered in order, so the event waits for the command.
    saga.send(new Bill(n));
    saga.publish(new Billed(n));
  }
  async billed({ n }, saga, context) {
    await write(context, 'billed', n);
    saga.complete();
  }
  async expired(saga, context) {
    await write(context, 'expired', saga.key);
    saga.complete();
  }
}
StartedBy(Ordered, keyOf)(Order.prototype, 'ordered');
ContinuedBy(Billed, keyOf)(Order.prototype, 'billed');
OnTimeout('expiry')(Order.prototype, 'expired');
Saga('order', { initial: () => ({}) })(Order);

export class Alarm {
  armed(_, saga) {
    saga.setTimeout('ring', 2);
  }
  async rang(saga, context) {
    await write(context, 'rang', saga.key);
    saga.complete();
  }
}
StartedBy(Armed, keyOf)(Alarm.prototype, 'armed');
OnTimeout('ring')(Alarm.prototype, 'rang');
Saga('alarm', { initial: () => ({}) })(Alarm);
