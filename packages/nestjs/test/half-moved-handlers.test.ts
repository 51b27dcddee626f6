// What start-up says about handlers that are only half moved from @nestjs/cqrs.
import {
  Command,
  CommandHandler,
  EventHandler,
  IMediator,
  PreHandler,
  Query,
  QueryHandler,
} from '@mediant/core';
import { Injectable, Scope } from '@nestjs/common';
import * as cqrs from '@nestjs/cqrs';
import { EMPTY } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { failureOf, start } from './fixtures.ts';

const startBoth = (providers) => start({ imports: [cqrs.CqrsModule.forRoot()], providers });

describe.each([
  ['Command', 'send', Command, CommandHandler, cqrs.Command, cqrs.CommandHandler, cqrs.CommandBus],
  ['Query', 'query', Query, QueryHandler, cqrs.Query, cqrs.QueryHandler, cqrs.QueryBus],
])('a %s', (kind, send, Base, Ours, OldBase, Theirs, OldBus) => {
  const decorator = `@${kind}Handler`;
  class Moved extends Base {}
  class Old extends OldBase {}

  @Theirs(Moved)
  class OldHandler {
    execute() {
      return 'old';
    }
  }

  @Ours(Moved)
  class NewHandler {
    handle() {
      return 'new';
    }
  }

  const stillOld = `Moved extends Mediant's ${kind}, but the ${decorator} on OldHandler comes from @nestjs/cqrs, so Mediant has no handler for it. Import ${decorator} from @mediant/core, and rename "execute" to "handle".`;

  it.each([
    ['a class', [OldHandler]],
    ['a request-scoped class', [{ provide: 'it', useClass: OldHandler, scope: Scope.REQUEST }]],
    ['a factory', [{ provide: 'it', useFactory: () => new OldHandler() }]],
    ['a class with an alias', [OldHandler, { provide: 'it', useExisting: OldHandler }]],
  ])('that has moved without its handler, %s, gets one warning', async (_, providers) => {
    const { logs } = await start({ providers });
    expect(logs).toEqual([stillOld]);
  });

  it('that has moved without its handler still works on the old bus', async () => {
    @PreHandler(Moved)
    class NotAMainHandler {
      preHandle() {}
    }
    const { app, logs } = await startBoth([OldHandler, NotAMainHandler]);
    expect(logs).toEqual([stillOld]);
    expect(await app.get(OldBus).execute(new Moved())).toBe('old');
  });

  it('may have a handler on each bus, or one class on both', async () => {
    @Ours(Moved)
    @Theirs(Moved)
    class OnBoth {
      handle = () => 'new';
      execute = () => 'old';
    }
    @Theirs(Moved)
    class OneMethodForBoth {
      @Ours(Moved)
      execute() {
        return 'both';
      }
    }
    for (const [providers, answers] of [
      [[OldHandler, NewHandler], 'old new'],
      [[OnBoth], 'old new'],
      [[OneMethodForBoth], 'both both'],
    ]) {
      const { app, logs } = await startBoth(providers);
      const fromOld = await app.get(OldBus).execute(new Moved());
      expect(`${fromOld} ${await app.get(IMediator)[send](new Moved())}`).toBe(answers);
      expect(logs).toEqual([]);
    }
  });

  it('that has not moved at all gets no warning', async () => {
    @Theirs(Old)
    class Untouched {
      execute() {}
    }
    expect((await startBoth([Untouched])).logs).toEqual([]);
  });

  it.each([
    [Moved, decorator],
    [Old, `${decorator}, and the base class of Old,`],
  ])('whose handler has "handle" under the old decorator is reported', async (message, imports) => {
    // @nestjs/cqrs refuses such a singleton itself, but not a request-scoped one.
    @Theirs(message, { scope: Scope.REQUEST })
    class Renamed {
      handle() {}
    }
    expect((await startBoth([Renamed])).logs).toEqual([
      `Renamed has "handle", but its ${decorator} comes from @nestjs/cqrs, which calls "execute". Import ${imports} from @mediant/core.`,
    ]);
  });

  it.each(['DEFAULT', 'REQUEST'])(
    'whose handler has "execute" under our decorator is reported, in scope %s',
    async (scope) => {
      @Ours(Moved)
      @Injectable({ scope: Scope[scope] })
      class NotRenamed {
        execute() {}
      }
      const { app, logs } = await startBoth([NotRenamed]);
      expect(logs).toEqual([
        'NotRenamed has "execute", but Mediant calls "handle", so every message to it will fail. Rename the method.',
      ]);
      const failure = await failureOf(app.get(IMediator)[send](new Moved()));
      expect(failure.code).toBe('INVALID_HANDLER');
    },
  );

  it('that has not moved stops start-up if its handler has', async () => {
    @Ours(Old)
    class TooEarly {
      handle() {}
    }
    expect((await failureOf(startBoth([TooEarly]))).message).toMatch(
      /Old .*@nestjs\/cqrs, import that base class from @mediant\/core/,
    );
  });
});

describe('an event', () => {
  class Placed {}

  @cqrs.EventsHandler(Placed)
  class OldListener {
    handle() {}
  }

  @EventHandler(Placed)
  class NewListener {
    handle() {}
  }

  class OldSagas {
    @cqrs.Saga()
    placed = () => EMPTY;
  }

  it('may have handlers on both sides', async () => {
    expect((await startBoth([OldListener, OldSagas, NewListener])).logs).toEqual([]);
  });

  it('gets a warning for each old handler and saga that has outlived CqrsModule', async () => {
    const { logs } = await start({ providers: [OldListener, OldSagas, NewListener] });
    expect(logs).toEqual([
      'The @EventsHandler on OldListener comes from @nestjs/cqrs, and no module imports CqrsModule, so it has no effect. Move it to a handler decorator from @mediant/core, or import CqrsModule until you have.',
      expect.stringMatching(/^The @Saga on OldSagas comes from @nestjs\/cqrs, and no module/),
    ]);
  });
});
