import type { IEvent, MediationSettings, MediatorContext } from '@mediant/core';
import { RecordingMediator } from './recording-mediator.js';

/** A context that keeps what a handler does with it. */
export interface TestContext<Result = unknown> extends MediatorContext<Result> {
  readonly mediator: RecordingMediator;
  /** The events given to `defer`. They are not published. */
  readonly deferred: readonly IEvent[];
  /** What `respond` was last given. */
  readonly responded: { readonly result: Result } | undefined;
  /** What `recover` was last given. */
  readonly recovered: { readonly result: Result } | undefined;
}

/** Options for {@link createTestContext}. */
export interface TestContextOptions
  extends Pick<MediationSettings, 'signal' | 'tags' | 'items' | 'correlationId' | 'causationId'> {
  readonly id?: string | undefined;
  readonly mediator?: RecordingMediator | undefined;
}

/** Makes a context for calling one handler's method directly. */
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
