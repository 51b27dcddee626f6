import { createDurableMediator } from '@mediant/durable';
import { expect, it, onTestFinished } from 'vitest';
import { createPgliteFolder, createServerDatabase, serverUrl } from '../../../tests/database.ts';
import { startApp } from '../src/app.ts';
import { openDatabase } from '../src/database/open-database.ts';
import { migrate } from '../src/database/schema.ts';
import { SendConfirmation } from '../src/features/confirmations/send-confirmation.ts';

const databaseUrl = serverUrl && (await createServerDatabase());
const dataDir = serverUrl ? '' : await createPgliteFolder();

it('delivers what an earlier version stored in the default schema', {
  tags: ['slow'],
}, async () => {
  const database = await openDatabase(databaseUrl, dataDir);
  await migrate(database);
  const { rows } = await database.query(
    `INSERT INTO orders (user_id, sku, quantity, note) VALUES ('customer-1', 'mug', 1, '') RETURNING id`,
  );
  const earlier = await createDurableMediator({ database: database.connection, queue: 'orders' });
  await earlier.send(new SendConfirmation(rows[0].id), { metadata: { userId: 'customer-1' } });
  await earlier.stop();
  await database.close();

  const app = await startApp({ databaseUrl, dataDir, port: 0 });
  onTestFinished(() => app.stop());
  const confirmed = async () =>
    (await app.database.query('SELECT order_id AS id FROM confirmations')).rows;
  await expect.poll(confirmed, { timeout: 20_000 }).toEqual(rows);
});
