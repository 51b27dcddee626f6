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

function parse(this: object): object | Promise<object> {
  const prototype = Object.getPrototypeOf(this);
  let parser = parsers.get(prototype);
  if (!parser) {
    parser = new Parser(prototype, schemasOf(prototype));
    parsers.set(prototype, parser);
  }
  return parser.parse(this);
}
