// The orders service. `features` holds the messages and their handlers, which `addMediator`
// discovers. `http` turns each request into a message, and `database` gives handlers the running
// command's transaction.
import {
  createDurableMediator,
  defineTransactions,
  describeDelivery,
  type SqlClient,
  Transactions,
} from '@mediant/durable';
import { addMediator, bindScopeValue } from '@mediant/inversify';
import { Container } from 'inversify';
import { Database } from './database/database.js';
import { openDatabase } from './database/open-database.js';
import { chooseQueueSchema, QUEUE } from './database/queue-schema.js';
import { migrate } from './database/schema.js';
import { Session } from './database/session.js';
import { CurrentUser } from './features/access/current-user.js';
import { ActivityFeed } from './features/activity/activity.js';
import { PAYMENT_TIMEOUT_SECONDS } from './features/checkout/checkout.js';
import { CardDeclined } from './features/checkout/payment-gateway.js';
import { closeServer, createServer } from './http/server.js';

export interface AppOptions {
  /** A PostgreSQL server. Without one, the data is kept by PGlite in `dataDir`. */
  readonly databaseUrl: string | undefined;
  readonly dataDir: string;
  readonly port: number;
  /** How long a checkout waits for its payment. The default is short enough to watch. */
  readonly paymentTimeoutSeconds?: number;
}

/** Wires the service together, and starts its HTTP server and its background worker. */
export async function startApp(options: AppOptions) {
  const { databaseUrl, dataDir, port, paymentTimeoutSeconds = 10 } = options;
  const database = await openDatabase(databaseUrl, dataDir);
  await migrate(database);
  const transactions = defineTransactions<SqlClient>({
    begin: (work) => database.transaction(work),
    sql: (client) => client,
  });
  const durable = await createDurableMediator({
    database: database.connection,
    transactions,
    queue: QUEUE,
    pgBoss: { schema: await chooseQueueSchema(database) },
    onError(error, delivery) {
      // A declined card is not logged, because the checkout saga handles it.
      if (error instanceof CardDeclined) return;
      if (delivery) console.error('%s failed:', describeDelivery(delivery), error);
      else console.error(error);
    },
  });

  const container = new Container();
  container.bind(Database).toConstantValue(database);
  container.bind(Transactions).toConstantValue(transactions);
  container.bind(PAYMENT_TIMEOUT_SECONDS).toConstantValue(paymentTimeoutSeconds);
  container.bind(ActivityFeed).toSelf().inSingletonScope();
  container.bind(Session).toSelf().inSingletonScope();
  bindScopeValue(container, CurrentUser);
  const mediator = await addMediator(container, {
    discover: 'features/**/*.{js,ts}',
    root: import.meta.dirname,
    ambient: true,
  });

  await durable.work(mediator, {
    // Messages are stored with the user's id, so that each delivery runs as that user.
    configureScope: (scope, { metadata }) =>
      scope.provide(CurrentUser, { id: metadata.userId as string | undefined, isAdmin: false }),
    isPermanent: (error) => error instanceof CardDeclined,
  });
  const server = createServer(mediator, database, durable);
  const url = await server.listen({ host: '127.0.0.1', port });

  let stopping: Promise<void> | undefined;
  const stop = async () => {
    await closeServer(server);
    await durable.stop({ timeoutSeconds: 10 });
    await database.close();
  };
  return {
    url,
    mediator,
    database,
    stop() {
      stopping ??= stop();
      return stopping;
    },
  };
}
