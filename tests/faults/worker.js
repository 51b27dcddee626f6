import { createMediator, EventHandler, Implements } from '@mediant/core';
import { createDurableMediator, deliveryOf, ITransactional } from '@mediant/durable';
import pg from 'pg';
import { Counted, durableOptions } from './counted.js';

const database = process.argv[2];
const pool = new pg.Pool({ connectionString: database }).on('error', () => {});

class Transactional {
  async handle({ n }, context) {
    await deliveryOf(context).transaction.query('INSERT INTO effects (n) VALUES ($1)', [n]);
  }
}
EventHandler(Counted, { name: 'transactional' })(Transactional);
Implements(ITransactional)(Transactional);

class Plain {
  async handle({ n }) {
    await pool.query('INSERT INTO sightings VALUES ($1)', [n]);
  }
}
EventHandler(Counted, { name: 'plain' })(Plain);

process.on('disconnect', () => process.exit());
const durable = await createDurableMediator({ database, ...durableOptions });
await durable.work(createMediator({ handlers: [Transactional, Plain] }), {
  concurrency: 2,
  batchSize: 10,
});
process.send('working');
