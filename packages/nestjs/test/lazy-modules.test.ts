import { PreHandler } from '@mediant/core';
import { LazyModuleLoader } from '@nestjs/core';
import { expect, it } from 'vitest';
import { failureOf, moduleOf, Ping, Session, start, WhoAmIHandler } from './fixtures.ts';

const providers = [WhoAmIHandler, Session];

it("reports a lazy module's guard, and not a handler that the mediator already has", async () => {
  // Both start before the guard's class exists, as they would before an `import()`.
  const failing = await start({ providers, options: { unregistered: 'fail' } });
  // Nest has one logger for the process, which the last application sets.
  const warning = await start({ providers, options: { unregistered: 'ignore' } });
  @PreHandler(Ping)
  class LateGuard {
    preHandle() {}
  }
  const Lazy = moduleOf({ providers: [LateGuard, ...providers] });
  const loadInto = ({ app }) => app.get(LazyModuleLoader).load(() => Lazy);
  const message = expect.stringMatching(/^LateGuard .* loaded lazily/);

  for (const _ of [1, 2]) {
    await loadInto(warning);
    expect(warning.logs).toEqual([message]);
    const { errors } = await failureOf(loadInto(failing));
    expect(errors).toMatchObject([{ code: 'UNREGISTERED_HANDLER', message }]);
  }
});
