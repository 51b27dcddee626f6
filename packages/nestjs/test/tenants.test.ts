import { attempt, CommandHandler, Mediator } from '@mediant/core';
import { Controller, Inject, Injectable, Post, Scope } from '@nestjs/common';
import { ContextIdFactory, REQUEST } from '@nestjs/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Ping, Pool, platforms, Session, serve, start, useTenants } from './fixtures.ts';

class Report {
  constructor(
    @Inject(Pool) readonly pool,
    @Inject(Session) readonly session,
    @Inject(REQUEST) readonly request,
  ) {}
  @CommandHandler(Ping)
  report() {
    const users = [this.request, this.session.request].map((each) => each?.headers?.user);
    // The keys, because a whole request cannot be sent as JSON.
    return { pool: this.pool.id, ofPool: Object.keys(this.pool.request ?? {}), users };
  }
}

const providers = [Report, Pool, Session];
const byInitial = ({ headers }) => headers.user[0];
const inNewScope = { around: (next) => attempt(next, { newScope: true }) };

describe.each(platforms)('on %s', (_, adapter) => {
  async function expectOnePoolEach(metadata) {
    useTenants(byInitial);
    const { ask } = await serve(adapter, metadata);
    const pools = [];
    for (const user of ['ann', 'abe', 'bob']) {
      const { pool, ...seen } = await ask('/', { user });
      expect(seen).toEqual({ ofPool: ['tenant'], users: [user, user] });
      pools.push(pool);
    }
    expect(pools.map((pool) => pools.indexOf(pool))).toEqual([0, 0, 2]);
  }

  function sending(send) {
    @Controller()
    class Routes {
      @Inject(Mediator) mediator;
      @Post()
      run() {
        return send(this.mediator);
      }
    }
    return [Routes];
  }

  it.each([
    ['a dispatch', (mediator) => mediator.send(new Ping())],
    ['newScope', (mediator) => mediator.send(new Ping(), inNewScope)],
    ['createScope()', (mediator) => mediator.createScope().send(new Ping())],
    ['newScope in a scope', (mediator) => mediator.createScope().send(new Ping(), inNewScope)],
  ])("a tenant's provider that is first built in %s gets only the payload", async (_, send) => {
    await expectOnePoolEach({ controllers: sending(send), providers });
  });

  it('so does one that a transient handler needs', async () => {
    const transient = { provide: Report, useClass: Report, scope: Scope.TRANSIENT };
    const controllers = sending((mediator) => mediator.send(new Ping()));
    await expectOnePoolEach({ controllers, providers: [transient, Pool, Session] });
  });

  it('a handler has the request, though the controller has only durable providers', async () => {
    @Controller()
    class Routes {
      constructor(
        @Inject(Mediator) readonly mediator,
        @Inject(Pool) readonly pool,
      ) {}
      @Post()
      run() {
        return this.mediator.send(new Ping());
      }
    }
    await expectOnePoolEach({ controllers: [Routes], providers });
  });
});

describe('a job that provides REQUEST', () => {
  const job = (mediator, user) =>
    mediator.createScope().provide(REQUEST, Object.freeze({ headers: { user } }));

  it("has its tenant's providers, and does not dispose them", async () => {
    const disposed = [];
    @Injectable({ scope: Scope.REQUEST, durable: true })
    class DisposablePool extends Pool {
      [Symbol.dispose]() {
        disposed.push(this.id);
      }
    }
    useTenants(byInitial);
    const pool = { provide: Pool, useClass: DisposablePool };
    const mediator = (await start({ providers: [Report, pool, Session] })).app.get(Mediator);
    const pools = [];
    for (const user of ['ann', 'abe', 'bob']) {
      const scope = job(mediator, user);
      const { pool, ...seen } = await scope.send(new Ping());
      await scope.dispose();
      expect(seen).toEqual({ ofPool: ['tenant'], users: [user, user] });
      pools.push(pool);
    }
    expect([pools.map((pool) => pools.indexOf(pool)), disposed]).toEqual([[0, 0, 2], []]);
  });

  it.each([
    ['attach', (_, request) => request.tenant.id],
    ['its resolver', (_, request) => () => request.tenant.id],
  ])(
    'has providers of its own, and one warning, if the strategy throws in %s',
    async (_, attach) => {
      ContextIdFactory.apply({ attach });
      onTestFinished(() => ContextIdFactory.apply(undefined));
      const { app, logs } = await start({ providers });
      const first = await job(app.get(Mediator), 'ann').send(new Ping());
      const second = await job(app.get(Mediator), 'ann').send(new Ping());
      expect(first).toMatchObject({ ofPool: ['headers'], users: ['ann', 'ann'] });
      expect(second.pool).not.toBe(first.pool);
      expect(logs).toEqual([expect.stringContaining('tenant strategy threw')]);
    },
  );
});
