import { inspect, isDeepStrictEqual } from 'node:util';
import { type Class, type Mediator, MediatorError, type Subscription } from '@mediant/core';
import { listingOf } from './listing.js';
import type { Matcher, RecordedDispatch, RecordedHandler, Recording } from './recording.js';
import { sequenceDiagramOf } from './sequence-diagram.js';
import { Timeline } from './timeline.js';

export class Recorder implements Recording {
  readonly #timeline = new Timeline();
  readonly #subscription: Subscription;

  constructor(mediator: Mediator) {
    this.#subscription = mediator.observe(this.#timeline.observer);
  }

  get dispatches(): RecordedDispatch[] {
    return this.#started().filter((subject) => 'kind' in subject);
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
    return this.#runs()
      .filter(({ dispatch }) => !type || dispatch.message instanceof type)
      .map(({ handler }) => handler.label);
  }

  expectDispatched<Message extends object>(
    type: Class<Message>,
    matcher?: Matcher<Message>,
  ): Message {
    const found = this.messages(type).find((message) => matches(message, matcher));
    if (!found) throw this.#failure(`${wanted(type, matcher)} to be dispatched`);
    return found;
  }

  expectNotDispatched<Message extends object>(
    type: Class<Message>,
    matcher?: Matcher<Message>,
  ): void {
    if (!this.messages(type).some((message) => matches(message, matcher))) return;
    throw this.#failure(`${wanted(type, matcher)} not to be dispatched`);
  }

  expectRanInOrder(...expected: (Class | string)[]): void {
    let found = 0;
    for (const { handler } of this.#runs()) {
      if (found < expected.length && [handler.type, handler.label].includes(expected[found]))
        found++;
    }
    if (found === expected.length) return;
    const names = expected.map((each) => (typeof each === 'string' ? each : each?.name));
    throw this.#failure(`${names.join(', then ')} to run, but ${names[found]} did not run there`);
  }

  toMermaid(): string {
    return sequenceDiagramOf(this.#timeline.moments);
  }

  toString(): string {
    return listingOf(this.#timeline.moments);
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

  #started(): (RecordedDispatch | RecordedHandler)[] {
    return this.#timeline.moments.filter(({ isStart }) => isStart).map(({ subject }) => subject);
  }

  #runs(): RecordedHandler[] {
    return this.#started().filter((subject) => 'handler' in subject);
  }

  #failure(expectation: string): MediatorError {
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

function wanted(type: Class, matcher: unknown): string {
  if (matcher === undefined) return type.name;
  return `${type.name} matching ${typeof matcher === 'function' ? matcher : inspect(matcher, { depth: 4 })}`;
}
