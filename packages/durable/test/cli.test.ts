// The command line. Most tests call its `main` in this process, and a few start the built command.
// Without a server, the database is a PGlite folder.
import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { CommandHandler, createMediator, EventHandler } from '@mediant/core';
import { createDurableMediator } from '@mediant/durable';
import { afterEach, expect, it, vi } from 'vitest';
import { createPgliteFolder, createServerDatabase, serverUrl } from '../../../tests/database.ts';
import { QUICK_START_FLAGS } from '../../../tests/support.ts';
import { on, throwing } from '../../core/test/fixtures.ts';
import { runCli } from './run-cli.ts';
import { Added, Closed, Opened, Tab, Work } from './saga-fixtures.ts';

const database = serverUrl ? await createServerDatabase() : await createPgliteFolder();

// Opening the folder takes far longer than a command does, so the commands that one test runs in
// this process share one instance. The command line loads PGlite's CommonJS build.
const { PGlite: RequiredPGlite } = createRequire(import.meta.url)('@electric-sql/pglite');
let openFolder;
vi.spyOn(RequiredPGlite, 'create').mockImplementation(async (folder) => {
  openFolder ??= Object.assign(await PGlite.create(folder), { async close() {} });
  return openFolder;
});
afterEach(async () => {
  if (openFolder) await PGlite.prototype.close.call(openFolder);
  openFolder = undefined;
});

const cli = (line) => runCli(database, line.split(' '));

/** Runs the built command in a process of its own, with no environment but `env`. */
function cliProcess(line, env = { DATABASE_URL: database }) {
  const bin = join(import.meta.dirname, '../bin/mediant-durable.js');
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [...QUICK_START_FLAGS, bin, ...line.split(' ')],
      { env },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

const json = async (line) => JSON.parse((await cli(`${line} --json`)).stdout);

const HOSTILE = '\u001b[2J\u009b31m\u202e\r at postgres://app:hunter2@db/shop';
const pglite = serverUrl ? undefined : await PGlite.create(database);
const durable = await createDurableMediator({
  database: pglite ?? database,
  retry: { limit: 0 },
  onError() {},
});
await durable.work(
  createMediator({
    handlers: [
      Tab,
      on(CommandHandler, Work, throwing(new Error(HOSTILE))),
      on(EventHandler, Closed, throwing(new Error('No disk')), { name: 'audit' }),
    ],
  }),
);
for (const n of [1n, 2n, 3n]) await durable.send(new Work(new Map([[HOSTILE, n]])));
await durable.send(new Work(), { delaySeconds: 3600 });
for (const event of [
  new Opened(HOSTILE, { set: { remind: 3600 } }),
  new Opened('b'),
  new Closed('b'),
  new Added('early'),
]) {
  await durable.publish(event, { orderKey: 'k' });
}
await durable.schedule('yearly', { cron: '0 0 1 1 *', message: new Work() });
await vi.waitFor(
  async () =>
    expect(await durable.status()).toMatchObject({
      dead: 4,
      waiting: 0,
      active: 0,
      sagas: { tab: { unstarted: 1 } },
    }),
  30_000,
);
const [status, letters] = [await durable.status(), await durable.deadLetters()];
const work = letters.filter(({ name }) => name === 'saga.work');
await durable.stop();
await pglite?.close();

it('prints what status() returns, with its options before or after the command', async () => {
  const { stdout } = await cliProcess(`--json status --database ${database} --queue mediant`, {});
  expect(JSON.parse(stdout)).toEqual(status);
  expect((await cli('status')).stdout).toMatch(
    /saga\.work +0 +1 +0 +3 .*yearly +0 0 1 1 \* +UTC.*tab +1 +1 +1 +0/s,
  );
});

it('lists and shows what is stored, with no control code and no password', async () => {
  const outputs = [];
  for (const line of [
    'dead',
    `dead ${work[0].id}`,
    'dead --json --name saga.work --limit 2',
    'sagas tab',
  ]) {
    outputs.push((await cli(line)).stdout);
  }
  expect(outputs.join('').replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]|hunter2/u);
  const [list, one, page, instances] = outputs;
  expect(list).toMatch(/saga\.closed +audit +1 +No disk/);
  expect(one).toMatch(/Error +\\u001b\[2J.*app:\*\*\*@db.*Fields: .*"\d"/s);
  expect(JSON.parse(page).map(({ id }) => id)).toEqual([work[0].id, work[1].id]);
  expect(instances).toMatch(/running .*remind at .*\nb +completed.*\nearly +unstarted/);
  expect(await json('sagas tab early')).toMatchObject({ earlyEvents: [{ name: 'saga.added' }] });
});

it('changes nothing without a confirmation, or if an id is unknown', async () => {
  for (const line of ['discard --all', 'purge tab', 'retire --handler audit']) {
    expect(await cli(line)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('add --yes'),
    });
  }
  expect((await cli(`replay ${work[0].id} ${crypto.randomUUID()}`)).code).toBe(1);
  expect(await json('status')).toEqual(status);
});

it('replays, discards, retires and purges', async () => {
  expect(await json('replay --handler audit')).toEqual({ replayed: 1 });
  expect(await json(`replay ${work[0].id}`)).toEqual({ replayed: 1 });
  expect(await json('discard --name saga.work -y')).toEqual({ discarded: 2 });
  expect(await json('retire --handler audit --yes')).toEqual({ deadLetters: 1 });
  expect(await json('purge tab --yes')).toEqual({ purged: 1 });
  expect(await json('status')).toMatchObject({
    waiting: 1,
    dead: 1,
    sagas: { tab: { completed: 0 } },
  });
});

it.each([
  ['--help', 0, 'Usage: mediant-durable'],
  ['stats', 2, 'Give one of these commands'],
  ['status --verbose', 2, "Unknown option '--verbose'. See --help."],
  ['status -v', 2, "Unknown option '-v'. See --help."],
  ['status --databse=postgres://app:hunter2@db', 2, "Unknown option '--databse'. See --help."],
  ['sagas tab -1', 2, 'Put -- before a key that begins with a dash'],
  ['replay --name', 2, '--name needs a value. See --help.'],
  ['replay --name --json', 2, '--name needs a value. For one that begins with a dash'],
  ['status --json=yes', 2, '--json takes no value'],
  ['replay --name a --name b', 2, '--name takes one value'],
  ['retrying --limit 0', 2, '"limit" must be a whole number'],
  ['status --name x', 2, 'status does not take --name'],
  ['discard --yes', 2, 'Say which dead letters'],
  ['dead 17', 2, "dead letters' ids"],
  ['status --database postgress://app:hunter2@db', 2, 'must be a postgres:// URL'],
  ['status --queue ordrs', 1, 'There is no queue "ordrs". For --queue: mediant.'],
  ['status --schema other', 1, 'The schema "other" has no queues'],
  ['migration --schema a;b', 2, '--schema was refused'],
])('answers %s with exit code %i', async (line, code, text) => {
  const outcome = await cli(line);
  expect([outcome.code, outcome.stdout + outcome.stderr]).toEqual([
    code,
    expect.stringContaining(text),
  ]);
  expect(outcome.stderr).not.toContain('hunter2');
});

it.each([
  ['stats', 2, 'Give one of these commands'],
  ['status --queue ordrs', 1, 'There is no queue "ordrs"'],
])('ends its process after %s with exit code %i', async (line, code, text) => {
  expect(await cliProcess(line)).toEqual({
    code,
    stdout: '',
    stderr: expect.stringContaining(text),
  });
});
