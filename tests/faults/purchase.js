// A saga of at least five steps, and the transactional handlers of its commands. Each writes what it did.
import { Command, CommandHandler, Implements } from '@mediant/core';
import {
  ContinuedBy,
  deliveryOf,
  ITransactional,
  OnFailure,
  OnTimeout,
  outboxOf,
  Saga,
  StartedBy,
} from '@mediant/durable';
import { numberedMessage } from './counted.js';

const message = (name, Base) => numberedMessage(`purchase.${name}`, Base);
export const [Placed, Approved, Reserved, Charged, Shipped, Released] = [
  ...['placed', 'approved', 'reserved', 'charged', 'shipped', 'released'],
].map((name) => message(name));
const [Reserve, Charge, Refund, Ship, Release] = [
  ...['reserve', 'charge', 'refund', 'ship', 'release'],
].map((name) => message(name, Command));

export const quantityOf = (n) => 1 + (n % 3);
export const answerTo = (n) => ['declines', 'never answers'][n % 5] ?? 'charges';
export const DECLINED = new Error('Declined');

const note = (context, n, what, stock = 0) =>
  deliveryOf(context).transaction.query('INSERT INTO ledger VALUES ($1, $2, $3)', [n, what, stock]);

export class Purchase {
  placed({ n }, saga) {
    saga.send(new Reserve(n));
  }
  approved(_, saga) {
    saga.state.isApproved = true;
    shipIfReady(saga);
  }
  reserved({ n }, saga) {
    saga.send(new Charge(n));
    saga.setTimeout('payment', answerTo(n) === 'never answers' ? 1 : 120);
  }
  charged({ n }, saga) {
    saga.clearTimeout('payment');
    if (saga.state.isCancelled) return saga.send(new Refund(n));
    saga.state.isPaid = true;
    shipIfReady(saga);
  }
  declined(_, saga) {
    this.cancel(saga);
  }
  cancel(saga) {
    saga.clearTimeout('payment');
    if (!saga.state.isCancelled) saga.send(new Release(saga.key));
    saga.state.isCancelled = true;
  }
  async ended(event, saga, context) {
    await note(context, event.n, event instanceof Shipped ? 'completed' : 'compensated');
    saga.complete();
  }
}

function shipIfReady(saga) {
  if (saga.state.isApproved && saga.state.isPaid) saga.send(new Ship(saga.key));
}

const keyOf = ({ n }) => n;
const late = { afterCompletion: true };
for (const [decorator, method] of [
  [StartedBy(Placed, keyOf), 'placed'],
  [ContinuedBy(Approved, keyOf, late), 'approved'],
  [ContinuedBy(Reserved, keyOf), 'reserved'],
  [ContinuedBy(Charged, keyOf, late), 'charged'],
  [OnFailure(Charge, late), 'declined'],
  [OnTimeout('payment'), 'cancel'],
  [ContinuedBy(Shipped, keyOf), 'ended'],
  [ContinuedBy(Released, keyOf), 'ended'],
]) {
  decorator(Purchase.prototype, method);
}
Saga('purchase', { initial: () => ({}) })(Purchase);

export class Shop {
  async handle(command, context) {
    const { n } = command;
    const answer = async (what, stock, Event) => {
      await note(context, n, what, stock);
      if (Event) await outboxOf(context).publish(new Event(n));
    };
    if (command instanceof Reserve) return answer('reserve', -quantityOf(n), Reserved);
    if (command instanceof Release) return answer('release', quantityOf(n), Released);
    if (command instanceof Ship) return answer('ship', 0, Shipped);
    if (command instanceof Refund) return answer('refund');
    if (answerTo(n) === 'declines') throw DECLINED;
    if (answerTo(n) === 'charges') await answer('charge', 0, Charged);
  }
}
CommandHandler([Reserve, Charge, Refund, Ship, Release])(Shop);
Implements(ITransactional)(Shop);
