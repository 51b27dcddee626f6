import {
  Command,
  CommandHandler,
  currentContext,
  EventHandler,
  IMediator,
  Mediator,
  whenIdle,
} from '@mediant/core';
import { Durable, DurableMediator } from '@mediant/durable';
import { RequestMediator } from '@mediant/nestjs';
import { MediantDurableModule } from '@mediant/nestjs/durable';
import { Controller, Global, Inject, Module, Post } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createDatabase } from '../../../tests/database.ts';
import { on } from '../../core/test/fixtures.ts';
import {
  gate,
  mediant,
  moduleOf,
  Ping,
  Pinged,
  platforms,
  Session,
  serve,
  start,
  tick,
  WhoAmIHandler,
  whoAmI,
} from './fixtures.ts';

const options = { deferredEvents: 'background' };
const express = platforms[0][1];

@CommandHandler(Ping)
class Deferring {
  handle(_, context) {
    context.defer(new Pinged());
  }
}

const listening = (handle) => on(EventHandler, Pinged, handle);

@Controller()
class Routes {
  @Inject(IMediator) mediator;
  @Post()
  async ping() {
    await this.mediator.send(new Ping());
  }
}

/** Lasts several turns of the event loop, so that a shutdown that does not wait overtakes it. */
async function slowWork() {
  for (let turn = 0; turn < 50; turn++) await tick();
}

it.each(platforms)('runs as its own user after the response, on %s', async (_, adapter) => {
  const [responded, seen] = [gate(), []];
  @EventHandler(Pinged)
  class Listener {
    @Inject(Mediator) mediator;
    @Inject(Session) session;
    async handle() {
      await responded.opened;
      const inNewScope = await whoAmI(this.mediator.createScope());
      seen.push([this.session.request.headers.user, await whoAmI(this.mediator), inNewScope]);
    }
  }
  const { app, post, logs } = await serve(adapter, {
    options,
    controllers: [Routes],
    providers: [Deferring, Listener, Session, WhoAmIHandler],
  });
  for (const user of ['ann', 'bob']) expect((await post('/', { user })).status).toBe(201);
  responded.open();
  await whenIdle(app.get(IMediator));
  expect(seen.sort()).toEqual([Array(3).fill('ann'), Array(3).fill('bob')]);
  expect(logs).toEqual([]);
});

it('gives a logger the context, also before the mediator is ready and behind a Proxy', async () => {
  const lines = [];
  class Log {
    constructor(@Inject(IMediator) readonly mediator) {
      this.write('starting');
    }
    write(text, mediator = new Proxy(this.mediator, {})) {
      lines.push(`${currentContext(mediator)?.correlationId} ${text}`);
    }
  }
  let bound;
  @EventHandler(Pinged)
  class Listener {
    @Inject(Log) log;
    async handle() {
      await slowWork();
      this.log.write('injected');
      this.log.write('bound', bound);
    }
  }
  @Controller()
  class BoundRoutes {
    @Inject(Log) log;
    @Post()
    async ping(@RequestMediator() mediator) {
      bound = mediator;
      await mediator.send(new Ping(), { correlationId: 'c-1' });
      await whenIdle(mediator);
      this.log.write('idle');
    }
  }
  const early = { provide: 'early', inject: [IMediator], useFactory: whenIdle };
  const { post } = await serve(express, {
    options,
    controllers: [BoundRoutes],
    providers: [Deferring, Listener, Log, early],
  });
  await post('/');
  expect(lines).toEqual(['undefined starting', 'c-1 injected', 'c-1 bound', 'undefined idle']);
});

describe('shutdown', () => {
  /** Modules of each kind, whose providers write their shutdown hooks to the journal. */
  function resources(journal) {
    const useValue = {
      onModuleDestroy: () => journal.add('destroyed'),
      onApplicationShutdown: () => journal.add('shut down'),
    };
    const providers = [{ provide: 'resource', useValue }];
    @Global()
    @Module({ providers })
    class Shared {}
    return { imports: [Shared, moduleOf({ providers })], providers };
  }

  it('waits for background events before any other module closes', async () => {
    const journal = new Set();
    const { imports, providers } = resources(journal);
    const Listener = listening(() => slowWork().then(() => journal.add('handled')));
    const { app } = await start({
      options,
      imports,
      providers: [...providers, Deferring, Listener],
    });
    await app.get(IMediator).send(new Ping());
    await app.close();
    expect([...journal]).toEqual(['handled', 'destroyed', 'shut down']);
  });

  it('goes on although requests keep arriving, and then waits for their events', async () => {
    const journal = new Set();
    const { imports, providers } = resources(journal);
    let [started, handled] = [0, 0];
    // Each event lasts until a further request has deferred the next one.
    const Listener = listening(async () => {
      started++;
      if (!journal.has('destroyed')) await post('/').catch(() => {});
      await slowWork();
      if (!journal.has('shut down')) handled++;
    });
    const { app, post } = await serve(express, {
      options,
      imports,
      controllers: [Routes],
      providers: [...providers, Deferring, Listener],
    });
    await post('/');
    await app.close();
    expect(started).toBeGreaterThan(1);
    expect(handled).toBe(started);
  });

  it("waits for the last delivery's events, and lets a late event store a message", {
    tags: ['slow'],
  }, async () => {
    const db = await createDatabase();
    onTestFinished(() => db.close());
    const [journal, working, closing] = [new Set(), gate(), gate()];
    const { imports, providers } = resources(journal);
    @Durable('nest.last-job')
    class Job extends Command {}
    @CommandHandler(Job)
    class Worker {
      async handle(_, context) {
        working.open();
        await closing.opened.then(slowWork);
        context.defer(new Pinged());
      }
    }
    const Listener = listening(async () => {
      await slowWork();
      await durable.send(new Job());
      journal.add(journal.has('destroyed') ? 'stored late' : 'stored');
    });
    class LateSender {
      @Inject(IMediator) mediator;
      async beforeApplicationShutdown() {
        if (!journal.has('shut down')) await this.mediator.send(new Ping());
      }
    }
    const { app, logs } = await start({
      options,
      imports: [...imports, MediantDurableModule.forRoot({ database: db.database })],
      providers: [...providers, Deferring, Listener, Worker, LateSender],
    });
    const durable = app.get(DurableMediator);
    await durable.send(new Job());
    await working.opened;
    closing.open();
    await app.close();
    expect([...journal]).toEqual(['stored', 'destroyed', 'stored late', 'shut down']);
    expect(logs).toEqual([]);
  });
});

it('gives a scope no request with followRequests: false', async () => {
  @CommandHandler(Ping)
  class OpeningScope {
    @Inject(Mediator) mediator;
    handle() {
      return whoAmI(this.mediator.createScope());
    }
  }
  @Controller()
  class BoundRoutes {
    @Post()
    ping(@RequestMediator() mediator) {
      return mediator.send(new Ping());
    }
  }
  const { post } = await serve(express, {
    options: { ...options, followRequests: false },
    controllers: [BoundRoutes],
    providers: [OpeningScope, Session, WhoAmIHandler],
  });

  expect(await (await post('/')).text()).toBe('nobody');
});

it("does not touch a test's double of the mediator at shutdown", async () => {
  const touched = [];
  const double = new Proxy({}, { get: (_, key) => void touched.push(key) });
  const app = await Test.createTestingModule({ imports: [mediant(options)] })
    .overrideProvider(Mediator)
    .useValue(double)
    .compile();

  await app.close();

  expect(touched).not.toContain('dispatcher');
});
