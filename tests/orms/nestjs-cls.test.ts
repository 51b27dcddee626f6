import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClsPluginTransactional, Propagation, TransactionHost } from '@nestjs-cls/transactional';
import { TransactionalAdapterTypeOrm } from '@nestjs-cls/transactional-adapter-typeorm';
import { ClsModule } from 'nestjs-cls';
import { DataSource } from 'typeorm';
import { expect, it } from 'vitest';
import { failureOf, gate } from '../support.ts';
import { transactionsFor } from './snippets/nestjs-cls.ts';
import { type Library, notes, start } from './suite/application.ts';
import { testLibrary } from './suite/index.ts';
import { Note, openDataSource } from './typeorm-data-source.ts';

async function startNest(dataSource) {
  @Module({ providers: [{ provide: DataSource, useValue: dataSource }], exports: [DataSource] })
  class DatabaseModule {}
  const adapter = new TransactionalAdapterTypeOrm({ dataSourceToken: DataSource });
  const plugin = new ClsPluginTransactional({ imports: [DatabaseModule], adapter });
  @Module({ imports: [ClsModule.forRoot({ plugins: [plugin] })] })
  class AppModule {}
  return NestFactory.createApplicationContext(AppModule, { logger: false, abortOnError: false });
}

const insert = (manager, text) => manager.getRepository(Note).save({ text });

const library: Library = {
  name: '@nestjs-cls/transactional',
  async connect(url, options) {
    const dataSource = await openDataSource(url, options);
    const nest = await startNest(dataSource);
    const txHost = nest.get(TransactionHost);
    return {
      txHost,
      transactions: transactionsFor(txHost),
      root: dataSource.manager,
      begin: (work) => txHost.withTransaction(() => work(txHost.tx)),
      sql: (manager) => manager,
      insert,
      nest: (_, work) => txHost.withTransaction(Propagation.Nested, () => work(txHost.tx)),
      close: () => nest.close().then(() => dataSource.destroy()),
    };
  },
};

testLibrary(library);

it('puts `txHost.tx` and `withTransaction` in the transaction of a delivery', async () => {
  const { workInTransaction, deliver, txHost } = await start(library);
  await workInTransaction(async ({ attempt }) => {
    await insert(txHost.tx, `attempt ${attempt}`);
    await txHost.withTransaction(() => insert(txHost.tx, `joined ${attempt}`));
    if (attempt === 1) throw new Error('Not yet');
  });
  await deliver();
  expect(await notes()).toEqual(['attempt 2', 'joined 2']);
});

it('keeps `txHost.tx` in the transaction under `outside`, until `withoutTransaction`', async () => {
  const { send, txHost, transactions } = await start(library);
  const failing = send(async () => {
    await transactions.outside(async () => {
      await insert(txHost.tx, 'outside alone');
      await txHost.withoutTransaction(() => insert(txHost.tx, 'with both'));
    });
    throw new Error('Refused');
  });
  await expect(failing).rejects.toThrow('Refused');
  expect(await notes()).toEqual(['with both']);
});

it('lets `txHost.tx` write outside a transaction that has ended, unlike `current`', async () => {
  const { send, save, txHost } = await start(library);
  const ended = gate();
  let lateWrites;
  await send(() => {
    lateWrites = ended.opened.then(async () => {
      await insert(txHost.tx, 'through txHost');
      return failureOf(save('through current'));
    });
  });
  ended.open();
  expect(await lateWrites).toMatchObject({ code: 'TRANSACTION_ENDED' });
  expect(await notes()).toEqual(['through txHost']);
});

it('commits a command separately from a transaction that the library began', async () => {
  const { send, save, txHost } = await start(library);
  const failing = txHost.withTransaction(async () => {
    await insert(txHost.tx, 'lost');
    await send(() => save('kept'));
    throw new Error('Refused');
  });
  await expect(failing).rejects.toThrow('Refused');
  expect(await notes()).toEqual(['kept']);
});
