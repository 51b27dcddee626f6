import { setTimeout as sleep } from 'node:timers/promises';
import { Command, CommandHandler, EventHandler } from '@mediant/core';
import {
  Durable,
  DurableMediator,
  DurableRuntime,
  ManagedDurableMediator,
  RecordingDurableMediator,
  Saga,
  StartedBy,
} from '@mediant/durable';
import { MediantDurableModule } from '@mediant/nestjs/durable';
import { Controller, Global, Inject, Module, Post } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { afterAll, expect, it } from 'vitest';
import { createDatabase } from '../../../tests/database.ts';
import {
  failureOf,
  gate,
  mediant,
  moduleOf,
  platforms,
  Session,
  serve,
  start,
} from './fixtures.ts';

const db = await createDatabase();
afterAll(() => db.close());

@Durable('nest.job')
class Job extends Command {}

const durableOn = (queue, options = {}) =>
  MediantDurableModule.forRoot({ database: db.database, queue, ...options });

it('starts workers after every provider is ready, and drains them before any closes', async () => {
  const journal = [];
  const working = gate();

  // Each step that might be overtaken lasts until another application has delivered a message.
  let delivered;
  @CommandHandler(Job)
  class OtherWorker {
    handle() {
      delivered.open();
    }
  }
  const other = await start({ imports: [durableOn('other')], providers: [OtherWorker] });
  async function finishSlowly(step) {
    delivered = gate();
    await other.app.get(DurableMediator).send(new Job());
    await delivered.opened;
    journal.push(step);
  }

  const resource = (name) => ({
    provide: name,
    useValue: {
      onApplicationBootstrap: () => finishSlowly(`${name} ready`),
      onModuleDestroy: () => journal.push(`${name} closed`),
    },
  });
  @Global()
  @Module({ providers: [resource('global')] })
  class Database {}
  @CommandHandler(Job)
  class Worker {
    async handle() {
      working.open(journal.push('job started'));
      await finishSlowly('job finished');
    }
  }

  const web = await start({ imports: [durableOn('order', { work: false })], providers: [Worker] });
  await web.app.get(DurableMediator).send(new Job());
  const { app } = await start({
    imports: [durableOn('order'), Database, moduleOf({ providers: [resource('feature'), Worker] })],
    providers: [resource('root')],
  });
  await working.opened;
  await app.close();
  expect(journal).toEqual([
    ...['global ready', 'feature ready', 'root ready'],
    ...['job started', 'job finished'],
    ...['root closed', 'feature closed', 'global closed'],
  ]);
});

it('gives a delivery a context of its own, with the REQUEST that configureScope provides', async () => {
  const delivered = gate();
  @CommandHandler(Job)
  class Worker {
    constructor(@Inject(Session) readonly session) {}
    handle() {
      delivered.open(this.session.request);
    }
  }
  @Controller()
  class Routes {
    @Inject(DurableMediator) durable;
    @Post()
    async run() {
      await this.durable.send(new Job(), { metadata: { tenant: 'acme' } });
      return delivered.opened;
    }
  }
  const durable = MediantDurableModule.forRootAsync({
    useFactory: async () => ({
      database: db.database,
      queue: 'context',
      work: { configureScope: (scope, { metadata }) => scope.provide(REQUEST, metadata) },
    }),
  });
  const { ask } = await serve(platforms[0][1], {
    imports: [durable],
    controllers: [Routes],
    providers: [Worker, Session],
  });
  expect(await ask('/')).toEqual({ tenant: 'acme' });
});

it('aborts a delivery that outlasts drainSeconds', async () => {
  const working = gate();
  @CommandHandler(Job)
  class Endless {
    handle(_, { signal }) {
      working.open(signal);
      return sleep(60_000, undefined, { signal });
    }
  }
  const { app } = await start({
    imports: [durableOn('slow', { drainSeconds: 0 })],
    providers: [Endless],
  });
  await app.get(DurableMediator).send(new Job());
  const signal = await working.opened;
  await app.close();
  expect(signal.reason).toMatchObject({ code: 'STOPPED' });
});

it("stops the application for a fault in the workers' wiring", async () => {
  @Durable('nest.noted')
  class Noted {}
  @EventHandler(Noted)
  class Nameless {
    handle() {}
  }
  const error = await failureOf(start({ imports: [durableOn('fault')], providers: [Nameless] }));
  expect(error.message).toContain('Nameless');
});

it('runs a saga that is a provider', async () => {
  @Durable('nest.ordered')
  class Ordered {
    constructor(readonly id) {}
  }
  @Saga('nest.checkout', { initial: () => ({}) })
  class Checkout {
    constructor(@Inject(Session) readonly session) {}
    @StartedBy(Ordered, (event) => event.id)
    start(_, saga) {
      saga.state.by = this.session.label;
      saga.complete();
    }
  }
  const { app } = await start({ imports: [durableOn('saga')], providers: [Checkout, Session] });
  const durable = app.get(ManagedDurableMediator);
  await durable.publish(new Ordered('o1'));
  await expect
    .poll(() => durable.sagas.get(Checkout, 'o1'), { timeout: 20_000 })
    .toMatchObject({ status: 'completed', state: { by: expect.stringMatching(/^nobody/) } });
});

it('stores what is sent during shutdown, and then closes', async () => {
  const stored = [];
  class Farewell {
    @Inject(DurableMediator) durable;
    async onModuleDestroy() {
      // The fixture closes the application again, and Nest 11 then repeats its hooks.
      if (stored.length === 0) stored.push(await this.durable.send(new Job()));
    }
  }
  @CommandHandler(Job)
  class Worker {
    handle() {}
  }
  const { app } = await start({ imports: [durableOn('late')], providers: [Farewell, Worker] });
  const durable = app.get(DurableMediator);
  await app.close();
  await expect(durable.send(new Job())).rejects.toMatchObject({ code: 'STOPPED' });

  const next = await start({ imports: [durableOn('late', { work: false })] });
  expect(stored).toHaveLength(1);
  expect(await next.app.get(ManagedDurableMediator).status()).toMatchObject({ waiting: 1 });
});

it('provides one durable mediator under each of its tokens', async () => {
  const { app } = await start({ imports: [durableOn('tokens', { work: false })] });
  const durable = app.get(DurableRuntime);
  expect(app.get(DurableMediator)).toBe(durable);
  expect(app.get(ManagedDurableMediator)).toBe(durable);
  expect(await durable.health()).toMatchObject({ canStore: true });
});

it('gives every token what a test overrides DurableMediator with, and opens no database', async () => {
  const recording = new RecordingDurableMediator();
  const imports = [mediant(), MediantDurableModule.forRoot({ database: '' })];
  const app = await Test.createTestingModule({ imports })
    .overrideProvider(DurableMediator)
    .useValue(recording)
    .compile();
  await app.init();
  expect(app.get(ManagedDurableMediator)).toBe(recording);
  expect(app.get(DurableRuntime)).toBe(recording);
  await app.close();
});

it('logs a failed delivery beside its error', async () => {
  @CommandHandler(Job)
  class Failing {
    handle() {
      throw new Error('no funds');
    }
  }
  const { app, logs } = await start({
    imports: [durableOn('log', { retry: { limit: 0 } })],
    providers: [Failing],
  });
  const id = await app.get(DurableMediator).send(new Job(), { correlationId: 'a\nb' });
  await expect
    .poll(() => logs, { timeout: 20_000 })
    .toEqual([
      `Delivery of nest.job (message ${id}, attempt 1, correlation id "a\\nb") failed: Error: no funds`,
    ]);
});
