import { Behavior, CommandHandler, createMediator, EventHandler, PostHandler } from '@mediant/core';
import { defineTransactions } from '@mediant/durable';
import { expect, it } from 'vitest';
import { open } from '../../../packages/durable/test/harness.ts';
import { failureOf, gate } from '../../support.ts';
import { connect, Do, Job, type Library, notes, on, start } from './application.ts';

class Happened {}

export function testRun(library: Library) {
  it('commits, and gives the result, or rolls back, and gives the error', async () => {
    const { send, save } = await start(library);
    const error = new Error('Refused');
    expect(await send(() => save('kept').then(() => 'result'))).toBe('result');
    expect(await failureOf(send(() => save('lost').then(() => Promise.reject(error))))).toBe(error);
    expect(await notes()).toEqual(['kept']);
  });

  it('lets descendants join, and rolls everything back if one fails', async () => {
    const { send, save, transactions } = await start(library);
    const error = new Error('The child failed');
    const family = (name, end) =>
      send(async ({ mediator }) => {
        const parents = transactions.current;
        await save(`${name} parent`);
        const grandchild = new Do(async () => {
          await save(`${name} ${transactions.current === parents ? 'joined' : 'apart'}`);
          end();
        });
        await mediator.send(new Do((child) => child.mediator.send(grandchild))).catch(() => {});
      });
    await family('kept', () => {});
    const failure = await failureOf(
      family('lost', () => {
        throw error;
      }),
    );
    expect(failure).toMatchObject({ code: 'TRANSACTION_ENDED', cause: error });
    expect(await notes()).toEqual(['kept parent', 'kept joined']);
  });

  it('gives a retry outside it a new transaction, and rejects a retry inside it', async () => {
    class RetriedOutside extends Do {}
    class RetriedInside extends Do {}
    const retry = (_, next) => next().catch(next);
    const { mediator, save } = await start(library, {
      handlers: [
        on(Behavior, RetriedOutside, retry, { priority: -1 }),
        on(Behavior, RetriedInside, retry, { priority: 1 }),
      ],
    });
    function failingOnce(name) {
      let attempt = 0;
      return async () => {
        await save(`${name} ${++attempt}`);
        if (attempt === 1) throw new Error('Conflict');
      };
    }
    await mediator.send(new RetriedOutside(failingOnce('outside')));
    expect(await failureOf(mediator.send(new RetriedInside(failingOnce('inside'))))).toMatchObject({
      code: 'TRANSACTION_ENDED',
    });
    expect(await notes()).toEqual(['outside 2']);
  });

  it('rejects if a failed query was caught, unless a savepoint was around it', async () => {
    const { send, save, nest, insert, transactions } = await start(library);
    const swallowing = send(async () => {
      await save('lost');
      await failureOf(save(null));
    });
    expect(await failureOf(swallowing)).toMatchObject({ code: 'TRANSACTION_ENDED' });
    await send(async () => {
      await save('before');
      const failing = (nested) => insert(nested, 'undone').then(() => insert(nested, null));
      await failureOf(nest(transactions.current, failing));
      await save('after');
    });
    expect(await notes()).toEqual(['before', 'after']);
  });

  it('has no current transaction afterwards, and refuses work that outlives it', async () => {
    const seen = [];
    const look = (where) => () => void seen.push([where, transactions.current]);
    const { send, save, transactions } = await start(library, {
      handlers: [on(PostHandler, Do, look('post')), on(EventHandler, Happened, look('deferred'))],
    });
    const ended = gate();
    let lateWrite;
    look('before')();
    await send((context) => {
      context.defer(new Happened());
      lateWrite = failureOf(ended.opened.then(() => save('late')));
    });
    ended.open();
    expect(await lateWrite).toMatchObject({ code: 'TRANSACTION_ENDED' });
    expect(seen.sort()).toEqual([
      ['before', undefined],
      ['deferred', undefined],
      ['post', undefined],
    ]);
    expect(await notes()).toEqual([]);
  });

  it('refuses a `sql` function that is not in the transaction', async () => {
    const { begin, sql, root, insert } = await connect(library);
    const transactions = defineTransactions({ begin, sql: () => sql(root) });
    const { durable, stored } = await open({ transactions });
    const work = async () => {
      await insert(transactions.current, 'lost');
      await durable.send(new Job());
    };
    const handler = on(CommandHandler, Do, (_, context) => transactions.run(work, context));
    const failure = await failureOf(createMediator({ handlers: [handler] }).send(new Do(work)));
    expect(failure).toMatchObject({ code: 'INVALID_OPTION' });
    expect([await notes(), await stored()]).toEqual([[], 0]);
  });
}
