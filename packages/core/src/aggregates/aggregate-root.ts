// This folder has the base class of aggregates, and in applies.ts the decorator for their methods.
// An aggregate knows no mediator. Its events reach one only through `context.defer`.
import { isThenable } from '../awaitable.js';
import { canBeMessage, classNameOf, describeValue } from '../classes.js';
import type { MediatorContext } from '../contracts/mediator.js';
import { MediatorError } from '../errors.js';
import { type IEvent, kindOf } from '../messages/messages.js';
import { matchingTargets } from '../messages/targets.js';
import { shared } from '../shared-state.js';
import { appliedEventsOf } from './applies.js';

/**
 * The base class of a domain object that records what happened to it as events. The recorded events
 * are invisible to an ORM, to `JSON.stringify` and to a spread.
 *
 * @example
 * ```ts
 * class Order extends AggregateRoot {
 *   ship(): void {
 *     this.apply(new OrderShipped());
 *   }
 * }
 *
 * // In a handler:
 * order.ship();
 * await orders.save(order);
 * order.commit(context);
 * ```
 */
export abstract class AggregateRoot<Event extends IEvent = IEvent> {
  constructor() {
    // The state is added now, in case the aggregate is sealed or frozen later.
    stateOf(this);
  }

  /**
   * Runs the `@Applies` methods for the event's class and its bases, and records the event. If a
   * method throws, neither this event nor any that the method applied is recorded.
   */
  apply(event: Event): void {
    const { uncommitted, isLoadingHistory } = stateOf(this);
    // An `@Applies` method is applying a further event, which the history also contains.
    if (isLoadingHistory) return;
    requireEvent(event, 'apply()');
    // The event is recorded first, so that it comes before the events that its methods apply.
    const position = uncommitted.push(event) - 1;
    try {
      runAppliesMethods(this, event);
    } catch (error) {
      uncommitted.splice(position);
      throw error;
    }
  }

  /** Defers the recorded events through a handler's context, in order, and forgets them. */
  commit(context: Pick<MediatorContext, 'defer'>): void {
    if (typeof context?.defer !== 'function') throw missingContextError(this, context);
    const { uncommitted } = stateOf(this);
    // Each event is forgotten only once it is deferred, in case `defer` throws.
    for (const event of [...uncommitted]) {
      context.defer(event);
      uncommitted.shift();
    }
  }

  /** Returns a copy of the list of recorded events, oldest first. */
  getUncommittedEvents(): Event[] {
    return [...stateOf(this).uncommitted] as Event[];
  }

  /** Forgets the recorded events. The changes that they made to the aggregate stay. */
  uncommit(): void {
    stateOf(this).uncommitted.length = 0;
  }

  /**
   * Runs the `@Applies` methods for past events, and records nothing. An event that one of those
   * methods applies is ignored, because it has its own place in the history.
   */
  loadFromHistory(history: Iterable<Event>): void {
    const state = stateOf(this);
    const wasLoading = state.isLoadingHistory;
    state.isLoadingHistory = true;
    try {
      for (const event of history) {
        requireEvent(event, 'loadFromHistory()');
        runAppliesMethods(this, event);
      }
    } finally {
      state.isLoadingHistory = wasLoading;
    }
  }
}

// @ts-expect-error See shared-state.ts.
AggregateRoot = shared('AggregateRoot', AggregateRoot);

interface AggregateState {
  readonly uncommitted: IEvent[];
  isLoadingHistory: boolean;
}

const STATE = Symbol('uncommitted events');

/**
 * The state is a hidden property that is added on first use if need be. A field would be missing when an ORM
 * skips the constructor, and a `WeakMap` would lose the events when an ORM adds a `Proxy`.
 */
function stateOf(aggregate: object): AggregateState {
  if (!Object.hasOwn(aggregate, STATE)) {
    const value: AggregateState = { uncommitted: [], isLoadingHistory: false };
    Object.defineProperty(aggregate, STATE, { value, writable: true, configurable: true });
  }
  return Reflect.get(aggregate, STATE);
}

function runAppliesMethods(aggregate: object, event: object): void {
  const appliedEvents = appliedEventsOf(aggregate);
  // @nestjs/cqrs would call the method of this name, so its author expects it to run.
  const conventionalName = `on${classNameOf(event)}`;
  const isUndecorated =
    typeof Reflect.get(aggregate, conventionalName) === 'function' &&
    !appliedEvents.has(conventionalName);
  if (isUndecorated) throw missingAppliesError(aggregate, conventionalName, event);

  const targets = matchingTargets(Object.getPrototypeOf(event));
  for (const [name, keys] of appliedEvents) {
    if (!keys.some((key) => targets.has(key))) continue;
    const returned = Reflect.get(aggregate, name).call(aggregate, event);
    if (isThenable(returned)) throw asyncMethodError(aggregate, name);
  }
}

function requireEvent(given: unknown, receiver: string): void {
  if (canBeMessage(given) && kindOf(Object.getPrototypeOf(given)) === 'event') return;
  throw new MediatorError(
    'INVALID_MESSAGE',
    `${receiver} was given ${describeValue(given)} as an event. Pass an instance of your event class, made with "new".`,
  );
}

function missingContextError(aggregate: object, given: unknown): MediatorError {
  return new MediatorError(
    'INVALID_OPTION',
    `${classNameOf(aggregate)}.commit() was given ${describeValue(given)}. Pass the context, which is the handler's last argument.`,
  );
}

function missingAppliesError(aggregate: object, method: string, event: object): MediatorError {
  return new MediatorError(
    'INVALID_HANDLER',
    `${classNameOf(aggregate)}.${method} would never run, because methods are not found by their names. Add @Applies(${classNameOf(event)}) to it, or rename it.`,
  );
}

function asyncMethodError(aggregate: object, method: PropertyKey): MediatorError {
  return new MediatorError(
    'INVALID_HANDLER',
    `${classNameOf(aggregate)}.${String(method)} returned a promise, which nothing would await. Make this @Applies method synchronous, and move its other work to an @EventHandler.`,
  );
}
