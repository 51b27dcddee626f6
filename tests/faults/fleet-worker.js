// A worker whose transactional handlers each write a row for each event. Its argument says the rest.
import { setTimeout as sleep } from 'node:timers/promises';
import { createMediator, EventHandler, Implements } from '@mediant/core';
import { createDurableMediator, deliveryOf, ITransactional } from '@mediant/durable';
import pg from 'pg';
import { Counted } from './counted.js';

const {
  options,
  work,
  handlers = ['old'],
  isolation,
  pauseMs = 0,
  poison = [],
  freeze,
} = JSON.parse(process.argv[2]);

function freezeOnce(place) {
  if (freeze?.place !== place || freeze.isDone) return;
  freeze.isDone = true;
  process.kill(process.pid, 'SIGSTOP');
}

// To stop at the worst moment: with the locks of a transaction taken, and only its COMMIT unsent.
const { query } = pg.Client.prototype;
pg.Client.prototype.query = function (statement, ...rest) {
  const text = statement.text ?? statement;
  if (/INSERT INTO effects/.test(text)) this.place = 'commit';
  if (/pg_advisory_xact_lock\(hashtext/.test(text)) this.place = 'promotion';
  if (text === 'COMMIT') freezeOnce(this.place ?? 'elsewhere');
  return query.call(this, statement, ...rest);
};

const handlerNamed = (name) => {
  class Handler {
    async handle({ n }, context) {
      const { transaction } = deliveryOf(context);
      if (isolation) await transaction.query(`SET TRANSACTION ISOLATION LEVEL ${isolation}`);
      await transaction.query('INSERT INTO effects (handler, n) VALUES ($1, $2)', [name, n]);
      freezeOnce('handler');
      if (poison.includes(n)) process.kill(process.pid, 'SIGKILL');
      await sleep(pauseMs, undefined, context);
    }
  }
  EventHandler(Counted, { name })(Handler);
  Implements(ITransactional)(Handler);
  return Handler;
};

process.on('disconnect', () => process.exit());
const durable = await createDurableMediator({ ...options, onError() {} });
process.on('message', ({ timeoutSeconds }) =>
  durable.stop({ timeoutSeconds }).then(() => process.exit()),
);
await durable.work(createMediator({ handlers: handlers.map(handlerNamed) }), work);
process.send('working');
