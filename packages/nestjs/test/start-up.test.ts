import {
  CommandHandler,
  ConfigurationError,
  EventHandler,
  IMediator,
  Mediator,
} from '@mediant/core';
import { MediantModule } from '@mediant/nestjs';
import { forwardRef, Global, Inject, Injectable, Module, Optional, Scope } from '@nestjs/common';
import { ModuleRef, NestFactory } from '@nestjs/core';
import { describe, expect, it } from 'vitest';
import {
  failureOf,
  mediant,
  moduleOf,
  Ping,
  Pinged,
  Pong,
  platforms,
  serve,
  start,
} from './fixtures.ts';

@CommandHandler(Ping)
class PingHandler {
  handle() {
    return 'pong';
  }
}

const codesOf = async (starting) => (await failureOf(starting)).errors.map(({ code }) => code);
const context = (metadata) =>
  NestFactory.createApplicationContext(moduleOf(metadata), { logger: false, abortOnError: false });

describe('a wiring fault', () => {
  @CommandHandler(Ping)
  class Rival {
    handle() {}
  }

  it.each(platforms)('stops a server on %s, with the others', async (_, adapter) => {
    @CommandHandler(Pinged)
    class Misplaced {
      handle() {}
    }
    const error = await failureOf(serve(adapter, { providers: [PingHandler, Rival, Misplaced] }));
    expect(error).toBeInstanceOf(ConfigurationError);
    expect(error.errors.map(({ code }) => code)).toEqual(['DUPLICATE_HANDLER', 'INVALID_TARGET']);
  });

  it('stops an application without a server', async () => {
    expect(await codesOf(start({ providers: [PingHandler, Rival] }))).toEqual([
      'DUPLICATE_HANDLER',
    ]);
  });

  it.each([{ maxDepth: 0 }, { unregistered: 'error' }, { followRequests: true }])(
    'may be the option %o',
    async (options) => {
      expect(await codesOf(start({ options }))).toEqual(['INVALID_OPTION']);
    },
  );

  it('may be a second import', async () => {
    const imports = [moduleOf({ imports: [mediant({ maxDepth: 5 })] })];
    expect(await codesOf(start({ imports }))).toEqual(['ALREADY_ADDED']);
  });

  it('may be a constructor that Nest would give nothing', async () => {
    class Orders {
      constructor(readonly repository) {}
      @CommandHandler(Pong)
      place() {}
    }
    expect(await codesOf(start({ providers: [Orders] }))).toEqual(['MISSING_INJECT']);
  });

  it.each([Scope.DEFAULT, Scope.REQUEST, Scope.TRANSIENT])(
    'may be a missing dependency, in scope %i',
    async (scope) => {
      @CommandHandler(Pong)
      @Injectable({ scope })
      class Needy {
        constructor(@Inject('missing') readonly missing) {}
        handle() {}
      }
      await expect(start({ providers: [Needy] })).rejects.toThrow(/Needy.*"missing"/s);
    },
  );
});

it('finds the dependencies of a scoped handler wherever Nest does', async () => {
  const value = (provide) => ({ provide, useValue: provide });
  const inner = moduleOf({
    providers: [value('passed on'), value('private')],
    exports: ['passed on'],
  });
  const outer = moduleOf({ imports: [inner], exports: [inner] });
  const inject = [{ token: 'absent', optional: true }, IMediator];
  const made = { provide: 'made', useFactory: () => 'made', inject, scope: Scope.REQUEST };
  @CommandHandler(Pong)
  @Injectable({ scope: Scope.REQUEST })
  class Handler {
    @Inject('made') made;
    @Optional() @Inject('absent') absent;
    constructor(
      @Inject(forwardRef(() => 'passed on')) readonly passedOn,
      @Optional() @Inject('absent') _absent,
      @Inject(ModuleRef) _moduleRef,
    ) {}
    handle() {
      return [this.passedOn, this.made];
    }
  }
  const { app } = await start({ imports: [outer], providers: [Handler, made] });
  expect(await app.get(IMediator).send(new Pong())).toEqual(['passed on', 'made']);

  const providers = [Handler, { ...made, inject: ['private'] }];
  await expect(start({ imports: [outer], providers })).rejects.toThrow(/made.*"private"/s);
});

describe('a handler that is no provider', () => {
  @CommandHandler(Pong)
  class Forgotten {
    handle() {}
  }
  const about = (name, messages) => messages.filter((message) => message.startsWith(`${name} `));

  it('is named in a warning, and again by a dispatch', async () => {
    const { app, logs } = await start({
      providers: [PingHandler],
      options: { unregistered: undefined },
    });
    expect(about('Forgotten', logs)).toHaveLength(1);
    expect(about('PingHandler', logs)).toEqual([]);
    await expect(app.get(IMediator).send(new Pong())).rejects.toThrow(/Forgotten.*"providers"/);
  });

  it('can stop the application, also when a scoped factory has another token', async () => {
    const factory = { provide: 'made', useFactory: () => new Forgotten(), scope: Scope.REQUEST };
    const { errors } = await failureOf(
      start({ providers: [factory], options: { unregistered: 'fail' } }),
    );
    expect(errors).toContainEqual(
      expect.objectContaining({
        code: 'UNREGISTERED_HANDLER',
        message: expect.stringMatching(/^Forgotten .* factory's token/),
      }),
    );
  });
});

describe('an early dispatch', () => {
  it("works from onModuleInit, even before Mediant's own", async () => {
    @Global()
    @Module({})
    class Early {
      @Inject(IMediator) mediator;
      async onModuleInit() {
        this.answer = await this.mediator.send(new Ping());
      }
    }
    const slow = { provide: 'handler', useFactory: async () => new PingHandler() };
    const app = await context({ imports: [Early, mediant()], providers: [slow] });
    expect(app.get(Early).answer).toBe('pong');
  });

  it('says why it cannot from a factory, and works later', async () => {
    const useFactory = (mediator) => mediator.send(new Ping()).catch((error) => error);
    const { app } = await start({
      providers: [PingHandler, { provide: 'early', useFactory, inject: [IMediator] }],
    });
    expect(app.get('early')).toMatchObject({
      code: 'NOT_READY',
      message: expect.stringContaining('onModuleInit'),
    });
    expect(await app.get(IMediator).send(new Ping())).toBe('pong');
  });
});

describe('options', () => {
  class Failing {
    @CommandHandler(Pong)
    pong(_, context) {
      context.defer(new Pinged());
    }
    @EventHandler(Pinged)
    fail() {
      throw new Error('deferred');
    }
  }

  it('may come from other providers', async () => {
    const errors = [];
    const root = MediantModule.forRootAsync({
      imports: [
        moduleOf({ providers: [{ provide: 'sink', useValue: errors }], exports: ['sink'] }),
      ],
      inject: ['sink'],
      useFactory: async (sink) => ({ onUnhandledError: (error) => sink.push(error.message) }),
    });
    const app = await context({ imports: [root], providers: [Failing] });
    await app.get(Mediator).send(new Pong());
    expect(errors).toEqual(['deferred']);
  });

  it("send what no caller can get to Nest's logger by default", async () => {
    const { app, logs } = await start({ providers: [Failing] });
    await app.get(Mediator).send(new Pong());
    expect(logs).toMatchObject([{ message: 'deferred' }]);
  });
});
