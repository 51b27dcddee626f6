// The small application that every test of the suite runs, on one library.
import {
  Behavior,
  Command,
  CommandHandler,
  createMediator,
  EventHandler,
  Implements,
} from '@mediant/core';
import { deliveryOf, ITransactional } from '@mediant/durable';
import { onTestFinished } from 'vitest';
import { db, Noted, on, open } from '../../../packages/durable/test/harness.ts';

export { db, eventually, Job, Noted, on } from '../../../packages/durable/test/harness.ts';

/** What a test file tells the suite about its library. */
export interface Library {
  readonly name: string;
  /** `isolation` is in lower case, such as `repeatable read`. */
  connect(url: string, options: { poolSize: number; isolation?: string }): Promise<Connected>;
  /** The limits that docs/orms.md states for this library. */
  readonly limits?: {
    /** `delivery.transaction` gives no `rowCount`. */
    readonly noRowCount?: true;
    /** A `$1` inside a quoted string is taken for a parameter. */
    readonly parsesSqlText?: true;
    /** The transaction object still runs queries when its connection is back in the pool. */
    readonly outlivesTransaction?: true;
    /** A connection that drops in a transaction keeps its place in the pool. */
    readonly leaksDroppedConnection?: true;
  };
}

interface Connected {
  /** The result of the manual's snippet. */
  readonly transactions;
  /** The library's object for queries outside a transaction. */
  readonly root;
  /** Opens a transaction as an application would by hand. */
  begin(work: (handle) => Promise<unknown>): Promise<unknown>;
  /** Gives the value for the `transaction` option. */
  sql(handle): object;
  /** Inserts a row into `notes`, with the library's own API. A text can be there many times. */
  insert(handle, text: string | null): Promise<unknown>;
  /** Runs `work` in a savepoint, with the library's own API if it has one. */
  nest(handle, work: (handle) => Promise<unknown>): Promise<unknown>;
  close(): Promise<unknown>;
}

/** Text that a library would spoil if it looked for parameters in it, or failed to escape it. */
export const AWKWARD_TEXT = `? ?? \\? $1 $2::int :name 'a' "b" \\ \\\\ \\n {c,d} %s ünï 日本語 🙂`;

export const ISOLATION_LEVELS = ['read committed', 'repeatable read', 'serializable'];

await db.query('CREATE TABLE notes (id serial PRIMARY KEY, text text NOT NULL)');

/** Resolves to the committed notes, oldest first. */
export const notes = async () =>
  (await db.query('SELECT text FROM notes ORDER BY id')).rows.map(({ text }) => text);

/** A command whose handler calls `work` with its context. */
export class Do extends Command {
  constructor(readonly work: (context) => unknown) {
    super();
  }
}

/** Connects the library to an empty `notes` table, until the test ends. */
export async function connect(library: Library, { poolSize = 5, isolation = undefined } = {}) {
  await db.query('DELETE FROM notes');
  const connected = await library.connect(db.database, { poolSize, isolation });
  onTestFinished(() => connected.close());
  return connected;
}

/**
 * Starts the application. Each `Do` command runs inside `transactions.run`. The options are those of
 * `connect` and of `createDurableMediator`, and further `handlers` for the mediator of `send`.
 */
export async function start(library: Library, options = {}) {
  const { poolSize, isolation, handlers = [], ...durableOptions } = options;
  const connected = await connect(library, { poolSize, isolation });
  const { transactions, root, insert } = connected;
  const harness = await open({ transactions, ...durableOptions });
  const commandHandlers = [
    on(CommandHandler, Do, ({ work }, context) => work(context)),
    on(Behavior, Do, (_, next, context) => transactions.run(next, context)),
  ];
  const mediator = createMediator({ handlers: [commandHandlers, handlers] });

  return {
    ...connected,
    ...harness,
    mediator,
    send: (work) => mediator.send(new Do(work)),
    /** Saves a note as a repository would: in the current transaction, if there is one. */
    save: async (text) => void (await insert(transactions.current ?? root, text)),
    /** Starts a worker whose `ITransactional` handler for `Noted` calls `handle`. */
    workInTransaction(handle, { others = [], ...workOptions } = {}) {
      const Handler = on(
        EventHandler,
        Noted,
        ({ value }, context) => handle({ ...deliveryOf(context), value, context }),
        { name: 'transactional' },
      );
      Implements(ITransactional)(Handler);
      return harness.work([Handler, commandHandlers, others], workOptions);
    },
    /** Stores a `Noted` for each value, and resolves when nothing is left to deliver. */
    async deliver(values = [undefined]) {
      await harness.durable.storeAll(values.map((value) => ({ message: new Noted(value) })));
      await harness.drained();
    },
  };
}

/** A connection string whose sessions have this default isolation level. */
export function withIsolation(url: string, isolation: string | undefined) {
  if (!isolation) return url;
  const setting = `-c default_transaction_isolation=${isolation.replace(' ', '\\ ')}`;
  return `${url}?options=${encodeURIComponent(setting)}`;
}

/** `nest` for the libraries that have no savepoints of their own. */
export async function inSavepoint(query: (text: string) => Promise<unknown>, work) {
  await query('SAVEPOINT nested');
  try {
    await work();
    await query('RELEASE SAVEPOINT nested');
  } catch (error) {
    await query('ROLLBACK TO SAVEPOINT nested');
    throw error;
  }
}
