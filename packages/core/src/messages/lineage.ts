import { type Class, isClass, prototypeChain } from '../classes.js';
import { type Marker, ownMarkersOf } from './markers.js';
import { IEvent, kindOf, Query } from './messages.js';

/** What a handler can be declared for: a message class, a base class or a marker. */
export type Target = Class | Marker<never>;

/** A class's prototype, a marker, or `undefined` for "every message". */
export type TargetKey = object | undefined;

export function keyOf(target: Target | undefined): TargetKey {
  if (target === Object) return undefined;
  return isClass(target) ? target.prototype : target;
}

/**
 * Everything that a class's instances are, each with its specificity. From least specific:
 * every message, the whole kind, then for each class down the chain its markers and itself.
 */
export function lineageOf(prototype: object): Map<TargetKey, number> {
  const lineage = new Map<TargetKey, number>([[undefined, 0]]);
  const kind = kindOf(prototype);
  if (kind === 'event') lineage.set(IEvent, 1);
  if (kind === 'stream') lineage.set(Query.prototype, 1);

  prototypeChain(prototype).forEach((ancestor, depth) => {
    const specificity = depth + 2;
    const add = (marker: Marker<never>): void => {
      if (lineage.has(marker)) return;
      // Between the parent class and this one; the more a marker extends, the nearer to this one.
      lineage.set(marker, specificity - 1 / (2 + depthOf(marker)));
      marker.parents.forEach(add);
    };
    ownMarkersOf(ancestor).forEach(add);
    lineage.set(ancestor, specificity);
  });
  return lineage;
}

function depthOf(marker: Marker<never>): number {
  return Math.max(-1, ...marker.parents.map(depthOf)) + 1;
}
