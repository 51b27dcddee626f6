// Microservices and gateways.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { CommandHandler, IMediator } from '@mediant/core';
import { BodyOf, RequestMediator } from '@mediant/nestjs';
import { commandOf, ValidationError } from '@mediant/validation';
import { Catch, Controller, Inject, UseFilters } from '@nestjs/common';
import { EventPattern, MessagePattern, TcpContext } from '@nestjs/microservices';
import { WsAdapter } from '@nestjs/platform-ws';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { defer, firstValueFrom } from 'rxjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { z } from 'zod';
import {
  clientOf,
  gate,
  Ping,
  Pong,
  Pool,
  platforms,
  Session,
  serve,
  serveTcp,
  tcp,
  useTenants,
} from './fixtures.ts';

class Handlers {
  constructor(@Inject(Session) readonly session) {}
  @CommandHandler(Ping)
  ping() {
    return this.session;
  }
}

const providers = [Handlers, Session];
const all = { followRequests: 'all' };
const sessionOf = (mediator) => mediator.send(new Ping());

async function describeRequest(mediator) {
  const { request } = await sessionOf(mediator);
  if (!request) return 'nobody';
  return [request.getPattern(), request.data, request.getContext() instanceof TcpContext];
}

@Controller()
class Singleton {
  @Inject(IMediator) mediator;
  @MessagePattern([{ verb: 'first', by: 'name' }, 'second', { verb: 'third', by: 'name' }])
  injected() {
    return describeRequest(this.mediator);
  }
  @MessagePattern('bound')
  bound(@RequestMediator() mediator) {
    return describeRequest(mediator);
  }
  @MessagePattern('observable')
  observable() {
    return defer(() => describeRequest(this.mediator));
  }
}

@Controller()
class Scoped {
  constructor(
    @Inject(IMediator) readonly mediator,
    @Inject(Session) readonly session,
  ) {}
  @MessagePattern('shares')
  async shares(@RequestMediator() bound) {
    await sleep(2);
    const sessions = [await sessionOf(this.mediator), await sessionOf(bound)];
    return sessions.map((session) => session === this.session);
  }
}

const controllers = [Singleton, Scoped];

/** A microservice beside an HTTP server, which by default has none of that server's enhancers. */
async function serveHybrid(metadata) {
  let service;
  const prepare = (app) => {
    service = app.connectMicroservice(tcp);
    return app.startAllMicroservices();
  };
  await serve(platforms[0][1], { ...metadata, prepare });
  return { client: clientOf(service) };
}

describe.each([
  ['a TCP microservice', serveTcp],
  ['a hybrid application', serveHybrid],
])('in %s', (_, serveIt) => {
  async function connect(metadata) {
    const { client } = await serveIt({ controllers, providers, ...metadata });
    return Object.assign((pattern, data) => firstValueFrom(client.send(pattern, data)), { client });
  }

  it("with followRequests: 'all', REQUEST is the message's", async () => {
    const ask = await connect({ options: all });
    const patterns = ['second', { verb: 'third', by: 'name' }, 'bound', 'observable'];
    const answers = await Promise.all(patterns.map((pattern, at) => ask(pattern, { at })));
    expect(answers).toEqual(patterns.map((pattern, at) => [pattern, { at }, true]));
  });

  it.each([
    ['all', [true, true]],
    ['http', [false, true]],
    [false, [false, true]],
  ])(
    "with followRequests: %s, a scoped controller's providers are shared as it says",
    async (followRequests, shared) => {
      const ask = await connect({ options: { followRequests } });
      const answers = await Promise.all([1, 1, 2, {}].map((data) => ask('shares', data)));
      expect(answers).toEqual(Array(4).fill(shared));
    },
  );

  it('each tenant has its own provider', async () => {
    useTenants((request) => request.data.tenant);
    class OfTenant {
      constructor(@Inject(Pool) readonly pool) {}
      @CommandHandler(Pong)
      name() {
        return [this.pool.request, this.pool.id];
      }
    }
    @Controller()
    class Tenants {
      @Inject(IMediator) mediator;
      @MessagePattern('pool')
      pool() {
        return this.mediator.send(new Pong());
      }
    }
    const ask = await connect({
      options: all,
      controllers: [Tenants],
      providers: [OfTenant, Pool],
    });
    const [first, second, third] = await Promise.all(
      ['a', 'b', 'a'].map((tenant) => ask('pool', { tenant })),
    );
    expect([first[0], second[0], third]).toEqual([{ tenant: 'a' }, { tenant: 'b' }, first]);
  });

  it("an event's handler has its message, and work that outlives it has none", async () => {
    const [during, after] = [gate(), gate()];
    @Controller()
    class Events {
      @Inject(IMediator) mediator;
      @EventPattern('happened')
      async happened() {
        during.open(await describeRequest(this.mediator));
        after.open(sleep(1).then(() => describeRequest(this.mediator)));
      }
    }
    (await connect({ options: all, controllers: [Events] })).client.emit('happened', 7);
    expect([await during.opened, await after.opened]).toEqual([['happened', 7, true], 'nobody']);
  });
});

describe('a gateway', () => {
  class Order extends commandOf(z.object({ quantity: z.int().positive() })) {}
  class Orders {
    @CommandHandler(Order)
    order({ quantity }, { mediator }) {
      return quantity === 13 ? mediator.send(Order.from({})) : quantity;
    }
  }

  function gateway() {
    @WebSocketGateway()
    class Gateway {
      @Inject(IMediator) mediator;
      @SubscribeMessage('order')
      async order(@BodyOf(Order) order) {
        return { event: 'ordered', data: await this.mediator.send(order) };
      }
      @SubscribeMessage('session')
      async session() {
        const { id, request } = await sessionOf(this.mediator);
        return { event: 'session', data: [id, request.readyState === WebSocket.OPEN] };
      }
    }
    return Gateway;
  }

  async function open(Gateway, options = {}) {
    const prepare = (app) => app.useWebSocketAdapter(new WsAdapter(app));
    const { url, logs } = await serve(platforms[0][1], {
      options,
      prepare,
      providers: [Gateway, Orders, ...providers],
    });
    async function connect() {
      const socket = new WebSocket(url.replace('http', 'ws'));
      onTestFinished(() => socket.terminate());
      await once(socket, 'open');
      const send = (event, data = {}) => socket.send(JSON.stringify({ event, data }));
      const answer = async () => JSON.parse((await once(socket, 'message'))[0]);
      return Object.assign((event, data?) => send(event, data) ?? answer(), { send });
    }
    return { logs, connect };
  }

  it("sends the client its own issues, and logs a handler's", async () => {
    const { connect, logs } = await open(gateway());
    const ask = await connect();
    expect(await ask('order', { quantity: 2 })).toEqual({ event: 'ordered', data: 2 });
    expect(await ask('order', { quantity: 0 })).toMatchObject({
      event: 'exception',
      data: { status: 'error', errors: [{ pointer: '#/quantity' }] },
    });
    expect(logs).toEqual([]);
    ask.send('order', { quantity: 13 });
    await expect.poll(() => logs).toHaveLength(1);
  });

  it('leaves the error to a filter of its own', async () => {
    @Catch(ValidationError)
    class Own {
      catch(_, host) {
        host.switchToWs().getClient().send('"own"');
      }
    }
    const Gateway = gateway();
    UseFilters(new Own())(Gateway);
    const ask = await (await open(Gateway)).connect();
    expect(await ask('order', { quantity: 0 })).toBe('own');
  });

  it("with followRequests: 'all', has providers for each socket", async () => {
    const { connect } = await open(gateway(), all);
    const [ann, bob] = [await connect(), await connect()];
    const [first, second, third] = [
      await ann('session'),
      await bob('session'),
      await ann('session'),
    ];
    expect([first.data[1], third]).toEqual([true, first]);
    expect(second).not.toEqual(first);
  });
});
