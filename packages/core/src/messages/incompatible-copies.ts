// Copies of core work together through shared-state.ts. The first release did not have that, so a
// copy of it is incompatible: its classes and markers are unknown to this copy. We recognize them
// by their names and shapes, in order to refuse them with a clear error.
import { classOf, isClass, nameOf, prototypeChain } from '../classes.js';
import { MediatorError } from '../errors.js';
import { kindOf, parseMessage } from './messages.js';

const KIND_CLASS_NAMES = ['Command', 'Query', 'StreamQuery'];

/**
 * Whether a message class has a schema under an incompatible copy's key, which we would silently
 * skip.
 */
export function hasIncompatibleSchema(prototype: object): boolean {
  return prototypeChain(prototype)
    .flatMap((each) => Object.getOwnPropertySymbols(each))
    .some((key) => key !== parseMessage && key.description === 'parseMessage');
}

/**
 * Whether a class that looks like an event extends an incompatible copy's `Command` or query class.
 */
export function extendsIncompatibleKind(prototype: object): boolean {
  const [base] = prototypeChain(prototype);
  if (!base || kindOf(prototype) !== 'event') return false;
  return KIND_CLASS_NAMES.includes(classOf(Object.create(base)).name);
}

/**
 * Whether a value has the shape of a marker. If `isMarker` is false, an incompatible copy made it.
 */
export function looksLikeMarker(value: unknown): boolean {
  return Object.isFrozen(value) && Array.isArray(Object(value).parents);
}

export function incompatibleCopyError(classOrMarker: { readonly name: string }): MediatorError {
  // Another library's `Command` has the same name as an old copy's, so we cannot tell them apart.
  const otherCause = isClass(classOrMarker)
    ? ' If it extends the Command or Query of another library, such as @nestjs/cqrs, import that base class from @mediant/core instead.'
    : '';
  return new MediatorError(
    'DUPLICATE_PACKAGE',
    `${nameOf(classOrMarker)} comes from an older copy of @mediant/core than this mediator does, and the two cannot work together. "npm ls @mediant/core" shows both: upgrade the older, or run "npm dedupe". A package of messages should take @mediant/* as peer dependencies.${otherCause}`,
  );
}
