import { type WhenIdleOptions, whenIdle } from '@mediant/core';
import { LazyMediator } from '../start-up/lazy-mediator.js';

/** Like `whenIdle`, but leaves alone whatever a test has provided in place of the mediator. */
export async function waitForEvents(mediator: unknown, options?: WhenIdleOptions): Promise<void> {
  if (mediator instanceof LazyMediator) await whenIdle(mediator, options);
}
