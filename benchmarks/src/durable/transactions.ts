import {
  Behavior,
  Command,
  CommandHandler,
  createMediator,
  type Mediator,
  type MediatorContext,
  type Next,
} from '@mediant/core';
import {
  createDurableMediator,
  Durable,
  type DurableMediator,
  defineTransactions,
  type Transactions,
} from '@mediant/durable';
import pg from 'pg';
import { times } from '../work.js';
import { database, pool, withSchema } from './contenders.js';
import { type Connect, connectDrizzle, connectPg, connectTypeOrm, type Orm } from './orms.js';
import { type Comparison, compare, inRounds } from './rounds.js';

const VARIANTS = ['byHand', 'deferred', 'published'] as const;
type Variant = (typeof VARIANTS)[number];

/** The rates of a command that uses `transactions`, against the same work written by hand. */
export interface TransactionCost extends Record<'deferred' | 'published', Comparison> {
  readonly orm: string;
  /** How many commands are under way at once. */
  readonly callers: number;
  /** How many statements one command sends, on the ORM's connection and on the queue's. */
  readonly statements: Record<Variant, number>;
}

const [COMMANDS_PER_TURN, TURNS_PER_ROUND] = [100, 10];

class PlaceOrder extends Command {
  constructor(readonly n: number) {
    super();
  }
}

@Durable('bench.order-placed')
class OrderPlaced {
  constructor(readonly n: number) {}
}

export async function measureTransactions(): Promise<TransactionCost[]> {
  const costs: TransactionCost[] = [];
  for (const callers of [1, 8]) {
    costs.push(
      { orm: 'TypeORM', ...(await measureWith(connectTypeOrm, callers)) },
      { orm: 'Drizzle', ...(await measureWith(connectDrizzle, callers)) },
      { orm: '`pg`', ...(await measureWith(connectPg, callers)) },
    );
  }
  return costs;
}

function measureWith<Handle>(
  connect: Connect<Handle>,
  callers: number,
): Promise<Omit<TransactionCost, 'orm'>> {
  return withSchema(async (schema) => {
    const orm = await connect(schema);
    const transactions = defineTransactions<Handle>({ begin: orm.begin, sql: orm.sql });
    // The handler that is written by hand must not pay for `transactions`, so it has a durable
    // mediator without them.
    const plain = await createDurableMediator({ database, pgBoss: { schema } });
    const joining = await createDurableMediator({ database, pgBoss: { schema }, transactions });
    await pool.query(`CREATE TABLE ${schema}.orders (id serial PRIMARY KEY, n int)`);
    const mediators: Record<Variant, Mediator> = {
      byHand: byHand(orm, plain),
      deferred: through(transactions, orm, (event, context) => context.defer(event)),
      published: through(transactions, orm, (event) => joining.publish(event)),
    };

    let sent = 0;
    async function send(variant: Variant, count: number): Promise<void> {
      const last = sent + count;
      await Promise.all(
        times(callers, async () => {
          while (sent < last) await mediators[variant].send(new PlaceOrder(++sent));
        }),
      );
    }

    /** Checks that each command did its work, and empties the tables so that all rounds start alike. */
    async function measureRound(): Promise<Record<Variant, number>> {
      sent = 0;
      const rates = await ratesOfRound(send);
      const { rowCount } = await pool.query(`SELECT FROM ${schema}.orders`);
      const { waiting } = await plain.status();
      if (rowCount !== sent || waiting !== sent)
        throw new Error(`${sent} commands saved ${rowCount} rows and stored ${waiting} events.`);
      await pool.query(`TRUNCATE ${schema}.orders, ${schema}.job`);
      return rates;
    }

    // The first round only warms up.
    await measureRound();
    const rounds = await inRounds({ rates: measureRound });
    const statements = { byHand: 0, deferred: 0, published: 0 };
    for (const variant of VARIANTS)
      statements[variant] = await statementsOf(() => send(variant, 1));
    await Promise.all([plain.stop(), joining.stop(), orm.close()]);

    const againstByHand = (variant: Variant) =>
      compare(rounds.map(({ rates }) => [rates[variant], rates.byHand]));
    return {
      callers,
      statements,
      deferred: againstByHand('deferred'),
      published: againstByHand('published'),
    };
  });
}

/**
 * Commands a second. The variants differ by less than the machine's speed drifts within a round,
 * so they take short turns, in rotating order.
 */
async function ratesOfRound(
  send: (variant: Variant, count: number) => Promise<void>,
): Promise<Record<Variant, number>> {
  const seconds = { byHand: 0, deferred: 0, published: 0 };
  for (let turn = 0; turn < TURNS_PER_ROUND; turn++) {
    const first = turn % VARIANTS.length;
    for (const variant of [...VARIANTS.slice(first), ...VARIANTS.slice(0, first)]) {
      const start = performance.now();
      await send(variant, COMMANDS_PER_TURN);
      seconds[variant] += (performance.now() - start) / 1000;
    }
  }
  const rateOf = (variant: Variant) => (COMMANDS_PER_TURN * TURNS_PER_ROUND) / seconds[variant];
  return { byHand: rateOf('byHand'), deferred: rateOf('deferred'), published: rateOf('published') };
}

/** A mediator whose handler opens the ORM's transaction, and passes it to `publish`. */
function byHand<Handle>(orm: Orm<Handle>, durable: DurableMediator): Mediator {
  @CommandHandler(PlaceOrder)
  class Handler {
    async handle({ n }: PlaceOrder): Promise<void> {
      await orm.begin(async (handle) => {
        await orm.save(handle, n);
        await durable.publish(new OrderPlaced(n), { transaction: orm.sql(handle) });
      });
    }
  }
  return createMediator({ handlers: [Handler] });
}

/** A mediator whose handler runs inside `transactions.run`, and gives its event to `store`. */
function through<Handle>(
  transactions: Transactions<Handle>,
  orm: Orm<Handle>,
  store: (event: OrderPlaced, context: MediatorContext) => unknown,
): Mediator {
  @Behavior(Command)
  class InTransaction {
    around(_: object, next: Next, context: MediatorContext): Promise<unknown> {
      return transactions.run(next, context);
    }
  }
  @CommandHandler(PlaceOrder)
  class Handler {
    async handle({ n }: PlaceOrder, context: MediatorContext): Promise<void> {
      const handle = transactions.current;
      if (handle === undefined) throw new Error('The handler is not in a transaction.');
      await orm.save(handle, n);
      await store(new OrderPlaced(n), context);
    }
  }
  return createMediator({ handlers: [InTransaction, Handler] });
}

/**
 * Counts the statements that `work` sends on any connection. The queue's maintenance may send some
 * meanwhile, so we take the lowest of several counts.
 */
async function statementsOf(work: () => Promise<void>): Promise<number> {
  const { query } = pg.Client.prototype;
  let count = 0;
  pg.Client.prototype.query = function (...args: unknown[]) {
    count++;
    return Reflect.apply(query, this, args);
  };
  const counts: number[] = [];
  while (counts.length < 10) {
    count = 0;
    await work();
    counts.push(count);
  }
  pg.Client.prototype.query = query;
  return Math.min(...counts);
}
