import { type Class, parseMessage } from '@mediant/core';
import { prototypeChain } from '../instances/class-members.js';
import { Parser } from '../parser.js';
import type { Schema } from './schema.js';

const schemasByPrototype = new WeakMap<object, Schema[]>();
const parsers = new WeakMap<object, Parser>();

/** Gives a class a schema, and with it the method that every mediator calls before its handlers. */
export function declareSchema({ prototype }: Class, schema: Schema): void {
  schemasByPrototype.set(prototype, [...(schemasByPrototype.get(prototype) ?? []), schema]);
  parsers.delete(prototype);

  // Subclasses inherit this method, though most schemas serve just one class.
  let last: Parser | undefined;
  function parse(this: object): object | Promise<object> {
    const own = Object.getPrototypeOf(this);
    if (!last || last.prototype !== own) last = parserFor(own);
    return last.parse(this);
  }
  Object.defineProperty(prototype, parseMessage, {
    value: parse,
    writable: true,
    configurable: true,
  });
}

/** A class's schemas, from its most basic ancestor's to its own. */
export function schemasOf(prototype: object): Schema[] {
  return prototypeChain(prototype).flatMap((ancestor) => schemasByPrototype.get(ancestor) ?? []);
}

function parserFor(prototype: object): Parser {
  const parser = parsers.get(prototype) ?? new Parser(prototype, schemasOf(prototype));
  parsers.set(prototype, parser);
  return parser;
}
