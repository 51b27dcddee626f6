// A producer or a worker of `orm-app.js`, which a test can interrupt at a point in a transaction.
import { createMediator } from '@mediant/core';
import { createDurableMediator, defineTransactions } from '@mediant/durable';
import { DataSource } from 'typeorm';
import { durableOptions } from './counted.js';
import { createHandlers, entities, Place } from './orm-app.js';
import { report, serve, settings } from './serve.js';

const { role, database, ormDatabase = database, isolation = 'READ COMMITTED', retry } = settings;

const dataSource = new DataSource({ type: 'postgres', url: ormDatabase, entities, poolSize: 6 });
await dataSource.initialize();
const transactions = defineTransactions({
  begin: (work) => dataSource.transaction(isolation, work),
  sql: (manager) => manager,
});
const durable = await createDurableMediator({
  ...durableOptions,
  retry: { ...durableOptions.retry, ...retry },
  database,
  transactions,
});

const handlers = createHandlers({ dataSource, transactions, durable })[role];
const mediator = createMediator({ handlers, onUnhandledError() {} });
// There are more deliveries at once than the ORM has connections.
if (role === 'worker') await durable.work(mediator, { concurrency: 4 });

/** Calls `action` the next time that TypeORM reaches `point`, which names a subscriber's method. */
function onceAt(point, action) {
  let isDone = false;
  dataSource.subscribers.push({
    [point]() {
      if (isDone) return undefined;
      isDone = true;
      return action();
    },
  });
}

let resume;
serve(durable, {
  /** Resolves to whether the command succeeded. */
  place: (n) =>
    mediator.send(new Place(n)).then(
      () => true,
      () => false,
    ),
  signalAt: (point, signal) =>
    onceAt(point, () => {
      report({ type: 'interrupted' });
      process.kill(process.pid, signal);
    }),
  pauseAt: (point) =>
    onceAt(point, () => {
      report({ type: 'interrupted' });
      return new Promise((resolve) => {
        resume = resolve;
      });
    }),
  resume: () => resume(),
});
