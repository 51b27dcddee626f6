import { isDeepStrictEqual } from 'node:util';

/**
 * Deeply merges the outputs that two schemas made from the same input. `earlier` is usually a
 * parent class's, and `later` its subclass's.
 *
 * The later output wins, with two exceptions. Where it equals the input, the later schema only
 * checked the value, so the earlier schema's transform is kept. And where it lacks a key, the
 * earlier output's value is kept.
 */
export function mergeOutputs(earlier: unknown, later: unknown, input: unknown): unknown {
  if (Object.is(later, input)) return earlier;

  if (Array.isArray(earlier) && Array.isArray(later) && Array.isArray(input)) {
    // Items can be paired by index only if neither schema changed the array's length.
    if (later.length !== input.length) return later;
    if (earlier.length === input.length) {
      return later.map((item, index) => mergeOutputs(earlier[index], item, input[index]));
    }
  } else if (isPlainObject(earlier) && isPlainObject(later)) {
    const merged = Object.entries(later).map(([key, value]) => [
      key,
      Object.hasOwn(earlier, key) ? mergeOutputs(earlier[key], value, Object(input)[key]) : value,
    ]);
    return { ...earlier, ...Object.fromEntries(merged) };
  }

  return isDeepStrictEqual(later, input) ? earlier : later;
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}
