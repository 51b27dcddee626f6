import { type Class, isClass, prototypeChain } from '../classes.js';
import { type Marker, ownMarkersOf } from './markers.js';
import { IEvent, kindOf, Query } from './messages.js';

/** What a handler can be declared for: a message class, a base class or a marker. */
export type Target = Class | Marker<never>;

/** A target as a map key: a class's prototype, a marker, or `EVERY_MESSAGE`. */
export type TargetKey = object | undefined;

/** The key of a handler that has no target, or whose target is `Object`. */
export const EVERY_MESSAGE = undefined;

export function keyOf(target: Target | undefined): TargetKey {
  if (target === Object) return EVERY_MESSAGE;
  return isClass(target) ? target.prototype : target;
}

/**
 * All the targets that select instances of a class, each with a number that is higher for a more
 * specific target. From least to most specific they are: every message, the message's kind, and
 * then each class from the base class down, with a class's markers just before the class itself.
 */
export function matchingTargets(prototype: object): Map<TargetKey, number> {
  const targets = new Map<TargetKey, number>([[EVERY_MESSAGE, 0]]);
  const kind = kindOf(prototype);
  if (kind === 'event') targets.set(IEvent, 1);
  if (kind === 'stream') targets.set(Query.prototype, 1);

  prototypeChain(prototype).forEach((ancestor, depth) => {
    const specificity = depth + 2;
    const addMarker = (marker: Marker<never>): void => {
      if (targets.has(marker)) return;
      // A marker ranks between the base class and this class, and above the markers that it
      // extends.
      targets.set(marker, specificity - 1 / (2 + inheritanceDepth(marker)));
      marker.parents.forEach(addMarker);
    };
    ownMarkersOf(ancestor).forEach(addMarker);
    targets.set(ancestor, specificity);
  });
  return targets;
}

function inheritanceDepth(marker: Marker<never>): number {
  return Math.max(-1, ...marker.parents.map(inheritanceDepth)) + 1;
}
