import { CommandHandler, IMediator, Mediator } from '@mediant/core';
import { BodyOf, RequestMediator } from '@mediant/nestjs';
import { commandOf } from '@mediant/validation';
import { ApolloDriver } from '@nestjs/apollo';
import { Inject, UseGuards, UseInterceptors } from '@nestjs/common';
import { Context, GraphQLModule, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Subject, switchMap, take } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { gate, Ping, Pong, Pool, platforms, Session, serve, useTenants } from './fixtures.ts';

const typeDefs = `
  type Query { root: String, nested: Nested, order(quantity: Int): String }
  type Nested { plain: String, decorated: String }
`;

class Order extends commandOf(z.object({ quantity: z.int().positive() })) {}

/** Describes the providers that a handler gets. */
class Describe {
  constructor(@Inject(Session) readonly session) {}
  @CommandHandler(Ping)
  describe() {
    const { id, request } = this.session;
    if (!request) return 'nobody';
    return request.req
      ? `context of ${request.req.headers.user} ${id}`
      : `request of ${request.headers.user} ${id}`;
  }
}

/** Resolvers that are singletons, for a root field and for both kinds of field resolver. */
function resolving(send) {
  @Resolver('Nested')
  class Fields {
    @Inject(Mediator) mediator;
    @Query('root')
    root() {
      return send(this.mediator);
    }
    @Query('nested')
    nested() {
      return {};
    }
    @ResolveField('plain')
    plain() {
      return send(this.mediator);
    }
    @ResolveField('decorated')
    decorated(@Parent() _parent) {
      return send(this.mediator);
    }
  }
  return Fields;
}

const ping = (mediator) => mediator.send(new Ping());
const everyField = '{ root nested { plain decorated } }';
const valuesIn = ({ data }) => [data.root, data.nested.plain, data.nested.decorated];

describe.each(platforms)('Apollo on %s', (_, adapter) => {
  async function serveGraphQl(followRequests, providers, metadata = {}) {
    const imports = [GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs })];
    const { ask, logs } = await serve(adapter, {
      options: { followRequests },
      imports,
      providers,
      ...metadata,
    });
    return { logs, query: (query, user = 'ann') => ask('/graphql', { user, body: { query } }) };
  }

  it.each([
    [undefined, 'request of', [expect.stringContaining("followRequests: 'all'")]],
    ['all', 'context of', []],
  ])(
    'with followRequests: %s, the resolvers of an operation share its providers',
    async (follow, kind, warnings) => {
      const { query, logs } = await serveGraphQl(follow, [resolving(ping), Describe, Session]);
      const users = ['ann', 'bob', 'cy'];
      for (const [at, answer] of (
        await Promise.all(users.map((user) => query(everyField, user)))
      ).entries()) {
        const [first, ...others] = valuesIn(answer);
        expect(first).toContain(`${kind} ${users[at]}`);
        expect(others).toEqual([first, first]);
      }
      expect(logs).toEqual(warnings);
    },
  );

  it("with followRequests: 'all', a handler has the providers that middleware built", async () => {
    const built = [];
    class Remember {
      constructor(@Inject(Session) readonly session) {}
      use(_request, _response, next) {
        built.push(this.session.id);
        next();
      }
    }
    const configure = (consumer) => consumer.apply(Remember).forRoutes('graphql');
    const providers = [resolving(ping), Describe, Session];
    const { query } = await serveGraphQl('all', providers, { configure });
    expect(valuesIn(await query(everyField))).toEqual(Array(3).fill(`request of ann ${built[0]}`));
  });

  it('does not warn if every handler is a singleton, or if no request is followed', async () => {
    const singleton = { provide: Describe, useValue: new Describe({}) };
    expect((await serveGraphQl('http', [resolving(ping), singleton])).logs).toEqual([]);
    const { query, logs } = await serveGraphQl(false, [resolving(ping), Describe, Session]);
    expect([valuesIn(await query(everyField)), logs]).toEqual([Array(3).fill('nobody'), []]);
  });

  it.each([
    ['all', (injected) => injected],
    ['http', (_, bound) => bound],
    [false, (_, bound) => bound],
  ])(
    "with followRequests: %s, a handler can have a scoped resolver's own providers",
    async (follow, pick) => {
      @Resolver()
      class Scoped {
        constructor(
          @Inject(IMediator) readonly mediator,
          @Inject(Session) readonly session,
        ) {}
        @Query('root')
        async root(@RequestMediator() bound) {
          return `${await ping(pick(this.mediator, bound))} is ${this.session.id}`;
        }
      }
      const { query } = await serveGraphQl(follow, [Scoped, Describe, Session]);
      expect((await query('{ root }')).data.root).toMatch(/^context of ann (\d+) is \1$/);
    },
  );

  it.each([
    ['a dispatch', (mediator) => mediator.send(new Pong())],
    ['createScope()', (mediator) => mediator.createScope().send(new Pong())],
  ])(
    'a strategy that reads context.req gives each tenant its own provider in %s',
    async (_, send) => {
      useTenants((context) => context.req?.headers.user);
      class OfTenant {
        constructor(@Inject(Pool) readonly pool) {}
        @CommandHandler(Pong)
        name() {
          return `${this.pool.request.tenant} ${this.pool.id}`;
        }
      }
      class Guard {
        @Inject(Mediator) mediator;
        canActivate() {
          return send(this.mediator);
        }
      }
      const Fields = UseGuards(Guard)(resolving(send));
      const { query } = await serveGraphQl('all', [Fields, OfTenant, Pool]);
      const seen = [];
      for (const user of ['ann', 'bob', 'ann'])
        seen.push(...valuesIn(await query(everyField, user)));
      expect([...new Set(seen)]).toEqual([
        expect.stringMatching(/^ann/),
        expect.stringMatching(/^bob/),
      ]);
    },
  );

  it("a resolver keeps its user when an interceptor goes on from another's operation", async () => {
    const [turns, bobsDone] = [new Subject(), gate()];
    const waitForTurn = {
      intercept: (_, next) =>
        turns.pipe(
          take(1),
          switchMap(() => next.handle()),
        ),
    };
    @Resolver()
    class Fields {
      @Inject(IMediator) mediator;
      @Query('root')
      @UseInterceptors(waitForTurn)
      root() {
        return ping(this.mediator);
      }
      @Query('order')
      order(@Context() _context) {
        turns.next(0);
        return bobsDone.opened;
      }
    }
    const { query } = await serveGraphQl('all', [Fields, Describe, Session]);
    const bob = query('{ root }', 'bob');
    await expect.poll(() => turns.observed).toBe(true);
    const ann = query('{ order }');
    expect((await bob).data.root).toContain('context of bob');
    bobsDone.open('done');
    await ann;
  });

  describe('invalid input', () => {
    class Orders {
      @CommandHandler(Order)
      order({ quantity }, { mediator }) {
        return quantity === 13 ? mediator.send(Order.from({})) : `${quantity} ordered`;
      }
    }
    @Resolver()
    class Ordering {
      @Inject(IMediator) mediator;
      @Query('order')
      order(@BodyOf(Order) order) {
        return this.mediator.send(order);
      }
    }
    const badInput = {
      extensions: { code: 'BAD_USER_INPUT', errors: [{ pointer: '#/quantity' }] },
    };

    it("is the client's error, with the issues, in every kind of resolver", async () => {
      const Fields = resolving((mediator) => mediator.send(Order.from({})));
      const { query, logs } = await serveGraphQl('http', [Fields, Ordering, Orders]);
      expect(await query('{ order(quantity: 2) }')).toEqual({ data: { order: '2 ordered' } });
      expect((await query('{ order(quantity: 0) }')).errors).toMatchObject([badInput]);
      expect((await query(everyField)).errors).toMatchObject([badInput, badInput, badInput]);
      expect(logs).toEqual([]);
    });

    it("from a handler is the server's", async () => {
      const { query, logs } = await serveGraphQl('http', [Ordering, Orders]);
      const [{ extensions }] = (await query('{ order(quantity: 13) }')).errors;
      expect([extensions.code, extensions.errors]).toEqual(['INTERNAL_SERVER_ERROR', undefined]);
      expect(logs).toHaveLength(1);
    });
  });
});
