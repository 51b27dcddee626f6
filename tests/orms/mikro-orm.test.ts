import { EntitySchema, MikroORM } from '@mikro-orm/postgresql';
import { expect, it } from 'vitest';
import { failureOf } from '../support.ts';
import { transactionsFor } from './snippets/mikro-orm.ts';
import { type Library, Noted, notes, start, withIsolation } from './suite/application.ts';
import { testLibrary } from './suite/index.ts';

// The entity allows a null, so that it is PostgreSQL that refuses one.
const Note = new EntitySchema({
  name: 'Note',
  tableName: 'notes',
  properties: { id: { type: 'number', primary: true }, text: { type: 'text', nullable: true } },
});

const library: Library = {
  name: 'MikroORM',
  limits: { leaksDroppedConnection: true },
  async connect(url, { poolSize, isolation }) {
    const options = new URL(withIsolation(url, isolation)).searchParams.get('options') ?? undefined;
    const orm = await MikroORM.init({
      clientUrl: url,
      driverOptions: { options },
      entities: [Note],
      pool: { min: 0, max: poolSize },
      logger: () => {},
    });
    const pool = await orm.em.getConnection().getNativeClient();
    const inUse = new Set();
    pool.on('acquire', (client) => inUse.add(client));
    pool.on('release', (_, client) => inUse.delete(client));
    return {
      orm,
      transactions: transactionsFor(orm),
      root: orm.em.fork(),
      begin: (work) => orm.em.fork().transactional(work),
      sql: (em) => em.getKysely(),
      insert: async (em, text) => em.persist(em.create(Note, { text })).flush(),
      nest: (em, work) => em.transactional(work),
      async close() {
        // The pool would wait for ever for a connection that MikroORM has leaked.
        for (const client of inUse) client.release(true);
        await orm.close();
      },
    };
  },
};

testLibrary(library);

it('flushes the global entity manager with the commit, and stores nothing if that fails', async () => {
  const { send, orm, stored } = await start(library);
  const creating = (text) => (context) => {
    orm.em.create(Note, { text });
    context.defer(new Noted());
  };
  await send(creating('kept'));
  await failureOf(send(creating(null)));
  expect([await notes(), await stored()]).toEqual([['kept'], 1]);
});

it('repeats a delivery whose last flush fails', async () => {
  const { workInTransaction, deliver, orm } = await start(library);
  await workInTransaction(({ attempt }) => {
    orm.em.create(Note, { text: attempt === 1 ? null : `attempt ${attempt}` });
  });
  await deliver();
  expect(await notes()).toEqual(['attempt 2']);
});

it('keeps the global entity manager in the transaction under `outside`, and a fork out of it', async () => {
  const { send, orm, transactions } = await start(library);
  const failing = send(async () => {
    await transactions.outside(async () => {
      await orm.em.insert(Note, { text: 'global' });
      await orm.em.fork().insert(Note, { text: 'fork' });
    });
    throw new Error('Refused');
  });
  await expect(failing).rejects.toThrow('Refused');
  expect(await notes()).toEqual(['fork']);
});
