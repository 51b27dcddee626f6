// The recipes page's own code, in the cases that it describes but does not show.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import {
  Behavior,
  Command,
  CommandHandler,
  createMediator,
  EventHandler,
  ICommandMediator,
  IMediator,
  Implements,
  PostHandler,
} from '@mediant/core';
import {
  createDurableMediator,
  Durable,
  defineTransactions,
  deliveryOf,
  ITransactional,
  Transactions,
} from '@mediant/durable';
import { addMediator, bindScoped } from '@mediant/inversify';
import { Container, inject } from 'inversify';
import { config, map, retry, take } from 'rxjs';
import { afterAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { failureOf, gate, sharedProject, workspace } from '../support.ts';

const page = readFileSync(join(workspace, 'docs/recipes.md'), 'utf8');
const samples = [...page.matchAll(/^```ts\n\/\/ (\S+\.ts)\n(.*?)^```/gms)];
const folder = sharedProject(
  {
    ...Object.fromEntries(samples.map(([, name, code]) => [name, code])),
    // The page's PGlite is replaced, so that these tests run on PostgreSQL too.
    'database.ts': `import { createDatabase } from '../../tests/database.ts';
      export const database = await createDatabase();`,
  },
  'recipes-',
);
const load = (name) => import(join(folder, `${name}.ts`));
const { database } = await load('database');
const { transactions } = await load('transactions');
const { InTransaction, inTurn } = await load('savepoints');
const { Retry } = await load('retry');
const { eventsOf } = await load('events-of');

await database.query('CREATE TABLE notes (note text PRIMARY KEY)');
const onError = vi.fn();
const durable = await createDurableMediator({
  database: database.database,
  transactions,
  retry: { limit: 0 },
  onError,
});
afterAll(async () => {
  await durable.stop();
  await database.close();
});

/** A command whose handler calls `run` with its context. */
class Run extends Command<unknown> {
  constructor(
    readonly run,
    readonly afterwards?,
  ) {
    super();
  }
}
class RunHandler {
  @CommandHandler(Run)
  handle({ run }, context) {
    return run(context);
  }
  @PostHandler(Run)
  postHandle({ afterwards }) {
    return afterwards?.();
  }
}
class Noted {
  constructor(readonly note) {}
}
@Durable('recipes.stored')
class Stored {
  constructor(readonly note) {}
}

const handlers = [RunHandler, InTransaction, Retry];
const mediator = createMediator({ handlers });
const send = (run) => mediator.send(new Run(run));
const child = (context, run) => context.mediator.send(new Run(run));
const write = (note) =>
  inTurn(() => transactions.current.query('INSERT INTO notes VALUES ($1)', [note]));
const writeAndFail = (context, note) =>
  child(context, () => write(note).then(() => Promise.reject(new Error(note))));
const notes = async () =>
  (await database.query('SELECT note FROM notes ORDER BY note')).rows.map(({ note }) => note);
const storedCount = async () =>
  (await database.query('SELECT count(*)::int FROM pgboss.job')).rows[0].count;

beforeEach(async () => {
  await database.query('DELETE FROM notes');
  await database.query('DELETE FROM pgboss.job');
  onError.mockClear();
});

describe('savepoints', () => {
  it("rolls back a child's write when its parent catches the failure", async () => {
    await send(async (context) => {
      await write('before');
      await failureOf(writeAndFail(context, 'child'));
      await failureOf(child(context, () => write('before')));
      await write('later');
    });
    expect(await notes()).toEqual(['before', 'later']);
  });

  it('keeps what is written beside a child that fails', async () => {
    await send((context) =>
      Promise.allSettled([
        writeAndFail(context, 'child'),
        child(context, (own) =>
          write('sibling').then(() => failureOf(writeAndFail(own, 'nephew'))),
        ),
        write('parent'),
      ]),
    );
    expect(await notes()).toEqual(['parent', 'sibling']);
  });

  it("keeps a message that the parent stores while a failing child's savepoint is open", async () => {
    await send(async (context) => {
      const isOpen = gate();
      const failing = child(context, async () => {
        isOpen.open();
        await durable.publish(new Stored('child 1'));
        await durable.publish(new Stored('child 2'));
        throw new Error('child');
      });
      await isOpen.opened;
      await Promise.all([inTurn(() => durable.publish(new Stored('parent'))), failureOf(failing)]);
    });
    expect(await storedCount()).toBe(1);
  });

  it("rolls back a child's write when its parent fails", async () => {
    await failureOf(
      send(async (context) => {
        await child(context, () => write('child'));
        await writeAndFail(context, 'other');
      }),
    );
    expect(await notes()).toEqual([]);
  });

  it('keeps the transaction until the sibling of a failed child has ended', async () => {
    const ended = [];
    await failureOf(
      send((context) =>
        Promise.all([
          writeAndFail(context, 'child'),
          child(context, () => write('sibling').then(() => ended.push('sibling'))),
        ]),
      ),
    );
    expect([ended, await notes()]).toEqual([['sibling'], []]);
  });

  it.each([
    ['throws', () => Promise.reject(new Error('child'))],
    ['hides a failed query', () => write('kept').catch(() => {})],
    ['does not await a failed query', () => void write('kept').catch(() => {})],
  ])('drops the writes and the deferred events of a child that %s', async (_, fail) => {
    const published = [];
    using _subscription = mediator.subscribe([Noted, Stored], (event) => published.push(event));
    async function writeAndDefer({ defer }, note) {
      await write(note);
      defer(new Noted(note));
      defer(new Stored(note));
    }
    await send(async (context) => {
      await child(context, (own) => writeAndDefer(own, 'kept'));
      await failureOf(
        child(context, async (own) => {
          await writeAndDefer(own, 'dropped');
          await child(own, (inner) => writeAndDefer(inner, 'dropped with its parent'));
          await fail();
        }),
      );
    });
    expect([await notes(), published, await storedCount()]).toEqual([
      ['kept'],
      [new Noted('kept')],
      1,
    ]);
  });

  it.each([true, false])(
    'fails an outermost command that hides a failed query (awaited: %s)',
    async (waits) => {
      const hiding = send(async () => {
        await write('twice');
        const caught = write('twice').catch(() => {});
        if (waits) await caught;
      });
      await expect(hiding).rejects.toMatchObject({ code: 'TRANSACTION_ENDED' });
      expect(await notes()).toEqual([]);
    },
  );

  it("rolls back everything when a child's post-handler fails", async () => {
    const cause = new Error('post-handler');
    const failing = new Run(
      () => write('child'),
      () => Promise.reject(cause),
    );
    let caught: unknown;
    const sending = send(async (context) => {
      await write('parent');
      caught = await failureOf(context.mediator.send(failing));
    });
    await expect(sending).rejects.toMatchObject({ code: 'TRANSACTION_ENDED', cause });
    expect(caught).toBe(cause);
    expect(await notes()).toEqual([]);
  });

  it('refuses a write that comes after its command has ended', async () => {
    const held = gate();
    const [late] = await send(() => [held.opened.then(() => write('late'))]);
    held.open();
    await expect(late).rejects.toMatchObject({ code: 'TRANSACTION_ENDED' });
  });

  it("refuses a child's late write while its parent is still running", async () => {
    await send(async (context) => {
      const held = gate();
      const [late] = await child(context, () => [held.opened.then(() => write('late'))]);
      held.open();
      await expect(late).rejects.toThrow('No command is running');
    });
    expect(await notes()).toEqual([]);
  });
});

describe('the retry', () => {
  const conflict = () =>
    transactions.current.query('DO $$ BEGIN RAISE serialization_failure; END $$');

  it('repeats the outermost command and not its child, and gives up after three attempts', async () => {
    const runs = [];
    const sending = send((context) => {
      runs.push('parent');
      return child(context, () => runs.push('child') && conflict());
    });
    await expect(sending).rejects.toMatchObject({ code: '40001' });
    expect(runs).toEqual(['parent', 'child', 'parent', 'child', 'parent', 'child']);
  });

  it('gives each attempt and each child a unit of work of its own', async () => {
    class Unsaved extends Array {}
    const seen = [];
    @Behavior(Run, { priority: 9 })
    class AddChange {
      constructor(@inject(Unsaved) private readonly unsaved) {}
      around(_, next) {
        seen.push(this.unsaved.push('change'));
        return next();
      }
    }
    const container = new Container();
    bindScoped(container, Unsaved, { inject: [], factory: () => [] });
    const scoped = await addMediator(container, { handlers: [...handlers, AddChange] });
    await scoped.send(new Run((context) => child(context, () => seen.length < 3 && conflict())));
    expect(seen).toEqual([1, 1, 1, 1]);
  });

  it('leaves a transactional delivery to the worker, where savepoints work too', {
    tags: ['slow'],
  }, async () => {
    @Durable('recipes.conflicting')
    class Conflicting extends Command {}
    const attempts = [];
    @Implements(ITransactional)
    class Deliveries {
      @CommandHandler(Conflicting)
      conflicting(_, context) {
        attempts.push(deliveryOf(context).attempt);
        return conflict();
      }
      @EventHandler(Stored, { name: 'write-note' })
      async stored({ note }, context) {
        await Promise.all([failureOf(writeAndFail(context, 'child')), write(note)]);
      }
    }
    await durable.send(new Conflicting());
    await durable.publish(new Stored('delivered'));
    const worker = createMediator({ handlers: [...handlers, Deliveries] });
    await durable.work(worker);
    onTestFinished(() => durable.drain());

    await expect.poll(notes, { timeout: 20_000 }).toEqual(['delivered']);
    await expect.poll(() => onError.mock.calls, { timeout: 20_000 }).toHaveLength(1);
    expect([onError.mock.calls[0][0].code, attempts]).toEqual(['40001', [1]]);
  });
});

describe.each([true, false])('transactions from Inversify (ambient: %s)', (ambient) => {
  it("joins a child from an injected mediator, and a singleton's only with ambient", async () => {
    const seen = {};
    @Behavior(Command)
    class RunInTransaction {
      constructor(@inject(Transactions) private readonly transactions) {}
      around(_, next, context) {
        return this.transactions.run(next, context);
      }
    }
    class Notes {
      constructor(
        @inject(Transactions) private readonly transactions,
        @inject(IMediator) private readonly mediator,
      ) {}
      add(note) {
        return this.transactions.current.query('INSERT INTO notes VALUES ($1)', [note]);
      }
      publish(note) {
        return this.mediator.publish(new Noted(note));
      }
    }
    class Save extends Command {
      constructor(readonly fails) {
        super();
      }
    }
    class Handlers {
      constructor(
        @inject(Transactions) private readonly transactions,
        @inject(Notes) private readonly notes,
        @inject(ICommandMediator) private readonly commands,
      ) {}
      @CommandHandler(Save)
      async save({ fails }) {
        await this.notes.add('parent');
        await this.commands.send(new Run(() => this.notes.add('child')));
        await this.notes.publish('from a singleton');
        if (fails) throw new Error('Not saved');
      }
      @EventHandler(Noted)
      noted({ note }) {
        seen[note] = this.transactions.current !== undefined;
      }
    }
    const container = new Container();
    container
      .bind(Transactions)
      .toConstantValue(
        defineTransactions({ begin: database.transaction, sql: (client) => client }),
      );
    container.bind(Notes).toSelf().inSingletonScope();
    const application = await addMediator(container, {
      handlers: [RunInTransaction, RunHandler, Handlers],
      ambient,
    });

    await expect(application.send(new Save(true))).rejects.toThrow('Not saved');
    expect(await notes()).toEqual([]);
    await application.send(new Save(false));
    expect(await notes()).toEqual(['child', 'parent']);
    expect(seen).toEqual({ 'from a singleton': ambient });
  });
});

it("adds the correlation id to the lines of Nest's loggers", { tags: ['slow'] }, async () => {
  const { Logger, Module } = await import('@nestjs/common');
  const { NestFactory } = await import('@nestjs/core');
  const { MediantModule } = await import('@mediant/nestjs');
  const { CorrelationLogger } = await load('nest-logger');
  @Module({
    imports: [MediantModule.forRoot()],
    providers: [{ provide: RunHandler, useValue: new RunHandler() }],
  })
  class AppModule {}
  const app = await NestFactory.createApplicationContext(AppModule, {
    logger: false,
    abortOnError: false,
  });
  onTestFinished(() => app.close());
  app.useLogger(new CorrelationLogger(app.get(IMediator)));
  onTestFinished(() => Logger.overrideLogger(false));

  using written = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const logger = new Logger('Orders');
  await app.get(IMediator).send(new Run(() => logger.log('inside')), { correlationId: 'r1' });
  logger.log('outside');
  const lines = written.mock.calls.map(([line]) => stripVTControlCharacters(line).split('LOG ')[1]);
  expect(lines).toEqual(['[Orders] [r1] inside\n', '[Orders] outside\n']);
});

describe('the RxJS stream', () => {
  const events = createMediator();
  const publishAll = async (...notes) => {
    for (const note of notes) await events.publish(new Noted(note));
  };
  function refuseBad({ note }) {
    if (note === 'bad') throw new Error(note);
    return note;
  }

  it('removes its handler when it is unsubscribed or ended', async () => {
    const subscription = eventsOf(events, Noted).subscribe();
    eventsOf(events, Noted).pipe(take(1)).subscribe();
    expect(events.describe()).toHaveLength(2);
    subscription.unsubscribe();
    await publishAll('one');
    expect(events.describe()).toEqual([]);
  });

  it("ends at an operator's error unless it retries, and the publisher goes on", async () => {
    const [ended, retried] = [[], []];
    const checked = eventsOf(events, Noted).pipe(map(refuseBad));
    checked.subscribe({ next: (note) => ended.push(note), error: (error) => ended.push(error) });
    const subscription = checked.pipe(retry()).subscribe((note) => retried.push(note));
    await publishAll('one', 'bad', 'two');
    subscription.unsubscribe();
    expect([ended, retried]).toEqual([
      ['one', new Error('bad')],
      ['one', 'two'],
    ]);
  });

  it("leaves a subscriber's error to RxJS, and the publisher goes on", async () => {
    const unhandled = gate();
    config.onUnhandledError = unhandled.open;
    const subscription = eventsOf(events, Noted).subscribe(refuseBad);
    onTestFinished(() => {
      config.onUnhandledError = null;
      subscription.unsubscribe();
    });
    await publishAll('bad');
    expect(await unhandled.opened).toEqual(new Error('bad'));
  });
});
