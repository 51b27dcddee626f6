// What the command line tells the person on call about messages that fail.
import { CommandHandler, EventHandler } from '@mediant/core';
import { deliveryOf } from '@mediant/durable';
import { describe, expect, it } from 'vitest';
import { gate } from '../../../tests/support.ts';
import { db, eventually, Job, Noted, on, open, throwing } from './harness.ts';
import { runCli } from './run-cli.ts';

const slow = { tags: ['slow'] };
const SECRETS = { tenant: 'acme', password: 'hunter2', more: new Map([['password', 'hunter2']]) };

/** Like `open`, with the command line for the new queue. */
async function openWithCli(options) {
  const opened = await open(options);
  const cli = (line) => runCli(db.database, ['--queue', opened.queue, ...line.split(' ')]);
  return { ...opened, cli, json: async (line) => JSON.parse((await cli(`${line} --json`)).stdout) };
}

const failure = (code, text) => ({ code, stdout: '', stderr: expect.stringContaining(text) });

describe('retrying', slow, () => {
  it.each([undefined, 'key'])(
    'shows a message while its retry is delayed, due and running (order key: %s)',
    async (orderKey) => {
      const { durable, work, queue, cli, json } = await openWithCli({
        retry: { delaySeconds: 3600 },
      });
      const [running, held] = [gate(), gate()];
      const mail = on(
        EventHandler,
        Noted,
        (_, context) => {
          if (deliveryOf(context).attempt === 1) throw new Error('No route\nto the host');
          running.open();
          return held.opened;
        },
        { name: 'mail' },
      );
      await work([mail]);
      const options = { orderKey, correlationId: 'request-7', metadata: SECRETS };
      const messageId = await durable.publish(new Noted(7), options);
      await durable.publish(new Noted(8), { delaySeconds: 3600 });
      await eventually(() => durable.status()).toMatchObject({ retrying: 1 });
      await durable.drain();

      const expected = {
        messageId,
        name: 'test.noted',
        handler: 'mail',
        fields: { value: 7 },
        attempts: 1,
        error: { message: 'No route\nto the host' },
      };
      const listed = await json('retrying');
      expect(listed).toMatchObject([{ ...expected, status: 'delayed' }]);
      const { nextAttemptAt } = listed[0];
      expect(Date.parse(nextAttemptAt) - Date.now()).toBeGreaterThan(3_000_000);
      expect((await cli('retrying')).stdout).toMatch(
        new RegExp(`${messageId} +test.noted +mail +1 +${nextAttemptAt} +No route\n$`),
      );
      const { stdout } = await cli(`retrying ${messageId.slice(0, 8)}`);
      expect(stdout).toMatch(/request-7.*Next attempt.*"value": 7.*"tenant": "acme".*\n +at /s);
      expect(stdout).not.toContain('hunter2');

      await db.query(
        `UPDATE pgboss.job SET start_after = now()
         WHERE split_part(name, '/', 1) = $1 AND state = 'retry'`,
        [queue],
      );
      expect(await json('retrying')).toMatchObject([{ ...expected, status: 'waiting' }]);

      const second = await open({ queue });
      await second.work([mail]);
      await running.opened;
      expect(await json('retrying')).toMatchObject([{ ...expected, status: 'active' }]);

      // Stopping releases the delivery, which spends no attempt.
      await second.durable.stop({ timeoutSeconds: 0 });
      expect(await json('retrying')).toMatchObject([{ ...expected, status: 'waiting' }]);
      expect((await cli('retrying')).stdout).toContain('due since');

      held.open();
      await (await open({ queue })).work([mail]);
      await eventually(() => durable.status()).toMatchObject({ waiting: 0, active: 0 });
      expect((await cli('retrying')).stdout).toBe('Nothing is being retried.\n');
      expect(await cli(`retrying ${messageId}`)).toEqual(failure(1, 'is being retried'));
    },
  );

  it('lists the most attempts first, filters, and leaves out letters and schedules', async () => {
    const { durable, work, queue, cli, json } = await openWithCli({ retry: { limit: 5 } });
    const fail = ({ value }) => Promise.reject(value);
    await work(
      [
        on(CommandHandler, Job, fail),
        ...['audit', 'mail'].map((name) => on(EventHandler, Noted, fail, { name })),
      ],
      {
        isPermanent: (error) => error === 'gone',
        retryAfter: (error, { attempt }) => (error === 'busy' && attempt < 3 ? 0 : 3600),
      },
    );
    const eventId = await durable.publish(new Noted('down'));
    for (const value of ['busy', 'gone']) await durable.send(new Job(value));
    await eventually(() => durable.status()).toMatchObject({ retrying: 3, dead: 1 });
    // Schedules and dead letters keep notes where a job keeps its error.
    await durable.schedule('yearly', { cron: '0 0 1 1 *', message: new Job() });
    await db.query(`UPDATE pgboss.job SET output = '{}' WHERE name = ANY($1)`, [
      [`${queue}/schedules`, `${queue}/dead`],
    ]);

    const list = async (line) =>
      (await json(line)).map(({ name, handler, attempts }) => `${handler ?? name} ${attempts}`);
    expect(await list('retrying')).toEqual(['test.job 3', 'audit 1', 'mail 1']);
    expect(await list('retrying --name test.job')).toEqual(['test.job 3']);
    expect(await list('retrying --handler mail')).toEqual(['mail 1']);
    expect(await list(`retrying ${eventId}`)).toEqual(['audit 1', 'mail 1']);
    expect(await list('retrying --limit 1')).toEqual(['test.job 3']);
    expect((await cli('retrying --limit 2')).stderr).toContain('There are more');
    expect((await cli('retrying --limit 3')).stderr).toBe('');
  });
});

describe('dead letters', slow, () => {
  /** Makes letters whose ids begin like this. `test.noted` has a handler, but no letter. */
  async function withLetters(prefixes, storeOptions = {}) {
    const opened = await openWithCli({ retry: { limit: 0 } });
    const { durable, work, drained, queue } = opened;
    for (const prefix of prefixes) await durable.send(new Job(prefix), storeOptions);
    await work([
      on(CommandHandler, Job, throwing(new Error('down'))),
      on(EventHandler, Noted, () => {}, { name: 'mail' }),
    ]);
    await drained();
    await durable.drain();
    for (const { id, fields } of await durable.deadLetters()) {
      await db.query('UPDATE pgboss.job SET id = $3 WHERE name = $1 AND id = $2', [
        `${queue}/dead`,
        id,
        fields.value + id.slice(8),
      ]);
    }
    return opened;
  }

  it('shows the correlation id and the metadata, without passwords', async () => {
    const options = { correlationId: 'request-7', metadata: SECRETS };
    const { durable, cli, json } = await withLetters(['abcd1111'], options);
    expect(await durable.deadLetters()).toMatchObject([options]);
    const { stdout } = await cli('dead abcd');
    expect(stdout).toMatch(/Correlation id +request-7.*Metadata: .*"tenant": "acme"/s);
    expect(stdout).not.toContain('hunter2');
    expect(await json('dead abcd')).toMatchObject({
      correlationId: 'request-7',
      metadata: { tenant: 'acme', password: '***' },
    });
  });

  it('takes a unique prefix for an id, and changes nothing if one is not', async () => {
    const { durable, cli, json } = await withLetters(['abcd1111', 'abcd2222', 'ffff0000']);
    const letters = await durable.deadLetters();
    for (const command of ['dead', 'dead --after', 'replay ffff', 'discard -y ffff']) {
      expect(await cli(`${command} abcd`)).toEqual(failure(1, 'abcd is ambiguous'));
      for (const malformed of ['abc', 'abcd111g', 'abcd11110', 'abcd%', ''])
        expect(await cli(`${command} ${malformed}`)).toEqual(failure(2, 'is not an id'));
    }
    expect(await cli('replay ffff 1234')).toEqual(failure(1, 'No dead letter: 1234.'));
    expect(await cli('dead --after 1234')).toEqual(failure(2, 'the id of a dead letter'));
    expect(await cli(`dead ${letters[0].messageId}`)).toEqual(
      failure(1, `is a message's id. Its dead letters are: ${letters[0].id}.`),
    );
    expect(await durable.deadLetters()).toEqual(letters);

    const [first, second, third] = letters.map(({ id }) => id);
    expect(await json(`dead ${first.slice(0, 11).toUpperCase()}`)).toMatchObject({ id: first });
    expect(await json(`replay ${first.slice(0, 5)} ${first}`)).toEqual({ replayed: 1 });
    expect(await json(`discard ${second.slice(0, 9)} -y`)).toEqual({ discarded: 1 });
    expect(await json(`dead --after ${first.slice(0, 5)}`)).toMatchObject([{ id: third }]);
  });

  it('fails on a misspelt name and lists the names, but not on a name without letters', async () => {
    const { durable, cli } = await withLetters(['abcd1111']);
    for (const command of ['replay', 'discard -y', 'dead', 'retrying']) {
      for (const [filter, text] of [
        ['--name test.jbo', 'no message "test.jbo". The messages are: test.job, test.noted.'],
        ['--handler mial', 'no handler "mial". The handlers are: mail.'],
        ['--name test.job --handler mail', 'of "test.job". Its handlers are: (none).'],
      ]) {
        expect(await cli(`${command} ${filter}`)).toEqual(failure(1, text));
      }
      for (const filter of ['--name test.noted', '--handler mail'])
        expect(await cli(`${command} ${filter}`)).toMatchObject({ code: 0, stderr: '' });
    }
    expect(await cli('retire -y --handler mial')).toEqual(failure(2, 'The handlers are: mail.'));
    expect(await cli('retire -y --name test.job --version 2')).toEqual(
      failure(2, 'Its versions are: 1.'),
    );
    expect(await durable.status()).toMatchObject({ dead: 1 });
  });
});
