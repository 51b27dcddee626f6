import { Command, CommandHandler, createMediator } from '@mediant/core';
import { afterAll, beforeEach, expect, it } from 'vitest';
import {
  createServerDatabase,
  serverUrl,
  startNextPgliteFromTemplate,
} from '../../../tests/database.ts';
import { failureOf, gate } from '../../../tests/support.ts';
import { openDatabase } from '../src/database/open-database.ts';
import { Session } from '../src/database/session.ts';
import { RunInTransaction } from '../src/features/transactions/run-in-transaction.ts';

startNextPgliteFromTemplate();
const database = await openDatabase(serverUrl && (await createServerDatabase()), 'memory://');
await database.query('CREATE TABLE notes (note text PRIMARY KEY)');
beforeEach(() => database.query('TRUNCATE notes'));
afterAll(() => database.close());

class Run extends Command<unknown> {
  constructor(readonly run) {
    super();
  }
}
@CommandHandler(Run)
class Handler {
  handle({ run }) {
    return run();
  }
}
const session = new Session(database);
const mediator = createMediator({ handlers: [Handler, new RunInTransaction(session)] });
const send = (run) => mediator.send(new Run(run));
const write = (note) => session.query('INSERT INTO notes VALUES ($1)', [note]);
const writeAndFail = (note) => send(() => write(note).then(() => Promise.reject(new Error(note))));
const notes = async () =>
  (await database.query('SELECT note FROM notes ORDER BY note')).rows.map(({ note }) => note);

it("rolls back a child's write when its parent catches the failure", async () => {
  await send(async () => {
    await write('before');
    await failureOf(writeAndFail('child'));
    await failureOf(send(() => write('before')));
    await write('later');
  });
  expect(await notes()).toEqual(['before', 'later']);
});

it('keeps what is written beside a child that fails', async () => {
  await send(() =>
    Promise.allSettled([
      writeAndFail('child'),
      send(() => write('sibling').then(() => failureOf(writeAndFail('nephew')))),
      write('parent'),
    ]),
  );
  expect(await notes()).toEqual(['parent', 'sibling']);
});

it("rolls back a child's write when its parent fails", async () => {
  await failureOf(send(() => send(() => write('child')).then(() => writeAndFail('other'))));
  expect(await notes()).toEqual([]);
});

it.each([true, false])('fails a command that hides a failed query (awaited: %s)', async (waits) => {
  const hiding = send(async () => {
    await write('twice');
    const caught = write('twice').catch(() => {});
    if (waits) await caught;
  });
  await expect(hiding).rejects.toThrow('transaction is aborted');
  expect(await notes()).toEqual([]);
});

it('refuses a write that comes after its command has ended', async () => {
  const held = gate();
  const [late] = await send(() => [held.opened.then(() => write('late'))]);
  held.open();
  await expect(late).rejects.toThrow('has ended');
});
