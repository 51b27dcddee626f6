import type { IEvent, MediationSettings, MediatorContext } from '@mediant/core';
import { RecordingMediator } from './recording-mediator.js';

/** A `MediatorContext` that records the handler's calls, for a test to assert on. */
export interface TestContext<Result = unknown> extends MediatorContext<Result> {
  /** Records the messages that the handler dispatches, and answers them from its stubs. */
  readonly mediator: RecordingMediator;
  /** The events that were passed to `defer`. They are not published. */
  readonly deferred: readonly IEvent[];
  /** The result passed in the last call to `respond`, or `undefined` if there was no call. */
  readonly responded: { readonly result: Result } | undefined;
  /** The result passed in the last call to `recover`, or `undefined` if there was no call. */
  readonly recovered: { readonly result: Result } | undefined;
}

/** Options for {@link createTestContext}. */
export interface TestContextOptions
  extends Pick<MediationSettings, 'signal' | 'tags' | 'items' | 'correlationId' | 'causationId'> {
  /** The dispatch's id. The default is a random UUID. */
  readonly id?: string | undefined;
  /** The default is a new `RecordingMediator` with no stubs. */
  readonly mediator?: RecordingMediator | undefined;
}

/**
 * Makes a context for calling one handler's method directly, without a mediator. A direct call
 * skips the message's schema, so its defaults and transforms are not applied.
 *
 * @example
 * ```ts
 * const context = createTestContext({ mediator: new RecordingMediator().stub(GetPrice, 40) });
 * await new CheckoutHandler().handle(new Checkout(), context);
 *
 * assert.deepEqual(context.deferred, [new CheckedOut(40)]);
 * ```
 */
export function createTestContext<Result = unknown>(
  options: TestContextOptions = {},
): TestContext<Result> {
  const { id = crypto.randomUUID(), items = [] } = options;
  const context = {
    id,
    correlationId: options.correlationId ?? id,
    causationId: options.causationId,
    signal: options.signal ?? new AbortController().signal,
    tags: options.tags ?? [],
    items: new Map(Symbol.iterator in items ? items : Object.entries(items)),
    mediator: options.mediator ?? new RecordingMediator(),
    deferred: [] as IEvent[],
    responded: undefined as TestContext<Result>['responded'],
    recovered: undefined as TestContext<Result>['recovered'],
    defer(event: IEvent) {
      context.deferred.push(event);
    },
    respond(result: Result) {
      context.responded = { result };
    },
    recover(result: Result) {
      context.recovered = { result };
    },
  };
  return context;
}
