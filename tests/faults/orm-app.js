// The application of `orm.test.ts` and `orm-outages.test.ts`. Every write goes through a TypeORM
// repository, and no handler passes a transaction to anything.
import { Behavior, Command, CommandHandler, EventHandler, Implements } from '@mediant/core';
import { ContinuedBy, deliveryOf, ITransactional, Saga, StartedBy } from '@mediant/durable';
import { EntitySchema } from 'typeorm';
import { numberedMessage } from './counted.js';

export const TABLES = `
  CREATE TABLE effects (position serial PRIMARY KEY, handler text, n int);
  CREATE TABLE products (id int PRIMARY KEY, shipped int);
  INSERT INTO products SELECT id, 0 FROM generate_series(0, 9) AS id;
  CREATE TABLE coupons (id int PRIMARY KEY, product int REFERENCES products INITIALLY DEFERRED)`;

const key = { type: 'int', primary: true };
export const entities = Object.entries({
  effects: { position: { ...key, generated: true }, handler: { type: 'text' }, n: { type: 'int' } },
  products: { id: key, shipped: { type: 'int' } },
  coupons: { id: key, product: { type: 'int' } },
}).map(([name, columns]) => new EntitySchema({ name, columns }));

const [Placed, Shipped] = ['placed', 'shipped'].map((name) => numberedMessage(`orm.${name}`));
export const [Place, Notify, Ship] = ['place', 'notify', 'ship'].map((name) =>
  numberedMessage(`orm.${name}`, Command),
);

/** The rows that the workers write for each order that was placed, one of each. */
export const CONSEQUENCES = ['notified', 'invoiced', 'started', 'shipped', 'completed'];

/** How the command that places this order fails, or `undefined` if it is meant to commit. */
export const failureOf = (n) => ['throws', 'catches a failed query', 'cannot commit'][n % 12];

/** Makes the handlers of a producer and those of a worker. */
export function createHandlers({ dataSource, transactions, durable }) {
  const repository = (name) => (transactions.current ?? dataSource.manager).getRepository(name);
  const write = (handler, n) => repository('effects').save({ handler, n });

  /** Some deliveries fail once, after they have done all their work. */
  function failSomeFirstAttempts(n, context) {
    if (n % 25 === 24 && deliveryOf(context).attempt === 1) throw new Error('Failed on purpose');
  }

  class InTransaction {
    around(_, next, context) {
      return transactions.run(next, context);
    }
  }
  Behavior(Command)(InTransaction);

  class PlaceOrder {
    async handle({ n }, context) {
      await write('placed', n);
      context.defer(new Placed(n));
      await durable.send(new Notify(n));

      const failure = failureOf(n);
      if (failure === 'throws') throw new Error('Failed on purpose');
      if (failure === 'catches a failed query')
        await repository('products')
          .insert({ id: 0 })
          .catch(() => {});
      // PostgreSQL checks this foreign key at COMMIT, when the deferred event has been stored.
      if (failure === 'cannot commit') await repository('coupons').insert({ id: n, product: -1 });
    }
  }
  CommandHandler(Place)(PlaceOrder);

  class NotifyCustomer {
    async handle({ n }) {
      await write('notified', n);
    }
  }
  CommandHandler(Notify)(NotifyCustomer);

  class WriteInvoice {
    async handle({ n }, context) {
      await write('invoiced', n);
      failSomeFirstAttempts(n, context);
    }
  }
  EventHandler(Placed, { name: 'invoice' })(WriteInvoice);

  class ShipOrder {
    async handle({ n }, context) {
      await write('shipped', n);
      // Deliveries share these rows, so they wait for each other's locks or fail to serialize.
      await repository('products').increment({ id: n % 10 }, 'shipped', 1);
      context.defer(new Shipped(n));
      failSomeFirstAttempts(n, context);
    }
  }
  CommandHandler(Ship)(ShipOrder);

  class Fulfilment {
    async placed({ n }, saga, context) {
      await write('started', n);
      saga.send(new Ship(n));
      failSomeFirstAttempts(n, context);
    }
    async shipped({ n }, saga) {
      await write('completed', n);
      saga.complete();
    }
  }
  StartedBy(Placed, ({ n }) => n)(Fulfilment.prototype, 'placed');
  ContinuedBy(Shipped, ({ n }) => n)(Fulfilment.prototype, 'shipped');
  Saga('fulfilment', { initial: () => ({}) })(Fulfilment);

  const transactional = [NotifyCustomer, WriteInvoice, ShipOrder];
  for (const Handler of transactional) Implements(ITransactional)(Handler);
  return {
    producer: [InTransaction, PlaceOrder],
    worker: [InTransaction, Fulfilment, ...transactional],
  };
}
