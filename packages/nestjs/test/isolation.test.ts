// Ways in which one request's code can come to run in the async context of another.
import { once } from 'node:events';
import {
  CommandHandler,
  EventHandler,
  IMediator,
  Mediator,
  StreamQuery,
  StreamQueryHandler,
} from '@mediant/core';
import { RequestMediator } from '@mediant/nestjs';
import {
  Catch,
  Controller,
  Inject,
  Post,
  Req,
  Res,
  Sse,
  UseFilters,
  UseInterceptors,
} from '@nestjs/common';
import { APP_FILTER, APP_INTERCEPTOR } from '@nestjs/core';
import { MessagePattern } from '@nestjs/microservices';
import { concatMap, firstValueFrom, map, Subject, switchMap, take } from 'rxjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  collect,
  gate,
  Ping,
  Pinged,
  Pong,
  platforms,
  Session,
  serve,
  serveTcp,
  start,
  tick,
  WhoAmIHandler,
  whoAmI,
} from './fixtures.ts';

const providers = [WhoAmIHandler, Session];
const userOf = (request) => request.headers.user;

@Catch()
class AnswerWithUser {
  @Inject(IMediator) mediator;
  async catch(_, host) {
    const response = host.switchToHttp().getResponse();
    response.send([await whoAmI(this.mediator)]);
  }
}

describe.each(platforms)('on %s', (_, adapter) => {
  describe("with a ClientProxy that ann's open request connected", () => {
    /** Answers for bob. `decorate` gets an observable factory that goes through the connection. */
    async function askAsBob(decorate) {
      @Controller()
      class Auth {
        @MessagePattern('check')
        check() {
          return true;
        }
      }
      const { client } = await serveTcp({ controllers: [Auth] });
      const [connected, release] = [gate(), gate()];
      @Controller()
      class Routes {
        @Inject(IMediator) mediator;
        @Post('open')
        async open() {
          connected.open(await firstValueFrom(client.send('check', {})));
          await release.opened;
        }
        @Post()
        async run() {
          return [await whoAmI(this.mediator)];
        }
      }
      const added = decorate(() => client.send('check', {}), Routes) ?? [];
      const metadata = { controllers: [Routes], providers: [...providers, ...added] };
      const { ask, post } = await serve(adapter, metadata);
      const opening = post('/open');
      await connected.opened;
      const answer = await ask('/', { user: 'bob' });
      release.open();
      await opening;
      return answer;
    }
    const checking = (check) => ({
      intercept: (_, next) => check().pipe(switchMap(() => next.handle())),
    });
    const onRun = (Routes, ...interceptors) =>
      void UseInterceptors(...interceptors)(Routes.prototype, 'run', {
        value: Routes.prototype.run,
      });

    it.each([
      ['global', (check) => [{ provide: APP_INTERCEPTOR, useValue: checking(check) }]],
      ["a controller's", (check, Routes) => void UseInterceptors(checking(check))(Routes)],
      ["a route's", (check, Routes) => onRun(Routes, checking(check))],
    ])('a handler behind %s interceptor has its own user', async (_, decorate) => {
      expect(await askAsBob(decorate)).toEqual(['bob']);
    });

    it('so have the interceptors around it, before and after the route', async () => {
      class Audit {
        @Inject(IMediator) mediator;
        async intercept(_, next) {
          const before = await whoAmI(this.mediator);
          const audit = async (users) => [before, ...users, await whoAmI(this.mediator)];
          return next.handle().pipe(concatMap(audit));
        }
      }
      const checkingResult = (check) => ({
        intercept: (_, next) =>
          next.handle().pipe(switchMap((users) => check().pipe(map(() => users)))),
      });
      const decorate = (check, Routes) =>
        onRun(Routes, checking(check), Audit, checkingResult(check));
      expect(await askAsBob(decorate)).toEqual(['bob', 'bob', 'bob']);
    });
  });

  describe("when middleware releases bob's request from inside ann's handler, which then fails", () => {
    function queue() {
      const [waiting, bobsDone] = [gate(), gate()];
      const log = [];
      class Handlers {
        @Inject(IMediator) mediator;
        @CommandHandler(Ping)
        async ann({ afterRelease }) {
          (await waiting.opened)();
          log.push(await afterRelease?.(this.mediator));
          await bobsDone.opened;
          throw new Error('failed');
        }
        @CommandHandler(Pong)
        bob(_, context) {
          context.defer(new Pinged());
          return context.causationId ?? 'no cause';
        }
        @EventHandler(Pinged)
        published() {
          log.push('published');
        }
      }
      const hold = (request, _, next) => (userOf(request) === 'bob' ? waiting.open(next) : next());
      async function run(metadata, afterRelease?) {
        @Controller()
        class Routes {
          @Inject(IMediator) mediator;
          @Post()
          async run(@Req() request) {
            const message =
              userOf(request) === 'ann' ? Object.assign(new Ping(), { afterRelease }) : new Pong();
            return [await this.mediator.send(message), ...((request.raw ?? request).seen ?? [])];
          }
        }
        const { post, ask } = await serve(adapter, {
          ...metadata,
          controllers: [Routes],
          providers: [Handlers, ...(metadata.providers ?? [])],
        });
        const ann = post('/');
        const bob = await ask('/', { user: 'bob' });
        bobsDone.open();
        return [(await ann).status, bob, log.filter(Boolean)];
      }
      return { hold, run };
    }
    const applying =
      (...middleware) =>
      (consumer) =>
        consumer.apply(...middleware).forRoutes('/');

    it.each([
      ["Nest's middleware", (hold) => ({ configure: applying(hold) })],
      ['app.use', (hold) => ({ prepare: (app) => app.use(hold) })],
      [
        'followRequests: false',
        (hold) => ({ configure: applying(hold), options: { followRequests: false } }),
      ],
    ])(
      'the two are independent, though every handler is a singleton: %s',
      async (_, metadataFor) => {
        const { hold, run } = queue();
        expect(await run(metadataFor(hold))).toEqual([500, ['no cause'], ['published']]);
      },
    );

    it("later middleware is bob's, and the rest of ann's handler is hers", async () => {
      class Note {
        @Inject(IMediator) mediator;
        async use(request, _, next) {
          request.seen = [await whoAmI(this.mediator)];
          next();
        }
      }
      const { hold, run } = queue();
      const [, bob, log] = await run({ configure: applying(hold, Note), providers }, whoAmI);
      expect([bob, log.sort()]).toEqual([
        ['no cause', 'bob'],
        ['ann', 'published'],
      ]);
    });
  });

  it.each([
    ['has returned', () => {}],
    ['never returns', () => new Promise(() => {})],
  ])(
    "a long poll's timer has no user once the client has gone, if the route %s",
    async (_, end) => {
      const [client, users] = [new AbortController(), []];
      @Controller()
      class Routes {
        @Inject(IMediator) mediator;
        @Post()
        poll(@Res() _response) {
          const timer = setInterval(
            () => whoAmI(this.mediator).then((user) => users.push(user)),
            5,
          );
          onTestFinished(() => clearInterval(timer));
          return end();
        }
      }
      const { post } = await serve(adapter, { controllers: [Routes], providers });
      const polling = post('/', { signal: client.signal }).catch(() => {});
      await expect.poll(() => users[0]).toBe('ann');
      client.abort();
      await polling;
      await expect.poll(() => users.at(-1)).toBe('nobody');
    },
  );

  it('nor has any other work of a route that has returned', async () => {
    const [client, late] = [new AbortController(), gate()];
    @Controller()
    class Routes {
      @Inject(IMediator) mediator;
      @Post()
      poll(@Req() request, @Res() _response) {
        const closed = new Promise((resolve) => request.socket.once('close', resolve));
        late.open(closed.then(tick).then(() => whoAmI(this.mediator)));
        client.abort();
      }
    }
    const { post } = await serve(adapter, { controllers: [Routes], providers });
    await expect(post('/', { signal: client.signal })).rejects.toThrow();
    expect(await late.opened).toBe('nobody');
  });

  it("a filter has its own user when app.use fails the request from another's route", async () => {
    const [waiting, bobsDone] = [gate(), gate()];
    @Controller()
    class Routes {
      @Post()
      async run() {
        (await waiting.opened)(new Error('The queue is full'));
        await bobsDone.opened;
      }
    }
    const hold = (request, _, next) => (userOf(request) === 'bob' ? waiting.open(next) : next());
    const { ask, post } = await serve(adapter, {
      controllers: [Routes],
      providers: [...providers, { provide: APP_FILTER, useClass: AnswerWithUser }],
      prepare: (app) => app.use(hold),
    });
    const ann = post('/');
    expect(await ask('/', { user: 'bob' })).toEqual(['bob']);
    bobsDone.open();
    await ann;
  });

  it("a route is no child of its middleware's dispatch", async () => {
    class Handlers {
      @CommandHandler(Ping)
      holdSlot({ next, response }) {
        next();
        return once(response, 'close');
      }
      @CommandHandler(Pong)
      cause(_, { causationId }) {
        return [causationId ?? 'none'];
      }
    }
    class Slot {
      @Inject(IMediator) mediator;
      use(_, response, next) {
        return this.mediator.send(Object.assign(new Ping(), { next, response }));
      }
    }
    @Controller()
    class Routes {
      @Inject(IMediator) mediator;
      @Post()
      run() {
        return this.mediator.send(new Pong());
      }
    }
    const configure = (consumer) => consumer.apply(Slot).forRoutes(Routes);
    const metadata = { configure, controllers: [Routes], providers: [...providers, Handlers] };
    expect(await (await serve(adapter, metadata)).ask('/')).toEqual(['none']);
  });

  it('an exception filter has its user', async () => {
    @Controller()
    @UseFilters(AnswerWithUser)
    class Routes {
      @Post()
      run() {
        throw new Error();
      }
    }
    const { ask } = await serve(adapter, { controllers: [Routes], providers });
    expect(await ask('/')).toEqual(['ann']);
  });

  describe.each(['http', 'all', false])(
    '@RequestMediator(), with followRequests: %s',
    (followRequests) => {
      const options = { followRequests };

      it("gives an @Sse stream its own user when another user's handler emits, and then fails", async () => {
        const [changes, published] = [new Subject(), gate()];
        class Handlers {
          @CommandHandler(Ping)
          async change() {
            changes.next(1);
            await published.opened;
            throw new Error('failed');
          }
          @CommandHandler(Pong)
          read(_, context) {
            context.defer(new Pinged());
            return whoAmI(context.mediator);
          }
          @EventHandler(Pinged)
          pinged() {
            published.open();
          }
        }
        @Controller()
        class Routes {
          @Inject(IMediator) mediator;
          @Sse()
          watch(@RequestMediator() mediator) {
            const read = async () => ({ data: await mediator.send(new Pong()) });
            return changes.pipe(take(1), concatMap(read));
          }
          @Post()
          change() {
            return this.mediator.send(new Ping());
          }
        }
        const metadata = { options, controllers: [Routes], providers: [...providers, Handlers] };
        const { url, post } = await serve(adapter, metadata);
        const watching = fetch(url, { headers: { user: 'ann' } }).then((response) =>
          response.text(),
        );
        await expect.poll(() => changes.observed).toBe(true);
        expect((await post('/', { user: 'bob' })).status).toBe(500);
        expect(await watching).toContain('data: ann');
      });

      it("shares the controller's providers, in a stream too, for as long as it is kept", async () => {
        class Sessions extends StreamQuery {}
        class Handlers {
          @Inject(Session) session;
          @Inject(IMediator) injected;
          @CommandHandler(Pong)
          own() {
            return this.session;
          }
          @StreamQueryHandler(Sessions)
          async *sessions() {
            yield this.session;
            yield await this.injected.send(new Pong());
          }
        }
        const kept = {};
        @Controller()
        class Routes {
          @Inject(Session) session;
          @Post()
          run(@RequestMediator() mediator, @Req() request) {
            kept[userOf(request)] = { mediator, session: this.session };
            return [];
          }
        }
        const metadata = { options, controllers: [Routes], providers: [Handlers, Session] };
        const { ask } = await serve(adapter, metadata);
        await Promise.all(['ann', 'bob'].map((user) => ask('/', { user })));
        for (const { mediator, session } of [kept.ann, kept.bob]) {
          const seen = [
            await mediator.send(new Pong()),
            ...(await collect(mediator.stream(new Sessions()))),
          ];
          expect(seen.map(({ label }) => label)).toEqual(Array(3).fill(session.label));
        }
      });
    },
  );

  it('with followRequests: false, the injected mediator and its scopes have no user', async () => {
    @Controller()
    class Routes {
      @Inject(Mediator) injected;
      @Post()
      run(@RequestMediator() mediator) {
        return Promise.all([this.injected, this.injected.createScope(), mediator].map(whoAmI));
      }
    }
    const options = { followRequests: false };
    const { ask } = await serve(adapter, { options, controllers: [Routes], providers });
    expect(await ask('/')).toEqual(['nobody', 'nobody', 'ann']);
  });
});

it("an application does not take another's request, or another's dispatch, for its own", async () => {
  const other = (await start({ providers })).app.get(IMediator);
  class Handlers {
    @Inject(IMediator) mediator;
    @CommandHandler(Ping)
    async ping() {
      return [await whoAmI(other), await whoAmI(this.mediator)];
    }
  }
  @Controller()
  class Routes {
    @Inject(IMediator) mediator;
    @Post()
    run() {
      return this.mediator.send(new Ping());
    }
  }
  const metadata = { controllers: [Routes], providers: [...providers, Handlers] };
  expect(await (await serve(platforms[0][1], metadata)).ask('/')).toEqual(['nobody', 'ann']);
});
