// Many users at once, each on a random way to its handler.
import { setTimeout as sleep } from 'node:timers/promises';
import { CommandHandler, EventHandler, IMediator } from '@mediant/core';
import { RequestMediator } from '@mediant/nestjs';
import { Body, Controller, Inject, Post, UseInterceptors } from '@nestjs/common';
import fc from 'fast-check';
import { concatMap, firstValueFrom, of, Subject, switchMap, take } from 'rxjs';
import { expect, it } from 'vitest';
import { Ping, Pinged, platforms, Session, serve, WhoAmIHandler, whoAmI } from './fixtures.ts';

const WAYS = ['direct', 'timer', 'child', 'singleton', 'deferred', 'shared observable'];

const plans = fc.record({
  isQueued: fc.boolean(),
  isIntercepted: fc.boolean(),
  delay: fc.integer({ min: 0, max: 8 }),
  ways: fc.array(fc.constantFrom(...WAYS), { minLength: 1, maxLength: 5 }),
});

function application(planOf) {
  // The running caller resumes the waiting ones, so they continue inside another request or handler.
  const turns = new Subject();
  const nextTurn = turns.pipe(take(1));
  const wakeOthers = () => turns.next(0);

  class Handlers {
    @Inject(IMediator) injected;
    @CommandHandler(Ping)
    async ping({ way, delay, seen }, context) {
      wakeOthers();
      await sleep(delay);
      wakeOthers();
      if (way === 'deferred') context.defer(Object.assign(new Pinged(), { seen }));
      else seen.push(await whoAmI(way === 'child' ? context.mediator : this.injected));
    }
    @EventHandler(Pinged)
    async pinged({ seen }) {
      seen.push(await whoAmI(this.injected));
    }
  }

  class Queue {
    use(request, _, next) {
      if (planOf(request).isQueued) nextTurn.subscribe(() => next());
      else next();
    }
  }

  class Authenticate {
    @Inject(IMediator) mediator;
    async use(request, _, next) {
      request.authenticated = await whoAmI(this.mediator);
      next();
    }
  }

  const waitForTurn = {
    intercept(context, next) {
      const { isIntercepted } = planOf(context.switchToHttp().getRequest());
      return (isIntercepted ? nextTurn : of(0)).pipe(switchMap(() => next.handle()));
    },
  };

  class Audit {
    @Inject(IMediator) mediator;
    intercept(context, next) {
      const request = context.switchToHttp().getRequest();
      const { authenticated } = request.raw ?? request;
      const audit = async (seen) => [authenticated, ...seen, await whoAmI(this.mediator)];
      return next.handle().pipe(concatMap(audit));
    }
  }

  @Controller()
  @UseInterceptors(waitForTurn, Audit, waitForTurn)
  class Routes {
    @Inject(IMediator) injected;
    @Post()
    async run(@Body() { ways, delay }, @RequestMediator() bound) {
      const seen = [];
      for (const way of ways) {
        wakeOthers();
        if (way === 'direct') seen.push(await whoAmI(this.injected));
        else if (way === 'timer') {
          seen.push(
            await new Promise((end) => setTimeout(() => end(whoAmI(this.injected)), delay)),
          );
        } else if (way === 'shared observable') {
          // The injected mediator cannot know the user here.
          seen.push(await firstValueFrom(nextTurn.pipe(concatMap(() => whoAmI(bound)))));
        } else await this.injected.send(Object.assign(new Ping(), { way, delay, seen }));
      }
      return seen;
    }
    @Post('wake')
    wake() {
      return this.injected.send(Object.assign(new Ping(), { way: 'child', delay: 1, seen: [] }));
    }
  }

  return {
    controllers: [Routes],
    providers: [Handlers, WhoAmIHandler, Session],
    configure: (consumer) => consumer.apply(Queue, Authenticate).forRoutes(Routes),
  };
}

it.each(platforms)('on %s, every handler sees its own user', async (_, adapter) => {
  const byUser = new Map(
    fc.sample(plans, { seed: 18, numRuns: 150 }).map((plan, n) => [`user${n}`, plan]),
  );
  const { ask, post } = await serve(
    adapter,
    application(({ headers }) => byUser.get(headers.user) ?? {}),
  );

  let isDone = false;
  const waking = (async () => {
    while (!isDone) await post('/wake', { user: 'intruder' });
  })();
  const answers = await Promise.all(
    [...byUser].map(([user, body]) => ask('/', { user, body })),
  ).finally(() => {
    isDone = true;
  });
  await waking;
  expect(answers).toEqual([...byUser].map(([user, { ways }]) => Array(ways.length + 2).fill(user)));
});
