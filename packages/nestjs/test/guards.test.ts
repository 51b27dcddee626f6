// A handler that is among the providers is never skipped silently.
import { CommandHandler, EventHandler, IMediator, PreHandler } from '@mediant/core';
import { Inject, Injectable, Module, Scope } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { ClientsModule, Transport } from '@nestjs/microservices';
import { describe, expect, it } from 'vitest';
import { failureOf, moduleOf, Ping, Pinged, start } from './fixtures.ts';

@CommandHandler(Ping)
class PingHandler {
  handle({ checks }) {
    return checks;
  }
}

const ping = (app) => app.get(IMediator).send(Object.assign(new Ping(), { checks: [] }));

async function checksWith(...providersOfModules) {
  const imports = providersOfModules.map((providers) => moduleOf({ providers }));
  return ping((await start({ imports, providers: [PingHandler] })).app);
}

describe('a guard that two modules provide', () => {
  @Injectable()
  class Policy {
    constructor(@Inject('settings') readonly settings) {}
  }
  @PreHandler(Ping)
  class RequireRole {
    #role;
    constructor(@Inject(Policy) policy) {
      this.#role = policy.settings.role;
    }
    preHandle({ checks }) {
      checks.push(this.#role);
    }
  }
  const made = (role) => new RequireRole(new Policy({ role }));
  const configured = (role, guard = RequireRole) => [
    guard,
    Policy,
    { provide: 'settings', useValue: { role } },
  ];
  const ways = [
    ['a dependency', configured],
    ['a factory', (role) => [{ provide: RequireRole, useFactory: () => made(role) }]],
    ['a value', (role) => [{ provide: RequireRole, useValue: made(role) }]],
    ['a token', (role) => configured(role, { provide: Symbol(), useClass: RequireRole })],
  ];

  it.each(ways)('runs with both settings, given through %s', async (_, providersFor) => {
    expect(await checksWith(providersFor('admin'), providersFor('auditor'))).toEqual([
      'admin',
      'auditor',
    ]);
  });

  it('runs once if the settings are equal', async () => {
    expect(await checksWith(configured('admin'), configured('admin'))).toEqual(['admin']);
  });

  it('runs with both settings if it looks them up in its module', async () => {
    @PreHandler(Ping)
    class LookingUp {
      @Inject(ModuleRef) module;
      preHandle({ checks }) {
        checks.push(this.module.get('settings').role);
      }
    }
    const modules = ['admin', 'auditor'].map((role) => configured(role, LookingUp));
    expect(await checksWith(...modules)).toEqual(['admin', 'auditor']);
  });

  it('brings a warning if only one module sets it up after it was built', async () => {
    class Rules {
      denied = new Set();
    }
    @PreHandler(Ping)
    class Deny {
      @Inject(Rules) rules;
      preHandle() {}
    }
    const denying = (...users) => {
      @Module({ providers: [Deny, Rules] })
      class Denying {
        @Inject(Rules) rules;
        onModuleInit() {
          for (const user of users) this.rules.denied.add(user);
        }
      }
      return Denying;
    };
    expect((await start({ imports: [denying('bob'), denying('bob')] })).logs).toEqual([]);
    expect((await start({ imports: [denying('bob'), denying()] })).logs).toEqual([
      expect.stringMatching(/^Deny .* different data/),
    ]);
  });

  it('stops start-up if it is request-scoped and the settings differ', async () => {
    const scoped = { provide: RequireRole, useClass: RequireRole, scope: Scope.REQUEST };
    expect(await checksWith(configured('admin', scoped), configured('admin', scoped))).toEqual([
      'admin',
    ]);
    const { errors } = await failureOf(
      checksWith(configured('admin', scoped), configured('auditor', scoped)),
    );
    expect(errors).toMatchObject([
      { code: 'DUPLICATE_HANDLER', message: expect.stringContaining('different settings') },
    ]);
  });
});

describe('a main handler that two modules provide', () => {
  class Handlers {
    @Inject('client') client;
    @Inject(ModuleRef) module;
    @EventHandler(Pinged)
    pinged({ ports }) {
      ports.push(this.client.port);
    }
  }
  class WithCommand extends Handlers {
    @CommandHandler(Ping)
    ping() {}
  }
  async function portsHeardBy(type, ...ports) {
    const imports = ports.map((port) => {
      const client = {
        name: 'client',
        transport: Transport.TCP,
        options: { host: '127.0.0.1', port },
      };
      return moduleOf({ imports: [ClientsModule.register([client])], providers: [type] });
    });
    const { app, logs } = await start({ imports });
    const event = Object.assign(new Pinged(), { ports: [] });
    await app.get(IMediator).publish(event);
    expect(logs).toEqual([]);
    return event.ports;
  }

  it('runs once if its dependencies look alike, though each module makes its own', async () => {
    expect(await portsHeardBy(WithCommand, 1, 1)).toEqual([1]);
  });

  it('runs for each if they differ, or stops start-up if it handles a command', async () => {
    expect(await portsHeardBy(Handlers, 1, 2)).toEqual([1, 2]);
    const { errors } = await failureOf(portsHeardBy(WithCommand, 1, 2));
    expect(errors).toMatchObject([
      { code: 'DUPLICATE_HANDLER', message: expect.stringContaining('in Feature') },
    ]);
  });
});

describe('a guard that is replaced by a subclass', () => {
  @PreHandler(Ping)
  class AdminsOnly {
    preHandle({ checks }) {
      checks.push(this.constructor.name);
    }
    @PreHandler(Ping, { priority: 1 })
    inherited({ checks }) {
      checks.push('inherited');
    }
  }
  class Audited extends AdminsOnly {
    @PreHandler(Ping, { priority: 2 })
    audit({ checks }) {
      checks.push('audit');
    }
  }

  it.each([
    ['useClass', [{ provide: AdminsOnly, useClass: Audited }]],
    [
      'a request-scoped useClass',
      [{ provide: AdminsOnly, useClass: Audited, scope: Scope.REQUEST }],
    ],
    ['useValue', [{ provide: AdminsOnly, useValue: new Audited() }]],
    ['useExisting', [{ provide: AdminsOnly, useExisting: Audited }, Audited]],
    ['useClass, beside the subclass itself', [{ provide: AdminsOnly, useClass: Audited }, Audited]],
  ])('still runs, once, with what the subclass adds: %s', async (_, providers) => {
    expect(await checksWith(providers)).toEqual(['Audited', 'inherited', 'audit']);
  });

  it('still runs if the subclass has a class decorator of another kind', async () => {
    @EventHandler(Pinged)
    class Listening extends AdminsOnly {
      handle() {}
    }
    expect(await checksWith([{ provide: AdminsOnly, useClass: Listening }])).toEqual([
      'Listening',
      'inherited',
    ]);
  });
});

describe('a handler whose class is evaluated again, as by a hot reload', () => {
  async function warningsAbout(type) {
    const { logs } = await start({ providers: [type], options: { unregistered: 'warn' } });
    return logs.filter((message) => message.startsWith(`${type.name} `));
  }

  it('brings no warning if the earlier class was in use, however it was edited', async () => {
    const versions = [Ping, Pinged].map((target) => {
      @PreHandler(target)
      class Edited {
        preHandle() {}
      }
      return Edited;
    });
    for (const version of versions) await start({ providers: [version] });
    expect(await warningsAbout(versions[1])).toEqual([]);
  });

  it('brings none if the two are the same', async () => {
    const versions = [1, 2].map(() => {
      @PreHandler(Ping)
      class Unchanged {
        preHandle() {}
      }
      return Unchanged;
    });
    expect(await warningsAbout(versions[1])).toEqual([]);
  });

  it('is not confused with another handler of the same name', async () => {
    const namesakes = [Ping, Pinged].map((target) => {
      @PreHandler(target)
      class Authorize {
        preHandle() {}
      }
      return Authorize;
    });
    expect(await warningsAbout(namesakes[1])).toHaveLength(1);
  });
});
