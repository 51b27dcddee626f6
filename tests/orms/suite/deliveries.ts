import { Behavior, CommandHandler, EventHandler } from '@mediant/core';
import { deliveryOf, outboxOf } from '@mediant/durable';
import { describe, expect, it } from 'vitest';
import { failureOf, gate, tick } from '../../support.ts';
import {
  AWKWARD_TEXT,
  Do,
  db,
  ISOLATION_LEVELS,
  Job,
  type Library,
  Noted,
  notes,
  on,
  start,
} from './application.ts';

export function testDeliveries(library: Library) {
  describe.each(ISOLATION_LEVELS)('at %s', (isolation) => {
    it('commits the writes and messages of only the attempt that succeeds', async () => {
      const { workInTransaction, deliver, save, errors } = await start(library, { isolation });
      const [levels, sent] = [new Set(), []];
      await workInTransaction(
        async ({ attempt, value, context, transaction }) => {
          await save(`${value}${attempt}`);
          await context.mediator.send(new Do(() => save(`${value}${attempt} child`)));
          await outboxOf(context).send(new Job(`${value}${attempt}`), { orderKey: value });
          const { rows } = await transaction.query(
            `SELECT current_setting('transaction_isolation') AS level`,
          );
          levels.add(rows[0].level);
          if (attempt < 3) throw new Error('Not yet');
        },
        { others: [on(CommandHandler, Job, ({ value }) => void sent.push(value))] },
      );
      await deliver(['a', 'b', 'c']);
      const expected = ['a3', 'b3', 'c3'];
      expect((await notes()).sort()).toEqual(expected.flatMap((text) => [text, `${text} child`]));
      expect([sent.sort(), [...levels]]).toEqual([expected, [isolation]]);
      expect(errors.filter(({ message }) => message !== 'Not yet')).toEqual([]);
    });

    it('works under a role that has no rights on the queue', async () => {
      const { workInTransaction, deliver, save, errors, queue } = await start(library, {
        isolation,
      });
      const role = `role_${crypto.randomUUID().slice(0, 8)}_${queue}`;
      await db.query(`CREATE ROLE ${role}`);
      await db.query(`GRANT ALL ON notes, notes_id_seq TO ${role}`);
      const sent = [];
      await workInTransaction(
        async ({ context, transaction }) => {
          await transaction.query(`SET LOCAL ROLE ${role}`);
          await outboxOf(context).send(new Job('sent'));
          await save((await transaction.query('SELECT current_user::text AS who')).rows[0].who);
        },
        { others: [on(CommandHandler, Job, ({ value }) => void sent.push(value))] },
      );
      await deliver();
      expect([await notes(), sent, errors]).toEqual([[role], ['sent'], []]);
    });
  });

  it('is not done when its commit fails', async () => {
    const { workInTransaction, deliver, save } = await start(library);
    await db.query('CREATE TABLE checked_at_commit (n int UNIQUE DEFERRABLE INITIALLY DEFERRED)');
    await workInTransaction(async ({ attempt, transaction }) => {
      await save(`attempt ${attempt}`);
      if (attempt === 1) await transaction.query('INSERT INTO checked_at_commit VALUES (1), (1)');
    });
    await deliver();
    expect(await notes()).toEqual(['attempt 2']);
  });

  it('is not done when the handler catches a failed query', async () => {
    const { workInTransaction, deliver, save, errors } = await start(library);
    await workInTransaction(async ({ attempt }) => {
      await save(`attempt ${attempt}`);
      if (attempt === 1) await failureOf(save(null));
    });
    await deliver();
    expect([await notes(), errors]).toMatchObject([['attempt 2'], [{ code: 'TRANSACTION_ENDED' }]]);
  });

  it('fails if a behavior runs the handler a second time', async () => {
    const { workInTransaction, deliver, save, errors } = await start(library);
    let runs = 0;
    await workInTransaction(
      async ({ attempt }) => {
        await save(`attempt ${attempt}`);
        if (++runs === 1) throw new Error('Conflict');
      },
      { others: [on(Behavior, Noted, (_, next) => next().catch(next))] },
    );
    await deliver();
    expect([await notes(), errors]).toMatchObject([['attempt 2'], [{ code: 'TRANSACTION_ENDED' }]]);
  });

  it('rolls back at a timeout, though the handler goes on writing with the same object', async () => {
    const { workInTransaction, deliver, transactions, insert, errors } = await start(library, {
      retry: { limit: 2, delaySeconds: 0, timeoutSeconds: 1 },
    });
    const finished = gate();
    await workInTransaction(async ({ attempt, context }) => {
      const kept = transactions.current;
      if (attempt > 1) return void (await insert(kept, 'retried'));
      // One write follows another, so that one is under way when the transaction is rolled back.
      for (let late = 0; late < 20; late += context.signal.aborted ? 1 : 0) {
        await insert(kept, context.signal.aborted ? 'late' : 'in time').catch(() => {});
        if (library.name === 'PGlite') await tick();
      }
      finished.open();
    });
    await deliver();
    await finished.opened;
    expect([...new Set(await notes())]).toEqual(['retried']);
    expect([...new Set(errors.map(({ code }) => code))]).toEqual(['DELIVERY_EXPIRED']);
  });

  it('rolls back at a timeout, though the handler wakes up after the retry', async () => {
    const { workInTransaction, deliver, transactions, insert, save } = await start(library, {
      retry: { limit: 2, delaySeconds: 0, timeoutSeconds: 1 },
    });
    const [woken, finished] = [gate(), gate()];
    await workInTransaction(async ({ attempt, transaction }) => {
      const kept = transactions.current;
      await save(`attempt ${attempt}`);
      if (attempt > 1) return;
      await woken.opened;
      finished.open(
        await Promise.allSettled([
          save('through current'),
          transaction.query(`INSERT INTO notes (text) VALUES ('through the delivery')`),
          // The test above shows that even these libraries are stopped for the first seconds.
          ...(library.limits?.outlivesTransaction ? [] : [insert(kept, 'through the kept object')]),
        ]),
      );
    });
    await deliver();
    woken.open();
    const ended = { reason: { code: 'TRANSACTION_ENDED' } };
    expect((await finished.opened).slice(0, 2)).toMatchObject([ended, ended]);
    expect(await notes()).toEqual(['attempt 2']);
  });

  it('commits `run` separately if the handler is not ITransactional', async () => {
    const { work, deliver, save, transactions } = await start(library);
    async function handle(_, context) {
      const { attempt } = deliveryOf(context);
      await transactions.run(() => save(`attempt ${attempt}`), context);
      if (attempt === 1) throw new Error('After the commit');
    }
    await work([on(EventHandler, Noted, handle, { name: 'plain' })]);
    await deliver();
    expect(await notes()).toEqual(['attempt 1', 'attempt 2']);
  });

  describe('delivery.transaction', () => {
    /** Resolves to what `use` gives in one delivery, which must succeed at its first attempt. */
    async function inDelivery(use) {
      const { workInTransaction, deliver, save, errors } = await start(library);
      let result;
      await workInTransaction(async ({ transaction }) => {
        result = await use(transaction.query, save);
      });
      await deliver();
      expect(errors).toEqual([]);
      return result;
    }

    it("sees the library's writes, and gives the rows and the count of each statement", async () => {
      const statements = [
        [`INSERT INTO notes (text) VALUES ('c')`, [], 1],
        [`UPDATE notes SET text = upper(text) WHERE text < 'c' RETURNING text`, ['A', 'B'], 2],
        [`SELECT text FROM notes WHERE text IN ('A', 'B')`, ['A', 'B'], 2],
        ['UPDATE notes SET text = text', [], 3],
        [`UPDATE notes SET text = text WHERE text = 'x' RETURNING text`, [], 0],
        [`DELETE FROM notes WHERE text = 'A' RETURNING text`, ['A'], 1],
        [`DELETE FROM notes WHERE text = 'c'`, [], 1],
      ];
      const results = await inDelivery(async (query, save) => {
        await save('a');
        await save('b');
        const all = [];
        for (const [statement] of statements) {
          const { rows, rowCount } = await query(statement);
          all.push([statement, rows.map(({ text }) => text).sort(), rowCount]);
        }
        return all;
      });
      const hasCount = !library.limits?.noRowCount;
      expect(results).toEqual(
        statements.map(([statement, rows, count]) => [
          statement,
          rows,
          hasCount ? count : undefined,
        ]),
      );
      expect(await notes()).toEqual(['B']);
    });

    it("rolls the library's writes back to a savepoint", async () => {
      await inDelivery(async (query, save) => {
        await save('before');
        await query('SAVEPOINT mine');
        await save('undone');
        await failureOf(query('SELECT 1 / 0'));
        await query('ROLLBACK TO SAVEPOINT mine');
        await save('after');
      });
      expect(await notes()).toEqual(['before', 'after']);
    });

    it('leaves text as it is, in a value and in the SQL', async () => {
      const literal = library.limits?.parsesSqlText
        ? AWKWARD_TEXT.replaceAll('$', '')
        : AWKWARD_TEXT;
      const { rows } = await inDelivery(async (query, save) => {
        await save(AWKWARD_TEXT);
        return query(
          `SELECT $1::text AS value, '${literal.replaceAll("'", "''")}' AS literal,
             '{"a": 1}'::jsonb ? 'a' AS found FROM notes WHERE text = $1`,
          [AWKWARD_TEXT],
        );
      });
      expect(rows).toEqual([{ value: AWKWARD_TEXT, literal, found: true }]);
    });

    it('refuses COMMIT, and fails the attempt', async () => {
      const { workInTransaction, deliver, save } = await start(library);
      let refusal;
      await workInTransaction(async ({ attempt, transaction }) => {
        await save(`attempt ${attempt}`);
        if (attempt === 1) refusal = await failureOf(transaction.query('COMMIT'));
      });
      await deliver();
      expect([await notes(), refusal.code]).toEqual([['attempt 2'], 'TRANSACTION_CONTROL']);
    });
  });
}
