import { CommandHandler } from '@mediant/core';
import { ContinuedBy, defineTransactions, OnFailure, OnTimeout, StartedBy } from '@mediant/durable';
import pg from 'pg';
import { expect, it, onTestFinished } from 'vitest';
import { Added, Opened, sagaOf, Work } from '../../../packages/durable/test/saga-fixtures.ts';
import { serverUrl } from '../../database.ts';
import {
  AWKWARD_TEXT,
  db,
  eventually,
  ISOLATION_LEVELS,
  type Library,
  notes,
  on,
  start,
} from './application.ts';

const keyOf = ({ key }) => key;

/**
 * Starts a worker with a saga whose steps note what they do in its state, and in `notes` as well. A
 * start with the value `eventful` sets a timeout, and sends a command that fails for good.
 */
async function startSaga(library: Library, options = {}) {
  const application = await start(library, options);
  const { save, work, durable } = application;
  async function note(saga, text) {
    saga.state.log.push(text);
    await save(`${saga.key}: ${text}`);
  }
  const failed = new Set();
  async function add({ value }, saga) {
    await note(saga, value);
    if (value !== 'flaky' || failed.has(saga.key)) return;
    failed.add(saga.key);
    throw new Error('Flaky');
  }
  async function open({ value }, saga) {
    await note(saga, 'opened');
    if (value !== 'eventful') return;
    saga.setTimeout('remind', 0);
    saga.send(new Work(AWKWARD_TEXT));
  }
  const Tab = sagaOf(
    'tab',
    {},
    [StartedBy(Opened, keyOf), open],
    [ContinuedBy(Added, keyOf), add],
    [OnTimeout('remind'), (saga) => note(saga, 'reminded')],
    [OnFailure(Work), ({ command }, saga) => note(saga, `failed ${command.value}`)],
  );
  const declined = new Error('Declined');
  await work([Tab, on(CommandHandler, Work, () => Promise.reject(declined))], {
    isPermanent: (error) => error === declined,
  });
  return {
    ...application,
    logOf: async (key) => (await durable.sagas.get(Tab, key))?.state.log,
    notesOf: async (key) => (await notes()).flatMap((text) => text.split(`${key}: `).slice(1)),
    otherErrors: () => application.errors.filter(({ message }) => !/Declined|Flaky/.test(message)),
  };
}

/** Resolves to the one column of a query's only row, as text. */
const readText = async (query, values) =>
  (await db.query(`SELECT (${query})::text AS value`, values)).rows[0].value;

async function expectTimeoutAndFailure({ durable, logOf, notesOf, otherErrors }) {
  const key = AWKWARD_TEXT;
  await durable.publish(new Opened(key, 'eventful'));
  const expected = [`failed ${AWKWARD_TEXT}`, 'opened', 'reminded'];
  await eventually(async () => [(await logOf(key))?.sort(), otherErrors()]).toEqual([expected, []]);
  expect((await notesOf(key)).sort()).toEqual(expected);
  expect([await durable.deadLetters(), otherErrors()]).toEqual([[], []]);
}

/** Changes how the driver reads a type, until the test ends. */
function replaceParser(type: number, parse: (text: string) => unknown) {
  const original = serverUrl ? pg.types.getTypeParser(type) : db.driver.parsers[type];
  const set = (parser) =>
    serverUrl ? pg.types.setTypeParser(type, parser) : Reflect.set(db.driver.parsers, type, parser);
  onTestFinished(() => void set(original));
  set(parse);
}

export function testSagas(library: Library) {
  it.each([1, 2, 3])('runs %i early events after the start, and then later ones', async (count) => {
    const { durable, queue, logOf, notesOf, otherErrors } = await startSaga(library);
    const early = ['a', 'b', 'c'].slice(0, count);
    for (const value of early) await durable.publish(new Added('key', value), { orderKey: 'key' });
    const countEarly = 'SELECT count(*) FROM pgboss.job WHERE name = $1';
    await eventually(() => readText(countEarly, [`${queue}/early`])).toBe(String(count));
    await durable.publish(new Opened('key'), { orderKey: 'key' });
    await durable.publish(new Added('key', 'later'), { orderKey: 'key' });

    const expected = ['opened', ...early, 'later'];
    await eventually(() => logOf('key')).toEqual(expected);
    const inboxSize = 'SELECT in_line FROM pgboss.mediant_saga WHERE queue = $1';
    expect([await notesOf('key'), await readText(inboxSize, [queue]), otherErrors()]).toEqual([
      expected,
      '0',
      [],
    ]);
  });

  it.each(ISOLATION_LEVELS)('runs concurrent steps once each at %s', async (isolation) => {
    const { durable, drained, logOf, notesOf } = await startSaga(library, {
      isolation,
      retry: { limit: 20, delaySeconds: 0 },
    });
    const values = ['a', 'b', 'c', 'd', 'e', 'flaky'];
    const events = [new Opened('key'), ...values.map((value) => new Added('key', value))];
    await durable.storeAll(events.map((message) => ({ message })));
    await eventually(async () => (await logOf('key'))?.sort()).toEqual([...values, 'opened']);
    await drained();
    expect(await notesOf('key')).toEqual(await logOf('key'));
  });

  it.each(ISOLATION_LEVELS)('runs timeouts and failure steps at %s', async (isolation) => {
    const retry = { limit: 20, delaySeconds: 0 };
    await expectTimeoutAndFailure(await startSaga(library, { isolation, retry }));
  });

  it("is not upset by the application's type parsers", async () => {
    const { BOOL, INT4, INT8, FLOAT8, JSONB, TIMESTAMPTZ } = pg.types.builtins;
    const TEXT_ARRAY = 1009;
    for (const type of [BOOL, INT4, FLOAT8, pg.types.builtins.JSON, JSONB, TIMESTAMPTZ, TEXT_ARRAY])
      replaceParser(type, String);
    replaceParser(INT8, Number);
    await expectTimeoutAndFailure(await startSaga(library));
  });
}

/** Runs the sagas' statements through one of pg-boss's adapters, in place of the snippet's `sql`. */
export function testPgBossAdapter(library: Library, adapt: (handle) => object) {
  const adapted: Library = {
    ...library,
    async connect(url, options) {
      const connected = await library.connect(url, options);
      const transactions = defineTransactions({ begin: connected.begin, sql: adapt });
      return { ...connected, transactions };
    },
  };
  it(`stores, cancels and runs a saga through pg-boss's ${adapt.name}`, async () => {
    const application = await startSaga(adapted);
    const { send, durable } = application;
    const answers = await send(async () => {
      const [id] = await durable.storeAll([{ message: new Work(), orderKey: AWKWARD_TEXT }]);
      return [await durable.cancel(id), await durable.cancel(id)];
    });
    expect(answers).toEqual([true, false]);
    await expectTimeoutAndFailure(application);
  });
}
