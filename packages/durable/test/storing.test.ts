import { CommandHandler, EventHandler, Query } from '@mediant/core';
import { createDurableMediator, Durable } from '@mediant/durable';
import { commandOf, ValidationError } from '@mediant/validation';
import { sql } from 'drizzle-orm';
import { drizzle as onServer } from 'drizzle-orm/node-postgres';
import { drizzle as onPglite } from 'drizzle-orm/pglite';
import { fromDrizzle } from 'pg-boss';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { serverUrl } from '../../../tests/database.ts';
import { failureOf } from '../../../tests/support.ts';
import { db, Job, Noted, on, open } from './harness.ts';

const orm = (serverUrl ? onServer : onPglite)(db.driver);

describe('the outbox', () => {
  it.each([
    ["the driver's", (work) => db.transaction(work)],
    ["an ORM's", (work) => orm.transaction((transaction) => work(fromDrizzle(transaction, sql)))],
  ])('stores in %s transaction if and only if it commits', async (_, inTransaction) => {
    const { durable, work, drained } = await open();
    const store = (value) => async (transaction) => {
      await durable.publish(new Noted(value), { transaction });
      await durable.send(new Job(value), { transaction, orderKey: 'key' });
      if (value === 'rolled back') throw new Error();
    };
    await failureOf(inTransaction(store('rolled back')));
    await inTransaction(store('committed'));

    const seen = [];
    const note = ({ value }) => void seen.push(value);
    await work([on(EventHandler, Noted, note, { name: 'note' }), on(CommandHandler, Job, note)]);
    await drained();
    expect(seen).toEqual(['committed', 'committed']);
  });

  it('gives the caller the error when storing fails', async () => {
    const { durable, stored } = await open();
    const pending = db.transaction(async (transaction) => {
      await transaction.query('SET TRANSACTION READ ONLY');
      await durable.publish(new Noted(), { transaction });
    });
    await expect(pending).rejects.toThrow('read-only');
    expect(await stored()).toBe(0);
  });

  it('stores one message for an idempotency key and name', async () => {
    const { durable, stored } = await open();
    const ids = [];
    for (const idempotencyKey of ['a\0é', 'a\0é', 'b'])
      ids.push(await durable.publish(new Noted(), { idempotencyKey }));
    await durable.send(new Job(), { idempotencyKey: 'b' });
    expect([ids[0] === ids[1], ids[0] === ids[2], await stored()]).toEqual([true, false, 3]);
  });
});

describe('what is stored', () => {
  it('comes back intact, as an instance of its class', async () => {
    const { durable, work, drained } = await open();
    const text = "nul\0 half\ud800 \\u0000 '; DROP TABLE job; -- $1 大 😀 \u2028";
    const value = {
      at: new Date(5),
      big: 2n ** 80n,
      map: new Map([[1n, new Set([text])]]),
      none: undefined,
      [text]: [Number.NaN, -0, null],
    };
    await durable.publish(new Noted(value), {
      correlationId: text,
      orderKey: text,
      metadata: { text },
    });
    let got;
    await work([
      on(
        EventHandler,
        Noted,
        (event, context) => {
          got = [event, context.correlationId];
        },
        { name: 'note' },
      ),
    ]);
    await drained();
    expect(got).toStrictEqual([new Noted(value), text]);
  });

  it("is the schema's output, which is not parsed again", async () => {
    let defaults = 0;
    @Durable('test.charge')
    class Charge extends commandOf(
      z.object({
        cents: z.number().transform((n) => n * 100),
        serial: z.int().default(() => ++defaults),
      }),
    ) {}
    const { durable, work, drained, stored } = await open();
    await expect(durable.send(new Charge({ cents: 'x' }))).rejects.toBeInstanceOf(ValidationError);
    expect(await stored()).toBe(0);

    const seen = [];
    defaults = 0;
    await durable.send(new Charge({ cents: 2 }));
    await work([
      on(CommandHandler, Charge, async (charge) => {
        if (seen.push({ ...charge }) === 1) await durable.send(charge);
      }),
    ]);
    await drained();
    expect(seen).toEqual(Array(2).fill({ cents: 200, serial: 1 }));
  });
});

it('refuses at once what cannot be stored', async () => {
  const { durable, stored } = await open({ maxBytes: 1000 });
  let deep = [];
  for (let level = 0; level < 100_000; level++) deep = [deep];
  const refusals = [
    [
      durable.publish(new Noted({ secret: 'hunter2', run() {} })),
      'UNSTORABLE',
      'test.noted.value.run',
    ],
    [durable.publish(new Noted(new (class Money {})())), 'UNSTORABLE', 'test.noted.value'],
    [durable.publish(new Noted(deep)), expect.stringMatching(/UNSTORABLE|TOO_LARGE/), 'test.noted'],
    [durable.publish(new Noted('é'.repeat(500))), 'MESSAGE_TOO_LARGE', 'the limit is 1000'],
    [
      durable.publish(new (class Heir extends Noted {})()),
      'INVALID_DURABLE',
      'Heir has no stored name',
    ],
    [durable.publish(new Job()), 'INVALID_MESSAGE', 'events only'],
    [durable.publish(new (class extends Query {})()), 'INVALID_MESSAGE', 'events only'],
    [durable.send(new Noted()), 'INVALID_MESSAGE', 'commands only'],
    [durable.send(null), 'INVALID_MESSAGE', 'commands only'],
    [durable.send(new Job(), { transaction: undefined }), 'INVALID_OPTION', 'transaction'],
    [durable.send(new Job(), { transaction: orm }), 'INVALID_OPTION', 'fromDrizzle'],
    [durable.send(new Job(), { delaySeconds: -1 }), 'INVALID_OPTION', 'delaySeconds'],
    [durable.send(new Job(), { orderKey: '' }), 'INVALID_OPTION', 'orderKey'],
    [durable.replay(['nonsense']), 'INVALID_OPTION', 'ids'],
    [createDurableMediator({ database: undefined }), 'INVALID_OPTION', 'database'],
  ];
  const errors = await Promise.all(refusals.map(([pending]) => failureOf(pending)));
  expect(errors).toMatchObject(
    refusals.map(([, code, text]) => ({ code, message: expect.stringContaining(text) })),
  );
  expect(JSON.stringify([errors[0], errors[0].cause])).not.toContain('hunter2');
  expect(await stored()).toBe(0);
});

it('refuses a declaration that could lose data', () => {
  class Secretive {
    #pin = 1;
    get pin() {
      return this.#pin;
    }
  }
  expect(() => Durable('a')(class extends Secretive {})).toThrow('#private');
  expect(() => Durable('')(class {})).toThrow('give it a name');
  expect(() => Durable('a', { version: 0 })(class {})).toThrow('version');
  expect(() => Durable('a', { version: 3, upcast: { 1: Object } })(class {})).toThrow(
    'upcaster 1 does not lead to version 3',
  );
});
