import { createMediator } from '@mediant/core';
import { createDurableMediator, Durable, Saga, StartedBy } from '@mediant/durable';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createServerDatabase, serverUrl } from '../../../tests/database.ts';

@Durable('start.begun')
class Begun {}

@Saga('start', { initial: () => ({}) })
class Workflow {
  @StartedBy(Begun, () => 1)
  begin() {}
}

// PGlite runs one statement at a time, so only a server can show these races.
describe.runIf(serverUrl).each(['read committed', 'repeatable read', 'serializable'])(
  'with %s as the default isolation level',
  (level) => {
    it('starts replicas that create and update the same queues at the same moment', async () => {
      const url = new URL(await createServerDatabase());
      url.searchParams.set(
        'options',
        `-c default_transaction_isolation=${level.replace(' ', '\\ ')}`,
      );
      const outcomesOf = async (attempts) =>
        (await Promise.allSettled(attempts)).map(({ status, reason }) => reason?.message ?? status);

      const replicas = [];
      onTestFinished(() => Promise.all(replicas.map((durable) => durable.stop())));
      const starting = [1, 2, 3, 4, 5, 6].map(async (limit) => {
        const options = { database: url.href, retry: { limit }, onError() {} };
        replicas.push(await createDurableMediator(options));
      });
      const allFulfilled = Array(starting.length).fill('fulfilled');
      expect(await outcomesOf(starting)).toEqual(allFulfilled);

      const working = replicas.map((each) => each.work(createMediator({ handlers: [Workflow] })));
      expect(await outcomesOf(working)).toEqual(allFulfilled);

      const schedule = { cron: '0 3 1 1 *', message: new Begun() };
      const scheduling = replicas.map((each) => each.schedule('yearly', schedule));
      expect(await outcomesOf(scheduling)).toEqual(allFulfilled);
    });
  },
);
