import { readFileSync } from 'node:fs';
import { createMediator, EventHandler } from '@mediant/core';
import { Durable, deliveryOf } from '@mediant/durable';
import { describe, expect, it, vi } from 'vitest';
import { db, Noted, on, open, throwing } from './harness.ts';

const insert = (queue, data) =>
  db.query(
    `INSERT INTO pgboss.job (name, data, policy, dead_letter) VALUES ($1, $2::text::jsonb, 'standard', $3)`,
    [queue, JSON.stringify(data), `${queue}/dead`],
  );

const versionOf = (version, upcast = {}) => {
  const type = class {
    constructor(fields) {
      Object.assign(this, fields);
    }
  };
  Durable('test.versioned', { version, upcast })(type);
  return type;
};

describe('a dead letter', () => {
  it('keeps the message and the error, and is replayed to its handler alone', async () => {
    const { durable, work, drained } = await open();
    const error = Object.assign(new Error('bad\0byte \ud800', { cause: new Error('the root') }), {
      code: 'E_BAD',
    });
    const [failing, steady] = [vi.fn(throwing(error)), vi.fn()];
    await work([
      on(EventHandler, Noted, failing, { name: 'failing' }),
      on(EventHandler, Noted, steady, { name: 'steady' }),
    ]);
    const messageId = await durable.publish(new Noted(5n));
    await drained();
    const letters = await durable.deadLetters();
    expect(letters).toEqual([
      {
        id: expect.any(String),
        messageId,
        name: 'test.noted',
        version: 1,
        fields: { value: 5n },
        handler: 'failing',
        attempts: 3,
        error: {
          message: 'bad\uFFFDbyte \uFFFD',
          code: 'E_BAD',
          detail: expect.stringContaining('the root'),
        },
        failedAt: expect.any(Date),
      },
    ]);

    failing.mockImplementation(() => {});
    expect(await durable.replay([])).toBe(0);
    expect(await durable.replay([letters[0].id])).toBe(1);
    await drained();
    expect([
      failing.mock.calls.length,
      steady.mock.calls.length,
      await durable.deadLetters(),
    ]).toEqual([4, 1, []]);
    expect(deliveryOf(failing.mock.lastCall[1]).messageId).toBe(messageId);
  });

  it('can be paged and discarded, and outlasts the retention of ordinary jobs', async () => {
    const { durable, work, drained, queue } = await open({ retry: { limit: 0 } });
    await work([on(EventHandler, Noted, throwing(undefined), { name: 'note' })]);
    for (const value of [1, 2, 3]) await durable.publish(new Noted(value));
    await drained();
    const first = await durable.deadLetters({ limit: 2 });
    const rest = await durable.deadLetters({ after: first[1].id });
    expect([first.length, rest.length, rest[0].handler, rest[0].error.message]).toEqual([
      2,
      1,
      'note',
      'undefined',
    ]);
    expect(await durable.discard(first.map(({ id }) => id))).toBe(2);
    const kept = await db.query(
      `SELECT keep_until > now() + interval '60 years' AS kept FROM pgboss.job WHERE name = $1`,
      [`${queue}/dead`],
    );
    expect(kept.rows).toEqual([{ kept: true }]);
  });
});

it('keeps what it does not know, delivers the rest, and delivers those too once it can', async () => {
  const [V1, V2, V3] = [versionOf(1), versionOf(2), versionOf(3)];
  const old = await open();
  await insert(old.queue, { format: 2 });
  for (const event of [new Noted(), new V1({ n: 1 }), new V3({ n: 3 }), new V2({ n: 2 })])
    await old.durable.publish(event);
  const seen = [];
  const note = (type) => on(EventHandler, type, ({ n }) => void seen.push(n), { name: 'note' });
  await old.work([note(V2)]);
  await old.drained();
  const letters = await old.durable.deadLetters();
  expect(letters.map(({ error }) => error.code).sort()).toEqual([
    'UNKNOWN_FORMAT',
    'UNKNOWN_MESSAGE',
    'UNKNOWN_VERSION',
    'UNKNOWN_VERSION',
  ]);
  expect(seen.splice(0)).toEqual([2]);
  await old.durable.stop();

  const upgraded = await open({ queue: old.queue });
  await upgraded.work([
    note(versionOf(3, { 1: ({ n }) => ({ n: `${n} via 2` }), 2: ({ n }) => ({ n: `${n} to 3` }) })),
  ]);
  await upgraded.durable.replay(letters.map(({ id }) => id));
  await upgraded.drained();
  expect(seen.sort()).toEqual(['1 via 2 to 3', 3]);
  expect(await upgraded.durable.deadLetters()).toHaveLength(2);
});

describe('envelope format 1', () => {
  // Never regenerate this file: it stands for what is already in users' databases.
  const envelopes = JSON.parse(
    readFileSync(new URL('./fixtures/envelope-format-1.json', import.meta.url), 'utf8'),
  );
  const shared = { same: true };
  const value = {
    text: 'nul\0 half\ud800 大 😀 </script>',
    date: new Date('2026-01-02T03:04:05.678Z'),
    big: -(2n ** 70n),
    none: undefined,
    nothing: null,
    map: new Map([['k', new Set([1, 2])]]),
    numbers: [0.1, -0, Number.NaN, Infinity],
    bytes: new Uint8Array([0, 255]),
    url: new URL('https://example.com/a?b'),
    pattern: /a+/gu,
    twice: [shared, shared],
  };

  it('is read', async () => {
    const { queue, work, drained, durable } = await open();
    for (const envelope of envelopes) await insert(queue, envelope);
    const [mail, audit] = [vi.fn(), vi.fn()];
    await work([
      on(EventHandler, Noted, mail, { name: 'mail' }),
      on(EventHandler, Noted, audit, { name: 'audit' }),
    ]);
    await drained();
    expect([mail.mock.calls.length, audit.mock.calls.length]).toEqual([2, 1]);
    const [event, context] = audit.mock.lastCall;
    expect(event).toStrictEqual(new Noted(value));
    expect([context.correlationId, context.causationId, context.tags]).toEqual([
      'correlation',
      'cause',
      ['tag'],
    ]);
    expect(deliveryOf(context)).toMatchObject({
      messageId: envelopes[0].id,
      metadata: { tenant: 7 },
    });
    expect(await durable.deadLetters()).toMatchObject([
      { handler: 'retired', error: { code: 'UNKNOWN_HANDLER' } },
    ]);
  });

  it('is what is written', async () => {
    const { queue, durable } = await open();
    const causedBy = { id: 'cause', correlationId: 'correlation' };
    await durable.publish(new Noted(value), {
      causedBy,
      tags: ['tag'],
      metadata: { tenant: 7 },
      idempotencyKey: 'fixture',
    });
    const { rows } = await db.query('SELECT data FROM pgboss.job WHERE name = $1', [queue]);
    expect(rows).toEqual([{ data: envelopes[0] }]);
  });
});

it('does not retry an error that is permanent', async () => {
  const { durable, work, drained } = await open();
  await work([on(EventHandler, Noted, ({ value }) => Promise.reject(value), { name: 'note' })], {
    isPermanent: (error) => error === 'gone',
  });
  for (const value of ['gone', 'busy']) await durable.publish(new Noted(value));
  await drained();
  const letters = await durable.deadLetters();
  expect(
    Object.fromEntries(letters.map(({ fields, attempts }) => [fields.value, attempts])),
  ).toEqual({ gone: 1, busy: 3 });
});

it('keeps a message whose handler has unsubscribed', async () => {
  const { durable, drained } = await open();
  const mediator = createMediator();
  const subscription = mediator.subscribe(Noted, () => {}, { name: 'note' });
  await durable.work(mediator);
  subscription.unsubscribe();
  await durable.publish(new Noted());
  await drained();
  expect(await durable.deadLetters()).toMatchObject([{ error: { code: 'UNKNOWN_HANDLER' } }]);
});
