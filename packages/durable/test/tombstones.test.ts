// The receipts queue holds a tombstone for each dead letter that has gone. Looking for receipts
// must not read them, whatever the planner knows about the table.
import { expect, it } from 'vitest';
import { FORCE_INDEX_SCANS, queueNames } from '../src/sql/connection.ts';
import { completeJobsWithReceipts } from '../src/sql/receipts.ts';
import { db, Job, open } from './harness.ts';

const TOMBSTONES = 10_000;

/** Resolves to how many buffers the call reads, and to the ids of the jobs that it completes. */
function measure(queue, ids?) {
  return db.transaction(async (transaction) => {
    let buffers = 0;
    async function executeSql(text, values) {
      await transaction.query('SAVEPOINT explained');
      const { rows } = await transaction.query(
        `EXPLAIN (ANALYZE, BUFFERS, FORMAT JSON) ${text}`,
        values,
      );
      const [{ Plan: plan }] = rows[0]['QUERY PLAN'];
      buffers += plan['Shared Hit Blocks'] + plan['Shared Read Blocks'];
      await transaction.query('ROLLBACK TO explained');
      return transaction.query(text, values);
    }
    // Only a poll, which gives no ids, has these settings.
    for (const setting of ids ? [] : FORCE_INDEX_SCANS) await transaction.query(setting);
    const connection = { db: { executeSql }, schema: 'pgboss', queues: queueNames(queue) };
    const completed = await completeJobsWithReceipts(connection, ids);
    return { buffers, completed };
  });
}

it('finds receipts without reading tombstones', { tags: ['slow'] }, async () => {
  const { durable, queue } = await open();
  const addReceipt = async () => {
    const id = await durable.send(new Job());
    await db.query(
      `INSERT INTO pgboss.job (name, id, data) VALUES ($1, $2, jsonb_build_object('queue', $3::text))`,
      [`${queue}/receipts`, id, queue],
    );
    return id;
  };
  const cheap = (completed) => ({ buffers: expect.toSatisfy((count) => count < 100), completed });
  async function expectCheapPolls() {
    expect(await measure(queue)).toEqual(cheap([]));
    const [first, second] = [await addReceipt(), await addReceipt()];
    expect(await measure(queue, [first, crypto.randomUUID()])).toEqual(cheap([first]));
    expect(await measure(queue)).toEqual(cheap([second]));
  }

  await db.query(
    `INSERT INTO pgboss.job (name, state, completed_on)
     SELECT $1, 'completed', now() FROM generate_series(1, ${TOMBSTONES})`,
    [`${queue}/receipts`],
  );
  await expectCheapPolls();
  await db.query('ANALYZE');
  await expectCheapPolls();
});
