// These tests need more than one connection, so they do not run on PGlite.

import { CommandHandler } from '@mediant/core';
import { outboxOf } from '@mediant/durable';
import { expect, it, onTestFinished, vi } from 'vitest';
import { failureOf, gate } from '../../support.ts';
import {
  Do,
  db,
  eventually,
  ISOLATION_LEVELS,
  Job,
  type Library,
  Noted,
  notes,
  on,
  start,
} from './application.ts';

/** Has the server close the connection of the one open transaction that has written a note. */
async function dropConnection() {
  const { rows } = await db.query(
    `SELECT pg_terminate_backend(pid, 10000) AS "isGone" FROM pg_locks
     WHERE relation = 'notes'::regclass AND mode = 'RowExclusiveLock'
       AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
  );
  expect(rows).toEqual([{ isGone: true }]);
}

export function testConnections(library: Library) {
  it('gives an unrelated dispatch its own transaction', async () => {
    const { send, save } = await start(library);
    const outer = send(async () => {
      await save('lost');
      await send(() => save('unrelated'));
      throw new Error('Refused');
    });
    await expect(outer).rejects.toThrow('Refused');
    expect(await notes()).toEqual(['unrelated']);
  });

  it('keeps concurrent transactions apart', async () => {
    const { send, save } = await start(library);
    const allOpen = gate();
    let count = 0;
    const commands = [0, 1, 2, 3].map((n) =>
      send(async () => {
        if (++count === 4) allOpen.open();
        await allOpen.opened;
        await save(`${n}`);
        if (n % 2 === 1) throw new Error('Refused');
      }),
    );
    await Promise.allSettled(commands);
    expect((await notes()).sort()).toEqual(['0', '2']);
  });

  it('keeps what `outside` writes through a rollback', async () => {
    const { send, save, transactions, durable, stored } = await start(library);
    const failing = send(async ({ mediator }) => {
      await save('lost');
      await transactions.outside(async () => {
        await save('directly');
        await mediator.send(new Do(() => save('by a child')));
        await durable.send(new Job());
      });
      await save('lost too');
      throw new Error('Refused');
    });
    await expect(failing).rejects.toThrow('Refused');
    expect([await notes(), await stored()]).toEqual([['directly', 'by a child'], 1]);
  });

  it.each([
    [1, 'read committed'],
    [1, 'repeatable read'],
    [2, 'serializable'],
  ])('makes 8 deliveries share a pool of %i at %s', async (poolSize, isolation) => {
    const { workInTransaction, deliver, save, errors } = await start(library, {
      poolSize,
      isolation,
    });
    const values = [...'abcdefghijklmnop'];
    await workInTransaction(
      async ({ value, context }) => {
        await context.mediator.send(new Do(() => save(value)));
        await outboxOf(context).send(new Job());
      },
      { concurrency: 8, others: [on(CommandHandler, Job, () => {})] },
    );
    await deliver(values);
    expect([(await notes()).sort(), errors]).toEqual([values, []]);
  });

  it.each(ISOLATION_LEVELS)('rolls back at %s when the lease is lost', async (isolation) => {
    const { workInTransaction, durable, drained, transactions, insert, queue, errors } =
      await start(library, { isolation });
    const [started, resumed] = [gate(), gate()];
    await workInTransaction(async ({ attempt }) => {
      const kept = transactions.current;
      await insert(kept, `attempt ${attempt}`);
      if (attempt > 1) return;
      started.open();
      await resumed.opened;
      await insert(kept, 'late');
    });
    await durable.publish(new Noted());
    await started.opened;
    await db.query(`UPDATE pgboss.job SET state = 'retry' WHERE name = $1`, [queue]);
    await drained();
    resumed.open();
    await eventually(() => errors).toMatchObject([{ code: 'DELIVERY_EXPIRED' }]);
    expect(await notes()).toEqual(['attempt 2']);
  });

  it('rolls back work that hangs inside a savepoint, and frees its connection', async () => {
    const { transactions, send, save, nest } = await start(library, { poolSize: 1 });
    const [hanging, testEnded] = [gate(), gate()];
    onTestFinished(() => testEnded.open());
    function hang() {
      hanging.open();
      return testEnded.opened;
    }
    const givingUp = send(async ({ mediator }) => {
      await save('lost');
      mediator.send(new Do(() => nest(transactions.current, hang))).catch(() => {});
      await hanging.opened;
      throw new Error('Timed out');
    });
    await expect(givingUp).rejects.toThrow('Timed out');
    // This waits for the same connection, and would commit whatever was left in it.
    await send(() => save('next'));
    expect(await notes()).toEqual(['next']);
  });

  it('refuses a kept object after the transaction, unless the manual says otherwise', async () => {
    const { send, transactions, insert } = await start(library);
    const kept = [];
    const keep = () => void kept.push(transactions.current);
    await send(keep);
    await failureOf(
      send(() => {
        keep();
        throw new Error('Refused');
      }),
    );
    for (const handle of kept) await insert(handle, 'late').catch(() => {});
    expect(await notes()).toEqual(library.limits?.outlivesTransaction ? ['late', 'late'] : []);
  });

  it("limits the time of a delivery's statements", async () => {
    const { workInTransaction, deliver, save } = await start(library, {
      retry: { timeoutSeconds: 120 },
    });
    await workInTransaction(async ({ transaction }) => {
      const { rows } = await transaction.query(
        `SELECT current_setting('statement_timeout') AS value`,
      );
      await save(rows[0].value);
    });
    await deliver();
    expect(await notes()).toEqual(['2min']);
  });

  // An `error` event without a listener would be an uncaught exception, which fails the test run.
  it('survives a connection that drops in a command and in a delivery', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const poolSize = library.limits?.leaksDroppedConnection ? 3 : 1;
    const { send, save, workInTransaction, deliver } = await start(library, { poolSize });
    await failureOf(send(() => save('lost').then(dropConnection)));
    await send(() => save('next command'));
    await workInTransaction(async ({ attempt }) => {
      await save(`attempt ${attempt}`);
      if (attempt === 1) await dropConnection();
    });
    await deliver();
    expect(await notes()).toEqual(['next command', 'attempt 2']);
  });
}
