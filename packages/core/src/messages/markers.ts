import { type Class, describeValue, nameOf } from '../classes.js';
import { MediatorError } from '../errors.js';
import { shared } from '../shared-state.js';

// This key exists only for the compiler, and carries the members that a marker requires.
declare const shape: unique symbol;

/** An interface that exists at run time. Make one with {@link marker}. */
export interface Marker<Shape = object> {
  readonly name: string;
  /** The markers that this one extends. */
  readonly parents: readonly Marker<never>[];
  readonly [shape]: (value: Shape) => void;
}

/** The shape that a class needs in order to implement all of `Markers`. */
type ShapeOfAll<Markers extends readonly Marker<never>[]> = Markers[number][typeof shape] extends (
  value: infer Shape,
) => void
  ? Shape
  : never;

// All copies of core share these two, and read the `name` and `parents` of each other's markers.
const markers = shared('markers', new WeakSet<object>());
const markersByPrototype = shared('markersByPrototype', new WeakMap<object, Marker<never>[]>());

/**
 * Makes a marker interface. Classes that implement it must have the members of `Shape`, and they
 * implement its `parents` too.
 *
 * @example
 * ```ts
 * const IAudited = marker<{ userId: string }>('IAudited');
 * ```
 */
export function marker<Shape = object>(name: string, ...parents: Marker<Shape>[]): Marker<Shape> {
  requireMarkers(parents, `The marker ${name}`);
  const created = Object.freeze({ name, parents });
  markers.add(created);
  return created as Omit<Marker<Shape>, typeof shape> as Marker<Shape>;
}

/**
 * Puts markers on a message class or a handler class, and on its subclasses.
 *
 * @example
 * ```ts
 * @Implements(IAudited)
 * class CloseAccount extends Command {
 *   constructor(readonly userId: string) {
 *     super();
 *   }
 * }
 * ```
 */
export function Implements<Markers extends readonly Marker<never>[]>(
  ...added: Markers
): (type: Class<ShapeOfAll<Markers>>, context?: ClassDecoratorContext) => void {
  return (type) => {
    requireMarkers(added, `@Implements on ${nameOf(type)}`);
    markersByPrototype.set(type.prototype, [...ownMarkersOf(type.prototype), ...added]);
  };
}

export function isMarker(value: unknown): value is Marker<never> {
  return markers.has(value as object);
}

export function ownMarkersOf(prototype: object): readonly Marker<never>[] {
  return markersByPrototype.get(prototype) ?? [];
}

/**
 * The error for a value that should have been a class or a marker.
 *
 * @param receiver Names the decorator, handler or method that was given the value.
 */
export function invalidTarget(receiver: string, given: unknown, expected: string): MediatorError {
  const fix = given === undefined ? 'Look for a circular import, or pass' : 'Pass';
  return new MediatorError(
    'INVALID_TARGET',
    `${receiver} was given ${describeValue(given)}. ${fix} ${expected}.`,
  );
}

function requireMarkers(values: readonly unknown[], receiver: string): void {
  for (const value of values) {
    if (!isMarker(value)) throw invalidTarget(receiver, value, 'a marker made by marker()');
  }
}
