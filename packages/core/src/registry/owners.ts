import { type Class, classOf, isClass, nameOf } from '../classes.js';
import { MediatorError } from '../errors.js';
import type { HandlerContainer } from './container.js';
import type { HandlerOwner } from './registration.js';

/** Stands in when there is no container: builds each class once, at start-up, with no arguments. */
export const noContainer: HandlerContainer = {
  register(type) {
    if (type.length > 0) {
      throw new MediatorError(
        'INVALID_HANDLER',
        `${nameOf(type)} takes constructor arguments. Pass an instance, or use a container.`,
      );
    }
    const instance = new (type as new () => object)();
    return () => instance;
  },
};

/** The owner for a handler class, which the container builds, or for a ready instance. */
export function ownerOf(source: object, container: HandlerContainer): HandlerOwner {
  const type: Class = isClass(source) ? source : classOf(source);
  const factory = source === type ? container.register(type) : () => source;
  return { source, type, label: nameOf(type), factory };
}
