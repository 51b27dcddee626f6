import { CommandHandler, EventHandler, PostHandler } from '@mediant/core';
import { deliveryOf, outboxOf } from '@mediant/durable';
import { describe, expect, it } from 'vitest';
import { open } from '../../../packages/durable/test/harness.ts';
import { failureOf } from '../../support.ts';
import {
  AWKWARD_TEXT,
  connect,
  Do,
  db,
  Job,
  type Library,
  Noted,
  notes,
  on,
  start,
} from './application.ts';

const refuse = () => Promise.reject(new Error('Refused'));

/** Runs a worker until nothing is left, and resolves to what `read` gives for each message. */
async function delivered({ work, drained }, read = ({ value }, _context) => value) {
  const seen = [];
  const handle = (message, context) => void seen.push(read(message, context));
  await work([on(CommandHandler, Job, handle), on(EventHandler, Noted, handle, { name: 'see' })]);
  await drained();
  return seen;
}

export function testStoring(library: Library) {
  // Each way gives `inTransaction`, whose callback gets the options that choose the transaction.
  const ways = {
    async 'the current transaction'() {
      const application = await start(library);
      return { ...application, inTransaction: (work) => application.send(() => work({})) };
    },
    async 'the `transaction` option'() {
      const { begin, sql } = await connect(library);
      const inTransaction = (work) => begin((handle) => work({ transaction: sql(handle) }));
      return { ...(await open()), inTransaction };
    },
  };

  describe.each(Object.keys(ways))('in %s', (way) => {
    it('stores in call order, with any text, if and only if it commits', async () => {
      const application = await ways[way]();
      const { durable, inTransaction } = application;
      const own = { orderKey: AWKWARD_TEXT, metadata: { [AWKWARD_TEXT]: AWKWARD_TEXT } };
      async function store(name, options) {
        await durable.publish(new Noted(`${name} 1`), { ...own, ...options });
        const entries = [new Job(`${name} 2`), new Noted(`${name} 3`)];
        await durable.storeAll(
          entries.map((message) => ({ message, ...own })),
          options,
        );
        await durable.send(new Job(AWKWARD_TEXT), { ...own, ...options });
      }
      const lost = inTransaction((options) => store('lost', options).then(refuse));
      await expect(lost).rejects.toThrow('Refused');
      await inTransaction((options) => store('kept', options));
      expect(
        await delivered(application, ({ value }, context) => [value, deliveryOf(context).metadata]),
      ).toEqual(['kept 1', 'kept 2', 'kept 3', AWKWARD_TEXT].map((value) => [value, own.metadata]));
    });

    it('keeps delays and idempotency keys', async () => {
      const { durable, inTransaction, queue } = await ways[way]();
      const deliverAt = new Date(Date.now() + 7200_000);
      const once = { idempotencyKey: AWKWARD_TEXT };
      const ids = [];
      await inTransaction(async (options) => {
        ids.push(await durable.send(new Job(), { ...once, ...options }));
        ids.push(await durable.send(new Job(), { ...once, ...options }));
        await durable.send(new Job(), { delaySeconds: 3600, ...options });
        await durable.send(new Job(), { deliverAt, ...options });
        const entries = [once, { delaySeconds: 3600 }, { deliverAt }];
        const all = entries.map((entry) => ({ message: new Job(), ...entry }));
        ids.push((await durable.storeAll(all, options))[0]);
      });
      const { rows } = await db.query(
        `SELECT round(date_part('epoch', start_after - now()) / 3600)::int AS hours
         FROM pgboss.job WHERE name = $1 ORDER BY hours`,
        [queue],
      );
      expect([new Set(ids).size, rows.map(({ hours }) => hours)]).toEqual([1, [0, 1, 1, 2, 2]]);
    });

    it('cancels, and says whether there was anything to cancel', async () => {
      const { durable, inTransaction, stored } = await ways[way]();
      const id = await durable.send(new Job());
      const answers = [];
      async function cancelTwice(options) {
        answers.push(await durable.cancel(id, options), await durable.cancel(id, options));
      }
      await failureOf(inTransaction((options) => cancelTwice(options).then(refuse)));
      expect(await stored()).toBe(1);
      await inTransaction(cancelTwice);
      expect([answers, await stored()]).toEqual([[true, false, true, false], 0]);
    });
  });

  it('refuses the object for queries outside a transaction as the `transaction` option', async () => {
    const { sql, root } = await connect(library);
    const { durable, stored } = await open();
    expect(await failureOf(durable.send(new Job(), { transaction: sql(root) }))).toMatchObject({
      code: 'INVALID_OPTION',
    });
    expect(await stored()).toBe(0);
  });

  it("continues the dispatch's correlation, also through outboxOf", async () => {
    const application = await start(library);
    const { send, durable } = application;
    async function store(context) {
      await durable.publish(new Noted());
      await durable.storeAll([{ message: new Job() }]);
      await outboxOf(context).send(new Job());
      context.defer(new Noted());
      return context.correlationId;
    }
    await failureOf(send((context) => store(context).then(refuse)));
    const correlationId = await send(store);
    expect(await delivered(application, (_, context) => context.correlationId)).toEqual(
      Array(4).fill(correlationId),
    );
  });

  it('stores a deferred @Durable event with the commit, and publishes the others', async () => {
    class Happened {}
    class FailsAfterwards extends Do {}
    const published = [];
    const application = await start(library, {
      handlers: [
        on(EventHandler, Noted, () => void published.push('durable'), { name: 'see' }),
        on(EventHandler, Happened, () => void published.push('plain')),
        on(PostHandler, FailsAfterwards, refuse),
      ],
    });
    const { send, save, mediator } = application;
    const deferring = (name) => async (context) => {
      await save(name);
      context.defer(new Noted(name));
    };
    await send((context) => deferring('kept')(context).then(() => context.defer(new Happened())));
    await failureOf(send((context) => deferring('lost')(context).then(refuse)));
    await failureOf(mediator.send(new FailsAfterwards(deferring('post-handler failed'))));
    expect(published).toEqual(['plain']);
    expect(await notes()).toEqual(['kept', 'post-handler failed']);
    expect((await delivered(application)).sort()).toEqual(['kept', 'post-handler failed']);
  });

  it('publishes a @Durable event that is deferred outside one, and warns once', async () => {
    const published = [];
    const { mediator, stored, errors } = await start(library, {
      handlers: [
        on(CommandHandler, Job, ({ value }, context) => context.defer(new Noted(value))),
        on(EventHandler, Noted, ({ value }) => void published.push(value), { name: 'see' }),
      ],
    });
    for (const value of [1, 2]) await mediator.send(new Job(value));
    expect([published, await stored()]).toEqual([[1, 2], 0]);
    expect(errors).toMatchObject([{ message: expect.stringContaining('Noted') }]);
  });
}
