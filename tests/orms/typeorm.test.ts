import { describe, expect, it } from 'vitest';
import { open } from '../../packages/durable/test/harness.ts';
import { transactionsFor } from './snippets/typeorm.ts';
import { connect, Job, type Library } from './suite/application.ts';
import { testLibrary } from './suite/index.ts';
import { Note, openDataSource } from './typeorm-data-source.ts';

const library: Library = {
  name: 'TypeORM',
  async connect(url, options) {
    const dataSource = await openDataSource(url, options);
    return {
      transactions: transactionsFor(dataSource),
      root: dataSource.manager,
      begin: (work) => dataSource.transaction(work),
      sql: (manager) => manager,
      insert: (manager, text) => manager.getRepository(Note).save({ text }),
      nest: (manager, work) => manager.transaction(work),
      close: () => dataSource.destroy(),
    };
  },
};

testLibrary(library);

describe('TypeORM answers a DELETE with [rows, count]', () => {
  it.each([
    ['a query runner', (manager) => manager.queryRunner],
    ['a repository', (manager) => manager.getRepository(Note)],
    ['a wrapper', (manager) => ({ query: (text, values) => manager.query(text, values) })],
  ])('and `cancel` counts the rows through %s', async (_, transactionOf) => {
    const { begin } = await connect(library);
    const { durable } = await open();
    const id = await durable.send(new Job());
    const answers = await begin(async (manager) => {
      const options = { transaction: transactionOf(manager) };
      return [await durable.cancel(id, options), await durable.cancel(id, options)];
    });
    expect(answers).toEqual([true, false]);
  });
});
