import { AsyncLocalStorage } from 'node:async_hooks';
import {
  attempt,
  Behavior,
  Command,
  CommandHandler,
  createMediator,
  ErrorHandler,
  EventHandler,
  PostHandler,
  PreHandler,
  QueryHandler,
} from '@mediant/core';
import { defineTransactions, deliveryOf, outboxOf } from '@mediant/durable';
import { describe, expect, it } from 'vitest';
import { serverUrl } from '../../../tests/database.ts';
import { failureOf, gate, tick } from '../../../tests/support.ts';
import { Ask, Happened, Ping, retrying } from '../../core/test/fixtures.ts';
import { define, openApplication } from './application.ts';
import { db, Job, Noted, on, open, throwing } from './harness.ts';

class Child extends Command<unknown> {}

const broken = new Error('broken');
const ignore = () => {};
const ENDED = { code: 'TRANSACTION_ENDED' };

/** Delivers what is stored, one at a time, and resolves to each event's value and context. */
async function deliverNoted({ work, drained }) {
  const delivered = [];
  const record = ({ value }, context) => delivered.push({ value, context });
  await work([on(EventHandler, Noted, record, { name: 'record' })], { concurrency: 1 });
  await drained();
  return delivered;
}

describe('which transaction is current', () => {
  it("is none in the outermost dispatch's other stages, and the parent's in a child's", async () => {
    const { transactions, mediatorOf } = await openApplication();
    const seen = {};
    const note = (name) => () => {
      seen[name] = transactions.current;
    };
    const mediator = mediatorOf([
      on(CommandHandler, Ping, async (_, context) => {
        note('handler')();
        context.defer(new Happened());
        await context.mediator.send(new Child());
      }),
      on(CommandHandler, Child, note('child')),
      on(PostHandler, Child, note('childPost')),
      on(PreHandler, Ping, note('pre')),
      on(PostHandler, Ping, note('post')),
      on(EventHandler, Happened, note('deferred')),
    ]);

    await mediator.send(new Ping());

    const { handler, child, childPost, ...others } = seen;
    expect(handler).toBeDefined();
    expect(child).toBe(handler);
    expect(childPost).toBe(handler);
    expect(others).toStrictEqual({ pre: undefined, post: undefined, deferred: undefined });
  });

  it.each([
    { ambient: undefined, joins: false },
    { ambient: new AsyncLocalStorage(), joins: true },
  ])('follows the root mediator only with ambient: $joins', async ({ ambient, joins }) => {
    const { transactions, mediatorOf } = await openApplication();
    const mediator = mediatorOf(
      [
        on(CommandHandler, Ping, () => mediator.query(new Ask())),
        on(QueryHandler, Ask, () => transactions.current !== undefined),
      ],
      { ambient },
    );

    expect(await mediator.send(new Ping())).toBe(joins);
  });

  it('is none for a dispatch that a timer starts after the transaction', async () => {
    const { transactions, mediatorOf, write, notes } = await openApplication();
    const later = gate();
    let work: Promise<unknown>;
    const mediator = mediatorOf([
      on(CommandHandler, Ping, () => {
        work = later.opened.then(async () => [
          await failureOf(() => transactions.current),
          await mediator.query(new Ask()),
          await mediator.send(new Child()),
        ]);
      }),
      on(QueryHandler, Ask, () => transactions.current),
      on(CommandHandler, Child, () => write('later')),
    ]);

    await mediator.send(new Ping());
    later.open();

    expect(await work).toMatchObject([ENDED, undefined, undefined]);
    expect(await notes()).toEqual(['later']);
  });

  it.runIf(serverUrl)("is its own when another request's code calls its next", async () => {
    const { mediatorOf, write, notes } = await openApplication();
    const waiting = gate();
    let release: () => Promise<unknown>;
    const batching = (message, next) => {
      if (message.value === 'second') return release().then(next);
      waiting.open();
      return new Promise((resolve) => {
        release = () => next().then(resolve);
      });
    };
    const mediator = mediatorOf([
      on(Behavior, Ping, batching, { priority: 1 }),
      on(CommandHandler, Ping, async ({ value }) => {
        await write(value);
        if (value === 'second') throw broken;
      }),
    ]);

    const first = mediator.send(new Ping('first'));
    await waiting.opened;
    expect(await failureOf(mediator.send(new Ping('second')))).toBe(broken);
    await first;

    expect(await notes()).toEqual(['first']);
  });

  it('reaches a child that is sent from a callback which has lost the async context', async () => {
    const { mediatorOf, write, notes } = await openApplication();
    const callback = gate();
    const ran = callback.opened.then((send) => send());
    const mediator = mediatorOf([
      on(CommandHandler, Ping, async (_, context) => {
        callback.open(() => context.mediator.send(new Child()));
        await ran;
        throw broken;
      }),
      on(CommandHandler, Child, () => write('child')),
    ]);

    expect(await failureOf(mediator.send(new Ping()))).toBe(broken);
    expect(await notes()).toEqual([]);
  });

  it('is kept apart for two transactions objects', async () => {
    const { transactions, mediatorOf } = await openApplication();
    const other = define();
    const handler = on(CommandHandler, Ping, () => [transactions.current, other.current]);

    expect(await mediatorOf([handler]).send(new Ping())).toEqual([expect.anything(), undefined]);
  });

  it('works through a proxy, as monitoring tools make', async () => {
    const { mediatorOf, write, notes } = await openApplication({
      transactions: new Proxy(define(), {}),
    });
    const handler = on(CommandHandler, Ping, () => write('lost').then(throwing(broken)));

    expect(await failureOf(mediatorOf([handler]).send(new Ping()))).toBe(broken);
    expect(await notes()).toEqual([]);
  });
});

describe('a failure that the parent catches', () => {
  it.each([
    ["the child's handler", [on(CommandHandler, Child, throwing(broken))]],
    [
      "the child's handler, with a recovery",
      [
        on(CommandHandler, Child, throwing(broken)),
        on(ErrorHandler, Child, (_, __, context) => context.recover(1)),
      ],
    ],
    [
      "the child's post-handler",
      [on(CommandHandler, Child, ignore), on(PostHandler, Child, throwing(broken))],
    ],
  ])('rolls everything back if it comes from %s', async (_, childHandlers) => {
    const { mediatorOf, write, notes } = await openApplication();
    const parent = on(CommandHandler, Ping, async (_, { mediator }) => {
      await write('parent');
      await mediator.send(new Child()).catch(ignore);
    });

    const sending = mediatorOf([parent, ...childHandlers]).send(new Ping());

    expect(await failureOf(sending)).toMatchObject(ENDED);
    expect(await notes()).toEqual([]);
  });

  it('commits if the child was refused before it joined', async () => {
    const { mediatorOf, write, notes } = await openApplication();
    await mediatorOf([
      on(CommandHandler, Ping, (_, { mediator }) =>
        mediator.send(new Child()).catch(() => write('refused')),
      ),
      on(PreHandler, Child, throwing(broken)),
      on(CommandHandler, Child, ignore),
    ]).send(new Ping());

    expect(await notes()).toEqual(['refused']);
  });
});

describe('a retry', () => {
  const failingOnce = (write) => {
    let runs = 0;
    return async (_, context) => {
      await write(`run ${++runs}`);
      context.defer(new Noted(runs));
      if (runs === 1) throw broken;
    };
  };

  it('is refused inside the transaction, also in a child that does not call run', async () => {
    const { mediatorOf, write, notes } = await openApplication();
    const mediator = mediatorOf([
      on(CommandHandler, Ping, (_, { mediator }) => mediator.publish(new Happened())),
      retrying(Happened),
      on(EventHandler, Happened, failingOnce(write)),
    ]);

    const error = await failureOf(mediator.send(new Ping()));

    expect(error).toMatchObject({ ...ENDED, message: expect.stringContaining('lower priority') });
    expect(await notes()).toEqual([]);
  });

  it('works around run in the same behavior', async () => {
    const app = await openApplication();
    const retry = on(Behavior, Ping, (_, next, context) => {
      const run = () => app.transactions.run(next, context);
      return run().catch(run);
    });
    const handler = on(CommandHandler, Ping, failingOnce(app.write));

    await createMediator({ handlers: [retry, handler] }).send(new Ping());

    expect(await app.notes()).toEqual(['run 2']);
    expect(await deliverNoted(app)).toMatchObject([{ value: 2 }]);
  });

  it('does not publish the events of a first run whose commit failed', async () => {
    const { transactions } = await openApplication();
    const published = [];
    let runs = 0;
    const handlers = [
      on(Behavior, Ping, (_, next, context) => {
        const run = () => transactions.run(next, context);
        return run().catch(run);
      }),
      on(CommandHandler, Ping, async (_, context) => {
        context.defer(new Happened(++runs));
        if (runs === 1) await transactions.current.query('SELECT 1 / 0').catch(ignore);
      }),
      on(EventHandler, Happened, ({ value }) => published.push(value)),
    ];

    await createMediator({ handlers }).send(new Ping());

    expect(published).toEqual([2]);
  });

  it('is refused in begin, and nothing is reported as committed', async () => {
    const begin = (work) =>
      db
        .transaction((client) => work(client).then(throwing(broken)))
        .catch(() => db.transaction(work));
    const { mediatorOf, write, notes } = await openApplication({
      transactions: defineTransactions({ begin, sql: (client) => client }),
    });

    const sending = mediatorOf([on(CommandHandler, Ping, () => write('once'))]).send(new Ping());

    expect((await failureOf(sending)).message).toContain('called its work again');
    expect(await notes()).toEqual([]);
  });
});

describe('a deferred durable event', () => {
  it('is stored in the order of the calls, with the ids of the dispatch that deferred it', async () => {
    const app = await openApplication();
    const ids = {};
    const inProcess = [];
    await app
      .mediatorOf([
        on(CommandHandler, Ping, async (_, context) => {
          ids.parent = context.id;
          context.defer(new Noted(1));
          await context.mediator.publish(new Happened());
          context.defer(new Noted(3));
        }),
        on(EventHandler, Happened, (_, context) => {
          ids.child = context.id;
          context.defer(new Noted(2));
        }),
        on(EventHandler, Noted, (event) => inProcess.push(event)),
      ])
      .send(new Ping(), { correlationId: 'c-1' });

    expect(inProcess).toEqual([]);
    expect(await deliverNoted(app)).toMatchObject([
      { value: 1, context: { correlationId: 'c-1', causationId: ids.parent } },
      { value: 2, context: { correlationId: 'c-1', causationId: ids.child } },
      { value: 3, context: { correlationId: 'c-1', causationId: ids.parent } },
    ]);
    expect(app.errors).toEqual([]);
  });

  it('is dropped with an attempt that failed, while the transaction commits', async () => {
    const app = await openApplication();
    await app
      .mediatorOf([
        on(CommandHandler, Ping, async (_, { mediator, defer }) => {
          await mediator.publish(new Happened()).catch(ignore);
          defer(new Noted('kept'));
        }),
        on(EventHandler, Happened, (_, { defer }) => {
          defer(new Noted('dropped'));
          throw broken;
        }),
      ])
      .send(new Ping());

    expect(await deliverNoted(app)).toMatchObject([{ value: 'kept' }]);
  });

  it('is stored when a handler calls run itself', async () => {
    const app = await openApplication();
    const handler = on(CommandHandler, Ping, async (_, context) => {
      const deferring = (value, end) => () => end(context.defer(new Noted(value)));
      await app.transactions.run(deferring('lost', throwing(broken)), context).catch(ignore);
      await app.transactions.run(deferring('kept', ignore), context);
    });

    await createMediator({ handlers: [handler] }).send(new Ping());

    expect(await deliverNoted(app)).toMatchObject([{ value: 'kept' }]);
  });

  it('rolls the transaction back if it cannot be stored', async () => {
    const { mediatorOf, write, notes } = await openApplication();
    const handler = on(CommandHandler, Ping, (_, { defer }) => {
      defer(new Noted(ignore));
      return write('lost');
    });

    expect((await failureOf(mediatorOf([handler]).send(new Ping()))).code).toBe('UNSTORABLE');
    expect(await notes()).toEqual([]);
  });

  it('is published in the process outside a transaction, with one warning for its class', async () => {
    const { errors, stored } = await openApplication();
    const published = [];
    const mediator = createMediator({
      handlers: [
        on(CommandHandler, Ping, ({ value }, { defer }) => {
          defer(new Noted(value));
          defer(new Happened());
        }),
        on(EventHandler, Noted, ({ value }) => published.push(value)),
      ],
    });

    await mediator.send(new Ping(1));
    await mediator.send(new Ping(2));

    expect(published).toEqual([1, 2]);
    expect(errors).toMatchObject([
      { code: 'NOT_STORED', message: expect.stringMatching(/^Noted/) },
    ]);
    expect(await stored()).toBe(0);
  });

  it('is published with the warning if its child is still running at the commit', async () => {
    const { mediatorOf, errors, stored } = await openApplication();
    const [committed, published] = [gate(), gate()];
    await mediatorOf([
      on(CommandHandler, Ping, (_, { mediator }) => void mediator.send(new Child())),
      on(CommandHandler, Child, (_, { defer }) => {
        defer(new Noted('late'));
        return committed.opened;
      }),
      on(EventHandler, Noted, published.open),
    ]).send(new Ping());
    committed.open();

    expect(await published.opened).toEqual(new Noted('late'));
    expect(errors).toMatchObject([{ code: 'NOT_STORED' }]);
    expect(await stored()).toBe(0);
  });

  it('is refused if no durable mediator has the transactions', async () => {
    const transactions = define();
    const handler = on(CommandHandler, Ping, (_, context) =>
      transactions.run(() => context.defer(new Noted()), context),
    );

    const error = await failureOf(createMediator({ handlers: [handler] }).send(new Ping()));

    expect(error.message).toContain('Pass "transactions" to createDurableMediator()');
  });
});

describe('a stored message', () => {
  it('joins the transaction even if the handler does not await it', async () => {
    const app = await openApplication();
    const mediator = app.mediatorOf([
      on(CommandHandler, Ping, ({ value }) => {
        app.durable.publish(new Noted(value)).catch(ignore);
        if (value === 'lost') throw broken;
      }),
    ]);

    await failureOf(mediator.send(new Ping('lost')));
    await mediator.send(new Ping('kept'));

    expect(await deliverNoted(app)).toMatchObject([{ value: 'kept' }]);
  });

  it('continues the correlation, unless the call gives its own', async () => {
    const app = await openApplication();
    const handler = on(CommandHandler, Ping, async (_, context) => {
      await app.durable.storeAll([{ message: new Noted(1), orderKey: 'k' }]);
      await outboxOf(context).publish(new Noted(2), { orderKey: 'k' });
      await app.durable.within({ metadata: { a: 1 } }).publish(new Noted(3), { orderKey: 'k' });
      await app.durable.publish(new Noted(4), { orderKey: 'k', correlationId: 'own' });
    });

    await app.mediatorOf([handler]).send(new Ping(), { correlationId: 'c-1' });

    const contexts = (await deliverNoted(app)).map(({ context }) => context);
    expect(contexts.map((each) => each.correlationId)).toEqual(['c-1', 'c-1', 'c-1', 'own']);
    expect(deliveryOf(contexts[2]).metadata).toEqual({ a: 1 });
  });

  it('is refused once the transaction has ended', async () => {
    const { mediatorOf, durable, stored } = await openApplication();
    const later = gate();
    let storing: Promise<unknown>;
    const handler = on(CommandHandler, Ping, () => {
      storing = later.opened.then(() => durable.send(new Job()));
    });

    await mediatorOf([handler]).send(new Ping());
    later.open();

    expect(await failureOf(storing)).toMatchObject(ENDED);
    expect(await stored()).toBe(0);
  });
});

describe('work that is still running at a rollback', () => {
  it('cannot write through the object that it has kept', async () => {
    const { transactions, mediatorOf, write, notes } = await openApplication();
    const later = gate();
    let sibling: Promise<unknown>;
    const mediator = mediatorOf([
      on(CommandHandler, Ping, (_, { mediator }) => {
        sibling = mediator.send(new Child());
        throw broken;
      }),
      on(CommandHandler, Child, async () => {
        const kept = transactions.current;
        await later.opened;
        await write('late', kept);
      }),
    ]);

    expect(await failureOf(mediator.send(new Ping()))).toBe(broken);
    later.open();

    await failureOf(sibling);
    expect(await notes()).toEqual([]);
  });

  it('cannot write after a behavior inside the transaction has given up on it', async () => {
    const { transactions, mediatorOf, write, notes } = await openApplication();
    const later = gate();
    let abandoned: Promise<unknown>;
    const giveUp = (_, next) => {
      abandoned = next();
      throw broken;
    };
    const mediator = mediatorOf([
      on(Behavior, Ping, giveUp, { priority: 1 }),
      on(CommandHandler, Ping, async () => {
        const kept = transactions.current;
        await later.opened;
        await write('late', kept);
      }),
    ]);

    expect(await failureOf(mediator.send(new Ping()))).toBe(broken);
    later.open();

    await failureOf(abandoned);
    expect(await notes()).toEqual([]);
  });

  it('cannot go on with a loop of writes that Promise.all has left behind', async () => {
    const { transactions, mediatorOf, write, notes } = await openApplication();
    let loop: Promise<unknown>;
    const handler = on(CommandHandler, Ping, () => {
      const kept = transactions.current;
      loop = (async () => {
        for (const note of ['a', 'b', 'c', 'd']) await write(note, kept);
      })();
      return Promise.all([loop, Promise.reject(broken)]);
    });

    expect(await failureOf(mediatorOf([handler]).send(new Ping()))).toBe(broken);

    await failureOf(loop);
    expect(await notes()).toEqual([]);
  });

  it('is rolled back by a timeout around the transaction', async () => {
    const { mediatorOf, write, notes } = await openApplication();
    const controller = new AbortController();
    const mediator = mediatorOf([
      on(Behavior, Ping, (_, next) => attempt(next, controller), { priority: -1 }),
      on(CommandHandler, Ping, () => write('lost').then(() => controller.abort(broken))),
    ]);

    expect(await failureOf(mediator.send(new Ping()))).toBe(broken);
    expect(await notes()).toEqual([]);
  });
});

describe('work that a handler does not await', () => {
  it.each([0, 1, 2, 3, 4])(
    'never turns the commit into a silent rollback, if its query %i fails',
    async (position) => {
      const { transactions, mediatorOf, write, notes } = await openApplication();
      const handler = on(CommandHandler, Ping, async () => {
        const kept = transactions.current;
        await write('order');
        (async () => {
          for (let count = 0; count < position; count++) await kept.query('SELECT 1');
          await kept.query('SELECT 1 / 0');
        })().catch(ignore);
      });

      const [{ status }] = await Promise.allSettled([mediatorOf([handler]).send(new Ping())]);

      expect(await notes()).toEqual(status === 'fulfilled' ? ['order'] : []);
    },
  );

  it('rolls everything back if it is a child that has begun to use the transaction', async () => {
    const { mediatorOf, write, notes } = await openApplication();
    const [hasWritten, later] = [gate(), gate()];
    const mediator = mediatorOf([
      on(CommandHandler, Ping, (_, { mediator }) => {
        mediator.send(new Child()).catch(ignore);
        return hasWritten.opened;
      }),
      on(CommandHandler, Child, async () => {
        await write('debit').then(hasWritten.open);
        await later.opened;
        await write('credit');
      }),
    ]);

    const error = await failureOf(mediator.send(new Ping()));
    later.open();

    expect(error).toMatchObject({ ...ENDED, message: expect.stringContaining('still running') });
    expect(await notes()).toEqual([]);
  });
});

describe.runIf(serverUrl)('handlers that share a context and run at the same time', () => {
  it('each get their own transaction from run', async () => {
    const { transactions, write, notes } = await openApplication();
    const [firstBegan, secondEnded] = [gate(), gate()];
    const first = async () => {
      await write('first').then(firstBegan.open);
      await secondEnded.opened;
      throw broken;
    };
    const handlers = [
      on(EventHandler, Happened, (_, context) => transactions.run(first, context)),
      on(EventHandler, Happened, async (_, context) => {
        await firstBegan.opened;
        await transactions.run(() => write('second'), context);
        await context.mediator.send(new Child()).finally(secondEnded.open);
      }),
      on(CommandHandler, Child, () => write('child of second')),
    ];

    const publishing = createMediator({ handlers }).publish(new Happened(), {
      execution: 'parallel',
    });

    expect(await failureOf(publishing)).toBe(broken);
    expect(await notes()).toEqual(['second', 'child of second']);
  });
});

describe('outside', () => {
  it.runIf(serverUrl)('gives a child a transaction of its own, with its events', async () => {
    const app = await openApplication();
    const mediator = app.mediatorOf([
      on(CommandHandler, Ping, async (_, { mediator }) => {
        await app.write('lost');
        await app.transactions.outside(() => mediator.send(new Child()));
        throw broken;
      }),
      on(CommandHandler, Child, (_, { defer }) => {
        defer(new Noted('kept'));
        return app.write('kept');
      }),
    ]);

    expect(await failureOf(mediator.send(new Ping()))).toBe(broken);
    expect(await app.notes()).toEqual(['kept']);
    expect(await deliverNoted(app)).toMatchObject([{ value: 'kept' }]);
  });

  it('lets work write after the transaction has ended', async () => {
    const { transactions, mediatorOf, durable, write, notes, stored } = await openApplication();
    const later = gate();
    let work: Promise<unknown>;
    const handler = on(CommandHandler, Ping, () => {
      work = transactions.outside(async () => {
        await later.opened;
        await write('later');
        await durable.send(new Job());
      });
    });

    await mediatorOf([handler]).send(new Ping());
    later.open();
    await work;

    expect([await notes(), await stored()]).toEqual([['later'], 1]);
  });
});

describe.skipIf(serverUrl)('a second connection to PGlite', () => {
  it.each([
    ['publish', ({ transactions, durable }) => transactions.outside(() => durable.send(new Job()))],
    [
      'run',
      ({ transactions }, { mediator }) => transactions.outside(() => mediator.send(new Child())),
    ],
    ['status', ({ durable }) => durable.status()],
    ['deadLetters', ({ durable }) => durable.deadLetters()],
    ['unschedule', ({ durable }) => durable.unschedule('nightly')],
  ])('is refused for %s', async (_, call) => {
    const app = await openApplication();
    const mediator = app.mediatorOf([
      on(CommandHandler, Ping, (_, context) => call(app, context)),
      on(CommandHandler, Child, ignore),
    ]);

    expect((await failureOf(mediator.send(new Ping()))).code).toBe('NO_SPARE_CONNECTION');
  });

  it('is waited for by an unrelated command, which the transaction does not wait for', async () => {
    const { mediatorOf, write, notes } = await openApplication();
    let unrelated: Promise<unknown>;
    const mediator = mediatorOf([
      on(CommandHandler, Ping, async () => {
        unrelated = mediator.send(new Child());
        await tick();
        throw broken;
      }),
      on(CommandHandler, Child, () => write('unrelated')),
    ]);

    await failureOf(mediator.send(new Ping()));
    await unrelated;

    expect(await notes()).toEqual(['unrelated']);
  });

  it('is refused if the two would wait for each other', { tags: ['slow'] }, async () => {
    const { mediatorOf } = await openApplication();
    const mediator = mediatorOf([
      on(CommandHandler, Ping, () => mediator.send(new Child())),
      on(CommandHandler, Child, ignore),
    ]);

    expect((await failureOf(mediator.send(new Ping()))).code).toBe('NO_SPARE_CONNECTION');
  });
});

describe('a mistake', () => {
  const sql = (client) => client;
  it.each([
    ['begin never calls its work', { begin: async () => {}, sql }, 'must call work'],
    [
      'begin does not return',
      { begin: (work) => void db.transaction(work), sql },
      'must call work',
    ],
    ['sql gives the pool', { begin: db.transaction, sql: () => db.driver }, 'It is a pool'],
    ['sql gives nothing', { begin: db.transaction, sql: ignore }, 'The result of "sql"'],
    ['begin opens nothing', { begin: (work) => work(), sql: () => db }, 'is not in a transaction'],
  ])('is named before the handler runs: %s', async (_, definition, message) => {
    const { mediatorOf } = await openApplication({ transactions: defineTransactions(definition) });

    const sending = mediatorOf([on(CommandHandler, Ping, throwing(broken))]).send(new Ping());

    expect((await failureOf(sending)).message).toContain(message);
  });

  it('is named if a handler rolls back by itself, and its event is not stored', async () => {
    const { transactions, mediatorOf, stored } = await openApplication();
    const handler = on(CommandHandler, Ping, async (_, { defer }) => {
      defer(new Noted());
      await transactions.current.query('ROLLBACK');
    });

    const error = await failureOf(mediatorOf([handler]).send(new Ping()));

    expect([error.code, await stored()]).toEqual(['TRANSACTION_CONTROL', 0]);
  });

  it('is named for bad arguments', async () => {
    const transactions = define();
    const failures = await Promise.all([
      failureOf(() => defineTransactions({ begin: db.transaction })),
      failureOf(transactions.run(ignore)),
      failureOf(transactions.run(Promise.resolve(), {})),
      failureOf(() => transactions.outside(Promise.resolve())),
      failureOf(open({ transactions: { begin: db.transaction, sql } })),
    ]);

    const options = failures.map(({ message }) => message.split('"')[1]);
    expect(options).toEqual(['sql', 'context', 'next', 'work', 'transactions']);
  });

  it('is named if two durable mediators are given one object, until the first stops', async () => {
    const transactions = define();
    const outcomes = await Promise.allSettled([open({ transactions }), open({ transactions })]);
    const first = outcomes.find(({ value }) => value).value;

    expect(outcomes.find(({ reason }) => reason).reason.message).toContain('belongs to another');
    await first.durable.stop();
    const { mediatorOf, stored } = await openApplication({ transactions });
    await mediatorOf([on(CommandHandler, Ping, (_, { defer }) => defer(new Noted()))]).send(
      new Ping(),
    );
    expect(await stored()).toBe(1);
  });
});
