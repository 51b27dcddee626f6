import { type Class, MediatorError, parseMessage } from '@mediant/core';
import {
  addDeclaration,
  cachePerClass,
  type Declaration,
  ownDeclarationsOf,
} from './classes/declarations.js';
import { prototypeChain } from './classes/prototypes.js';
import type { Fields } from './instances/fields.js';
import { Parser } from './parsing/parser.js';

/**
 * Records a schema for a class, and adds the `[parseMessage]` method that every mediator calls
 * before the handlers.
 *
 * @param caller Names the public function in error messages, such as `commandOf` or
 * `@Validate on Buy`.
 */
export function declareSchema(
  { prototype }: Class,
  declaration: Declaration,
  caller: string,
): void {
  assertStandardSchema(declaration, caller);
  assertNoOtherParseMethod(prototype, caller);
  addDeclaration(prototype, declaration);

  // Subclasses inherit this method and need their own parsers, so it looks up each message's class.
  const parserFor = cachePerClass((messagePrototype) => new Parser(messagePrototype));
  function parse(this: Fields): object | Promise<object> {
    return parserFor(Object.getPrototypeOf(this)).parse(this);
  }
  Object.defineProperty(prototype, parseMessage, {
    value: parse,
    writable: true,
    configurable: true,
  });
}

function assertStandardSchema({ schema }: Declaration, caller: string): void {
  if (typeof schema?.['~standard']?.validate === 'function') return;
  const fix =
    schema === undefined ? 'Look for a circular import.' : 'Pass, for example, z.object({ ... }).';
  throw new MediatorError('INVALID_SCHEMA', `${caller} was not given a Standard Schema. ${fix}`);
}

/**
 * Core calls only one `[parseMessage]` method for a message. If the class or an ancestor has one
 * that did not come with a declaration, ours would override it, and its check would silently stop
 * running.
 */
function assertNoOtherParseMethod(prototype: object, caller: string): void {
  const owner = prototypeChain(prototype).find(
    (ancestor) => Object.hasOwn(ancestor, parseMessage) && ownDeclarationsOf(ancestor).length === 0,
  );
  if (!owner) return;
  throw new MediatorError(
    'INVALID_SCHEMA',
    `${caller} would skip the [parseMessage] method of ${owner.constructor.name}. If you wrote it, move its check into a schema or a @Validator. If an older copy of @mediant/validation did, upgrade that copy, or dedupe the two.`,
  );
}
