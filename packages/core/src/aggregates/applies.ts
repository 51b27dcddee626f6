// The `@Applies` decorator, and the lookup of the methods that it has marked. Methods are recorded
// for their class and not for an instance, because an ORM may never call the constructor.
import { classOf, isClass } from '../classes.js';
import type { MessageOf, Targets } from '../contracts/handlers.js';
import { MediatorError } from '../errors.js';
import { holdersOf, placeOfMethod } from '../handlers/declarations.js';
import { invalidTarget, isMarker } from '../messages/markers.js';
import { type IEvent, kindOf } from '../messages/messages.js';
import { keyOf, type TargetKey } from '../messages/targets.js';
import { shared } from '../shared-state.js';

/** The events that each method applies, by the method's name. */
type AppliedEvents = Map<PropertyKey, readonly TargetKey[]>;

/** The keys are holders, as in declarations.ts. All copies of core share this map. */
const appliedEventsByHolder = shared('appliedEvents', new WeakMap<object, AppliedEvents>());

/** A method that changes an aggregate's state. The union makes the compiler refuse a promise. */
// biome-ignore lint/suspicious/noConfusingVoidType: `void` alone would accept any result
type ApplyMethod<Event> = (event: Event) => void | undefined;

/** The decorator that `Applies(OrderShipped)` returns. */
export interface AppliesDecorator<Event> {
  /** As a standard decorator. */
  (method: ApplyMethod<Event>, context: ClassMethodDecoratorContext): void;
  /** With `experimentalDecorators`, or as a plain call. */
  (prototype: object, key: string | symbol, descriptor?: { value?: ApplyMethod<Event> }): void;
}

/**
 * Marks a method of an `AggregateRoot` that changes its state when an event is applied. The target
 * is an event class, a base class, a marker, or an array of these. The method must be synchronous.
 *
 * @example
 * ```ts
 * class Order extends AggregateRoot {
 *   status = 'new';
 *
 *   @Applies(OrderShipped)
 *   shipped(): void {
 *     this.status = 'shipped';
 *   }
 * }
 * ```
 */
export function Applies<const T extends Targets<IEvent>>(
  target: T,
): AppliesDecorator<MessageOf<T>> {
  const isEmpty = Array.isArray(target) && target.length === 0;
  const keys = (isEmpty ? [target] : [target].flat()).map(eventKeyOf);
  return (decorated: unknown, context: PropertyKey | DecoratorContext) => {
    const place = placeOfMethod(decorated, context);
    if (!place) throw misplacedError();
    const applied: AppliedEvents = appliedEventsByHolder.get(place.holder) ?? new Map();
    applied.set(place.method, [...(applied.get(place.method) ?? []), ...keys]);
    appliedEventsByHolder.set(place.holder, applied);
  };
}

/**
 * The `@Applies` methods of an aggregate, with those of its base classes first. An override keeps
 * the events of the method that it overrides, unless it has an `@Applies` of its own.
 */
export function appliedEventsOf(aggregate: object): AppliedEvents {
  const holders = holdersOf(classOf(aggregate)).reverse();
  return new Map(holders.flatMap((holder) => [...(appliedEventsByHolder.get(holder) ?? [])]));
}

function eventKeyOf(target: unknown): TargetKey {
  if (isMarker(target) || (isClass(target) && kindOf(target.prototype) === 'event')) {
    return keyOf(target);
  }
  throw invalidTarget('@Applies', target, 'an event class, as in @Applies(OrderShipped)');
}

function misplacedError(): MediatorError {
  return new MediatorError(
    'INVALID_HANDLER',
    '@Applies is in the wrong place. Put it on a method that is neither static nor #private.',
  );
}
