// A ValidationPipe with `transform` constructs a message with no arguments, and then assigns the
// client's fields to it. A schema checks only the input that the message was constructed with, so
// it would miss those fields. This file has each such message rebuilt with those fields as its
// input.
import { ParseArrayPipe, type PipeTransform, ValidationPipe } from '@nestjs/common';
import type { MessageClass } from './body-of.js';

/**
 * The key of a static method on the classes that @mediant/validation makes. That package is
 * optional and may be of another release, so the key and the method's parameters must not change.
 */
const rebuildAfterPipe = Symbol.for('@mediant/validation/rebuildAfterPipe');

/** Wraps a pipe so that the messages which it fills in are rebuilt afterwards. */
export function withMessagesRebuilt(pipe: PipeTransform): PipeTransform {
  const assignsOnlyInput = pipe instanceof ValidationPipe || pipe instanceof ParseArrayPipe;
  return {
    async transform(raw, metadata) {
      const piped = await pipe.transform(raw, metadata);
      if (piped === raw) return piped;
      // If the parameter is one message but the body is an array, the pipe returns an array of
      // messages. We make one message from the whole body instead, so that the schema refuses it.
      if (
        assignsOnlyInput &&
        Array.isArray(piped) &&
        rebuildAfterPipe in Object(metadata.metatype)
      ) {
        return (metadata.metatype as unknown as MessageClass).from(raw);
      }
      return rebuildMessagesIn(piped, raw, assignsOnlyInput);
    },
  };
}

/**
 * Walks a pipe's result beside the client's raw value, and replaces each message with a rebuilt
 * one.
 *
 * @param piped The pipe's result for `raw`. It may be a message, or have messages nested in it.
 * @param assignsOnlyInput True for Nest's own pipes. An application's pipe may also set fields of
 * its own, such as the tenant, so there a field counts as input only if it has the client's value.
 */
function rebuildMessagesIn(piped: unknown, raw: unknown, assignsOnlyInput: boolean): unknown {
  const root = { value: piped };
  const pending: [parent: object, key: string, raw: unknown][] = [[root, 'value', raw]];
  const seen = new Set<object>();
  for (const [parent, key, rawPart] of pending) {
    const part: unknown = Reflect.get(parent, key);
    if (part === rawPart || typeof part !== 'object' || part === null || seen.has(part)) continue;
    seen.add(part);
    const rebuild = Object.getPrototypeOf(part)?.constructor?.[rebuildAfterPipe];
    if (rebuild) {
      const isInput = assignsOnlyInput
        ? undefined
        : (field: string) => isCopied(field, rawPart, part);
      if (!isInput || Object.keys(part).some(isInput))
        Reflect.set(parent, key, rebuild(part, isInput));
    } else if (isJsonContainer(rawPart)) {
      // We follow only the keys that the client sent, because a pipe may return a large graph of
      // entities.
      for (const [inner, value] of Object.entries(rawPart)) pending.push([part, inner, value]);
    }
  }
  return root.value;
}

/**
 * Whether a field of a message holds the value that the client sent. Any two objects count as the
 * same, because a pipe's copy of an object may differ from it in its prototype or its keys.
 */
function isCopied(field: string, from: unknown, to: object): boolean {
  if (!Object.hasOwn(Object(from), field)) return false;
  const [before, after] = [Object(from)[field], Reflect.get(to, field)];
  return Object.is(before, after) || (typeof before === 'object' && typeof after === 'object');
}

function isJsonContainer(value: unknown): value is object {
  return Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
}
