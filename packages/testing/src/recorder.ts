import { inspect, isDeepStrictEqual } from 'node:util';
import { type Class, type Mediator, MediatorError, type Subscription } from '@mediant/core';
import { formatListing, formatSequenceDiagram } from './format.js';
import type { Matcher, RecordedDispatch, RecordedHandler, Recording } from './recording.js';
import { Timeline } from './timeline.js';

/**
 * Records every dispatch of a real mediator and every handler that runs, until the recording is
 * unsubscribed or disposed.
 *
 * @example
 * ```ts
 * using recording = record(mediator);
 * await mediator.send(new PlaceOrder({ sku: 'A-1' }));
 *
 * recording.expectDispatched(OrderPlaced, { orderId: 'o-1' });
 * ```
 */
export function record(mediator: Mediator): Recording {
  return new Recorder(mediator);
}

class Recorder implements Recording {
  readonly #timeline = new Timeline();
  readonly #subscription: Subscription;

  constructor(mediator: Mediator) {
    this.#subscription = mediator.observe(this.#timeline.observer);
  }

  get dispatches(): RecordedDispatch[] {
    return this.#inStartOrder().filter((subject) => 'kind' in subject);
  }

  messages<Message extends object>(type?: Class<Message>): Message[] {
    return messagesOf(this.dispatches, type);
  }

  published<Event extends object>(type?: Class<Event>): Event[] {
    return messagesOf(
      this.dispatches.filter(({ kind }) => kind === 'event'),
      type,
    );
  }

  handlers(type?: Class): string[] {
    return this.#handlerRuns()
      .filter(({ dispatch }) => !type || dispatch.message instanceof type)
      .map(({ handler }) => handler.label);
  }

  expectDispatched<Message extends object>(
    type: Class<Message>,
    matcher?: Matcher<Message>,
  ): Message {
    const found = this.messages(type).find((message) => matches(message, matcher));
    if (!found) throw this.#expectationError(`${describeExpected(type, matcher)} to be dispatched`);
    return found;
  }

  expectNotDispatched<Message extends object>(
    type: Class<Message>,
    matcher?: Matcher<Message>,
  ): void {
    if (!this.messages(type).some((message) => matches(message, matcher))) return;
    throw this.#expectationError(`${describeExpected(type, matcher)} not to be dispatched`);
  }

  expectRanInOrder(...expected: (Class | string)[]): void {
    let matched = 0;
    for (const { handler } of this.#handlerRuns()) {
      if (matched === expected.length) break;
      const next = expected[matched];
      if (handler.type === next || handler.label === next) matched++;
    }
    if (matched === expected.length) return;
    const names = expected.map((each) => (typeof each === 'string' ? each : each?.name));
    throw this.#expectationError(
      `${names.join(', then ')} to run, but ${names[matched]} did not run there`,
    );
  }

  toMermaid(): string {
    return formatSequenceDiagram(this.#timeline.entries);
  }

  toString(): string {
    return formatListing(this.#timeline.entries);
  }

  clear(): void {
    this.#timeline.clear();
  }

  unsubscribe(): void {
    this.#subscription.unsubscribe();
  }

  [Symbol.dispose](): void {
    this.unsubscribe();
  }

  #inStartOrder(): (RecordedDispatch | RecordedHandler)[] {
    return this.#timeline.entries.filter(({ isStart }) => isStart).map(({ subject }) => subject);
  }

  #handlerRuns(): RecordedHandler[] {
    return this.#inStartOrder().filter((subject) => 'handler' in subject);
  }

  #expectationError(expectation: string): MediatorError {
    return new MediatorError(
      'EXPECTATION_FAILED',
      `Expected ${expectation}. This happened:\n${this}`,
    );
  }
}

function messagesOf<Message>(dispatches: RecordedDispatch[], type?: Class<Message>): Message[] {
  return dispatches
    .map(({ message }) => message)
    .filter((message) => !type || message instanceof type) as Message[];
}

function matches<Message extends object>(
  message: Message,
  matcher: Matcher<Message> = {},
): boolean {
  if (typeof matcher === 'function') return matcher(message);
  return Object.entries(matcher).every(([key, value]) =>
    isDeepStrictEqual(Reflect.get(message, key), value),
  );
}

function describeExpected(type: Class, matcher: unknown): string {
  if (matcher === undefined) return type.name;
  const condition = typeof matcher === 'function' ? matcher : inspect(matcher, { depth: 4 });
  return `${type.name} matching ${condition}`;
}
