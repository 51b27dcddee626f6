import {
  Behavior,
  Command,
  CommandHandler,
  EventHandler,
  IMediator,
  Implements,
  Query,
  QueryHandler,
} from '@mediant/core';
import { Durable, defineTransactions, ITransactional, Transactions } from '@mediant/durable';
import { MediantDurableModule } from '@mediant/nestjs/durable';
import { Controller, Global, Inject, Module, Post } from '@nestjs/common';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { createDatabase } from '../../../tests/database.ts';
import { gate, platforms, Session, serve, start, WhoAmIHandler } from './fixtures.ts';

const db = await createDatabase();
afterAll(() => db.close());
await db.query('CREATE TABLE notes (text text)');
beforeEach(() => db.query('DELETE FROM notes'));
const savedNotes = async () =>
  (await db.query('SELECT text FROM notes ORDER BY 1')).rows.map(({ text }) => text);

@Behavior(Command)
class InTransaction {
  @Inject(Transactions) transactions;
  around(_, next, context) {
    return this.transactions.run(next, context);
  }
}

/** Saves a note, and then runs `andThen` in the same transaction. */
class Save extends Command {
  constructor(
    readonly text,
    readonly andThen = (_context) => {},
  ) {
    super();
  }
}

@CommandHandler(Save)
class SaveHandler {
  @Inject(Transactions) transactions;
  async handle({ text, andThen }, context) {
    await this.transactions.current.query('INSERT INTO notes VALUES ($1)', [text]);
    return andThen(context);
  }
}

/** A singleton service, which has no context and sends through its injected mediator. */
class Notes {
  @Inject(IMediator) mediator;
  save(text) {
    return this.mediator.send(new Save(text));
  }
}

@Global()
@Module({
  providers: [
    {
      provide: Transactions,
      useFactory: () => defineTransactions({ begin: db.transaction, sql: (client) => client }),
    },
    InTransaction,
    SaveHandler,
    Notes,
  ],
  exports: [Transactions, Notes],
})
class DatabaseModule {}

const modulesWith = (options) => [
  DatabaseModule,
  MediantDurableModule.forRootAsync({
    inject: [Transactions],
    useFactory: (transactions) => ({ database: db.database, transactions, ...options }),
  }),
];

function fail() {
  throw new Error('failed');
}

it("commits or rolls back a singleton service's command and a durable event with the handler", async () => {
  @Durable('nest.saved')
  class Saved {
    constructor(readonly text) {}
  }
  @EventHandler(Saved, { name: 'copy' })
  @Implements(ITransactional)
  class Copy {
    @Inject(Notes) notes;
    handle({ text }) {
      return this.notes.save(`${text} delivered`);
    }
  }
  const { app, logs } = await start({ imports: modulesWith({}), providers: [Copy] });
  const save = (text, end) =>
    app.get(IMediator).send(
      new Save(text, async (context) => {
        await app.get(Notes).save(`${text} by the service`);
        context.defer(new Saved(text));
        end?.();
      }),
    );
  await expect(save('a', fail)).rejects.toThrow('failed');
  await save('b');
  await expect
    .poll(savedNotes, { timeout: 20_000 })
    .toEqual(['b', 'b by the service', 'b delivered']);
  expect(logs).toEqual([]);
});

// With only singleton handlers, Mediant follows no request, and takes another path through its hooks.
describe.each([
  ['Express with singletons', platforms[0][1], []],
  ['Express with a request-scoped handler', platforms[0][1], [Session, WhoAmIHandler]],
  ['Fastify with singletons', platforms[1][1], []],
  ['Fastify with a request-scoped handler', platforms[1][1], [Session, WhoAmIHandler]],
])('on %s', (_, adapter, providers) => {
  const tags = providers.length > 0 ? [] : ['slow'];
  it.each([
    ['commits', 201, ['first', 'second']],
    ['fails', 500, ['second']],
  ])(
    'a request that is released inside a transaction that %s is not in it',
    { tags },
    async (outcome, status, notes) => {
      const [parked, secondHasLooked, firstHasEnded] = [gate(), gate(), gate()];
      const seen = {};
      class Look extends Query {}
      @QueryHandler(Look)
      class LookHandler {
        @Inject(Transactions) transactions;
        handle() {
          return this.transactions.current;
        }
      }
      @Controller()
      class Routes {
        @Inject(IMediator) mediator;
        @Inject(Transactions) transactions;

        @Post('first')
        first() {
          const releaseSecond = async () => {
            (await parked.opened)();
            await secondHasLooked.opened;
            if (outcome === 'fails') fail();
          };
          return this.mediator.send(new Save('first', releaseSecond)).finally(firstHasEnded.open);
        }

        @Post('second')
        async second() {
          try {
            seen.inController = this.transactions.current;
            seen.inQuery = await this.mediator.query(new Look());
          } finally {
            secondHasLooked.open();
          }
          // The command is sent while the first transaction is open. On PGlite it waits for that one.
          await this.mediator.send(new Save('second', () => firstHasEnded.opened));
          seen.afterwards = this.transactions.current;
        }
      }
      const { post } = await serve(adapter, {
        imports: modulesWith({ work: false }),
        controllers: [Routes],
        providers: [LookHandler, ...providers],
        configure: (consumer) =>
          consumer.apply((_request, _response, next) => parked.open(next)).forRoutes('second'),
      });
      const responses = await Promise.all([post('/first'), post('/second')]);
      expect(seen).toStrictEqual({
        inController: undefined,
        inQuery: undefined,
        afterwards: undefined,
      });
      expect(responses.map((response) => response.status)).toEqual([status, 201]);
      expect(await savedNotes()).toEqual(notes);
    },
  );
});
