// Helpers for the tests that take a saga through deploys and outages.
import { CommandHandler } from '@mediant/core';
import { db, eventually, on, open } from './harness.ts';
import { Tab, Work } from './saga-fixtures.ts';

export const keyOf = ({ key }) => key;

/** A handler for the command `Work`. */
export const working = (run = () => {}) => on(CommandHandler, Work, run);

export const readLog = async (durable, key, type = Tab) =>
  (await durable.sagas.get(type, key))?.state.log;

export const logOf = (durable, key, type = Tab) => eventually(() => readLog(durable, key, type));

/**
 * Runs a worker with these handlers for as long as `meanwhile` takes, and resolves to its queue.
 * Afterwards no worker of that queue counts as running, until one refreshes its entries.
 */
export async function runAndStop(handlers, options = {}, meanwhile = async (_) => {}) {
  const { durable, work, queue } = await open(options);
  await work(handlers);
  await meanwhile(durable);
  await durable.stop();
  await db.query(`UPDATE pgboss.subscription SET updated_on = now() WHERE name = $1`, [queue]);
  return queue;
}

/** Makes all the timeouts of a queue's instances due. By default that is after every stored event. */
export async function makeTimeoutsDue(queue, secondsAgo = 0) {
  await db.query(
    `UPDATE pgboss.mediant_saga SET next_due = to_timestamp($2::float8 / 1000), timeouts = (
       SELECT jsonb_agg(timeout || jsonb_build_object('dueAt', $2::float8))
       FROM jsonb_array_elements(timeouts) AS timeout
     ) WHERE queue = $1 AND next_due IS NOT NULL`,
    [queue, Date.now() + 1 - secondsAgo * 1000],
  );
}

/** Resolves to the keys of the instances that have a timeout for which no event is stored yet. */
export async function keysWithPendingTimeouts(queue) {
  const { rows } = await db.query(
    'SELECT key FROM pgboss.mediant_saga WHERE queue = $1 AND next_due IS NOT NULL ORDER BY key',
    [queue],
  );
  return rows.map(({ key }) => key);
}
