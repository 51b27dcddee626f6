// An instance shows its dead letters, to the application and on the command line.
import { ContinuedBy, OnFailure, OnTimeout, StartedBy } from '@mediant/durable';
import { describe, expect, it } from 'vitest';
import { db, eventually, open, throwing } from './harness.ts';
import { runCli } from './run-cli.ts';
import { Added, Closed, Opened, sagaOf, Tab, Work } from './saga-fixtures.ts';
import { keyOf, logOf, runAndStop, working } from './saga-harness.ts';

const noRetries = { retry: { limit: 0 } };
const namesOf = ({ deadLetters }) => deadLetters?.map(({ name }) => name).sort();
const countLetters = (durable) => eventually(async () => (await durable.deadLetters()).length);

/** Takes the recorded keys off a queue's letters, which an earlier release's letters lack. */
const forgetKeys = (queue) =>
  db.query(
    `UPDATE pgboss.job SET source_output = source_output - 'sagaKey', output = output - 'sagaKeys' WHERE name = $1`,
    [`${queue}/dead`],
  );

/**
 * Starts the instance `a`, in which a step of each kind and a command fail, and `b`, which is well.
 */
async function withEveryKindOfLetter() {
  const fault = { isFixed: false };
  const step = (name) => (first, second) => {
    if (!fault.isFixed) throw new Error(`${name} is broken\nin two lines`);
    (first.state ?? second.state).log.push(name);
  };
  function start(_, saga) {
    if (saga.key === 'b') return;
    saga.setTimeout('soon', 0);
    saga.send(new Work());
  }
  const Broken = sagaOf(
    'broken',
    {},
    [StartedBy(Opened, keyOf), start],
    [ContinuedBy(Added, keyOf), step('event')],
    [OnTimeout('soon'), step('timeout')],
    [OnFailure(Work), step('failure')],
  );
  const queue = await runAndStop(
    [Broken, working(throwing(new Error('No funds')))],
    noRetries,
    async (durable) => {
      for (const key of ['a', 'b']) await durable.publish(new Opened(key));
      await logOf(durable, 'a', Broken).toEqual([]);
      await durable.publish(new Added('a'));
      await countLetters(durable).toBe(4);
    },
  );
  return { ...(await open({ queue })), Broken, fault };
}
const EVERY_KIND = ['broken:failure:saga.work', 'broken:timeout:soon', 'saga.added', 'saga.work'];

describe('an instance', { tags: ['slow'] }, () => {
  it('shows its dead letters', async () => {
    const { durable, work, Broken, fault } = await withEveryKindOfLetter();
    expect((await durable.sagas.list(Broken)).map(namesOf)).toEqual([EVERY_KIND, undefined]);
    const { deadLetters } = await durable.sagas.get(Broken, 'a');
    expect(deadLetters).toEqual(
      (await durable.deadLetters()).map(({ id, name, messageId, error, attempts, failedAt }) => ({
        ...{ id, name, messageId, error, attempts, failedAt },
      })),
    );

    fault.isFixed = true;
    await durable.replay(deadLetters.flatMap(({ id, name }) => (name === 'saga.work' ? [] : id)));
    await work([Broken]);
    await logOf(durable, 'a', Broken).toHaveLength(3);
    expect(await durable.sagas.get(Broken, 'a')).not.toHaveProperty('deadLetters');
  });

  it('is read without a write, even if its letters lack their keys', async () => {
    const { durable, queue, Broken } = await withEveryKindOfLetter();
    await forgetKeys(queue);
    const rowVersions = async () =>
      (await db.query('SELECT xmin::text FROM pgboss.job WHERE name = $1', [`${queue}/dead`])).rows;
    const before = await rowVersions();
    await durable.sagas.get(Broken, 'a');
    await durable.sagas.list(Broken);
    expect(await rowVersions()).toEqual(before);
  });

  it("does not show another saga's letters, or those of a purged instance's own messages", async () => {
    const { durable, work, Broken } = await withEveryKindOfLetter();
    await durable.sagas.abort(Broken, 'a');
    await durable.sagas.purge(Broken);
    const Quiet = sagaOf('broken', {}, [StartedBy(Opened, keyOf)]);
    await work([Quiet, Tab]);
    await durable.publish(new Opened('a'));
    for (const type of [Quiet, Tab]) await logOf(durable, 'a', type).toBeDefined();
    expect(namesOf(await durable.sagas.get(Quiet, 'a'))).toEqual(['saga.added']);
    expect(namesOf(await durable.sagas.get(Tab, 'a'))).toBeUndefined();
  });

  it('is listed as unstarted if its start step is a dead letter', async () => {
    const { durable, work, drained } = await open(noRetries);
    await work([Tab]);
    for (const key of ['😀', 'b', '\uFFFD', 'a', ''])
      await durable.publish(new Opened(key, { fail: true }));
    await drained();
    for (const key of ['b', 'c']) await durable.publish(new Added(key));
    const list = (options?) => durable.sagas.list(Tab, { status: 'unstarted', ...options });
    const failed = {
      status: 'unstarted',
      state: { log: [] },
      deadLetters: [{ name: 'saga.opened' }],
    };
    await eventually(list).toMatchObject([
      { key: 'a', ...failed },
      { key: 'b', ...failed, earlyEvents: [{ name: 'saga.added' }] },
      { key: 'c' },
      { key: '\uFFFD', ...failed },
      { key: '😀', ...failed },
    ]);
    expect(await list({ after: 'b', limit: 2 })).toMatchObject([{ key: 'c' }, { key: '\uFFFD' }]);
    expect([await durable.sagas.list(Tab), await durable.sagas.get(Tab, 'a')]).toEqual([
      [],
      undefined,
    ]);
  });
});

describe('the command line', { tags: ['slow'] }, () => {
  const cli = (queue, line) => runCli(db.database, [...line.split(' '), '--queue', queue]);
  const json = async (queue, line) => JSON.parse((await cli(queue, `${line} --json`)).stdout);

  it("shows an instance's dead letters, and all of an earlier release's once a worker has run", async () => {
    const { durable, work, queue, Broken } = await withEveryKindOfLetter();
    expect((await cli(queue, 'sagas broken')).stdout).toMatch(/DEAD LETTERS\na .* 4\nb .* 0\n$/);
    const { stdout } = await cli(queue, 'sagas broken a');
    for (const { id, error } of await durable.deadLetters())
      expect(stdout).toMatch(new RegExp(`${id} .* ${error.message.split('\n')[0]}$`, 'm'));

    await forgetKeys(queue);
    const names = async () => namesOf(await json(queue, 'sagas broken a'));
    expect(await names()).toEqual(EVERY_KIND.filter((name) => name !== 'saga.added'));
    await work([Broken]);
    await eventually(names).toEqual(EVERY_KIND);
  });

  it("lists a saga's steps and commands that are being retried, with their instances", async () => {
    const { durable, work, queue } = await open({ retry: { delaySeconds: 3600 } });
    await work([Tab, working(throwing(new Error('Down')))]);
    await durable.publish(new Opened('a', { send: [1] }));
    await durable.publish(new Opened('b', { fail: true }));
    await durable.send(new Work());
    await eventually(async () => (await durable.status()).retrying).toBe(3);
    const retries = await json(queue, 'retrying --handler tab');
    expect(retries.toSorted((a, b) => a.name.localeCompare(b.name))).toMatchObject([
      { name: 'saga.opened', saga: 'tab', sagaKey: 'b' },
      { name: 'saga.work', saga: 'tab', sagaKey: 'a' },
    ]);
    const { stdout } = await cli(queue, `retrying ${retries[0].messageId}`);
    expect(stdout).toMatch(new RegExp(`^Saga +tab\nInstance +${retries[0].sagaKey}$`, 'm'));
  });

  it('shows a start step that died with its worker', async () => {
    const queue = await runAndStop([Tab]);
    const { durable, work } = await open({
      queue,
      pgBoss: { superviseIntervalSeconds: 1, monitorIntervalSeconds: 1 },
    });
    const messageId = await durable.publish(new Opened('a'));
    // This is how a job looks after its worker was killed during the last attempt.
    await db.query(
      `UPDATE pgboss.job SET state = 'active', retry_count = retry_limit, started_on = now() - interval '1 day' WHERE id = $1`,
      [messageId],
    );
    await work([Tab]);
    await eventually(() => json(queue, 'sagas tab')).toMatchObject([
      { key: 'a', status: 'unstarted', deadLetters: [{ messageId }] },
    ]);
  });

  it('aborts a running instance once that is confirmed, and no other', async () => {
    const queue = await runAndStop([Tab], {}, async (durable) => {
      for (const event of [new Closed('early'), new Opened('a', { set: { remind: 3600 } })])
        await durable.publish(event, { orderKey: 'k' });
      await logOf(durable, 'a').toEqual(['Opened']);
    });
    const expectFailure = async (line, code, text) =>
      expect(await cli(queue, line)).toEqual({
        code,
        stdout: '',
        stderr: expect.stringContaining(text),
      });
    await expectFailure('abort tab', 2, 'the key of the instance');
    await expectFailure('abort tba a -y', 1, 'These have: tab');
    await expectFailure('abort tab b -y', 1, 'has no instance "b"');
    await expectFailure('abort tab early -y', 1, 'is unstarted');
    await expectFailure('abort tab a', 1, 'add --yes');
    expect(await json(queue, 'abort tab a -y')).toEqual({ aborted: 1 });
    expect(await json(queue, 'sagas tab a')).toMatchObject({ status: 'completed', timeouts: [] });
    await expectFailure('abort tab a -y', 1, 'is completed');
  });
});
