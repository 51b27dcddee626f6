// A ValidationPipe with `transform` constructs a message with no arguments, and assigns the request to
// it. This file has such a message rebuilt with those fields as its input, so that the schema sees them.
import { ParseArrayPipe, type PipeTransform, ValidationPipe } from '@nestjs/common';
import type { MessageClass } from './body-of.js';

/** A static method of the classes that @mediant/validation makes, which an application need not have. */
const rebuildAfterPipe = Symbol.for('@mediant/validation/rebuildAfterPipe');

/** A pipe that does the same as the given one, and then rebuilds the messages that it filled in. */
export function withMessagesRebuilt(pipe: PipeTransform): PipeTransform {
  const assignsOnlyInput = pipe instanceof ValidationPipe || pipe instanceof ParseArrayPipe;
  return {
    async transform(raw, metadata) {
      const piped = await pipe.transform(raw, metadata);
      if (piped === raw) return piped;
      // For a body that is an array, the pipe makes an array of messages. The schema should refuse it.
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
 * @param piped What a pipe made of `raw`. It may be a message, or have messages nested in it.
 * @param assignsOnlyInput If not, the pipe may have set fields of its own, such as the tenant. Then
 * only a field with the request's value counts as input.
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
      // Only the request's keys are followed, because a pipe may return a large graph of entities.
      for (const [inner, value] of Object.entries(rawPart)) pending.push([part, inner, value]);
    }
  }
  return root.value;
}

/** An object is not compared, because a copy of it may differ in its prototype or its keys. */
function isCopied(field: string, from: unknown, to: object): boolean {
  if (!Object.hasOwn(Object(from), field)) return false;
  const [before, after] = [Object(from)[field], Reflect.get(to, field)];
  return Object.is(before, after) || (typeof before === 'object' && typeof after === 'object');
}

function isJsonContainer(value: unknown): value is object {
  return Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
}
