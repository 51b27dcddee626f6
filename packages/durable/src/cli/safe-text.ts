// Makes whole stored values and stacks safe to print, by the rules of `../safe-text.ts`.
import { escaped, safeLine, UNSAFE, withoutPasswords } from '../safe-text.js';

export function safeLines(text: string): string {
  return text.split(/\r?\n/).map(safeLine).join('\n');
}

/**
 * Writes any storable value as JSON. Unsafe characters become JSON escapes, which a parser reads
 * back.
 */
export function safeJson(value: unknown): string {
  const text = JSON.stringify(toJson(value, new Set()), undefined, 2);
  return text.replace(UNSAFE, (character) => (character === '\n' ? character : escaped(character)));
}

function toJson(value: unknown, seen: Set<object>): unknown {
  if (typeof value === 'string') return withoutPasswords(value);
  if (typeof value === 'bigint' || value instanceof RegExp || value instanceof URL) {
    return withoutPasswords(String(value));
  }
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  // If we printed a shared or circular part each time, a small message could print without end.
  if (seen.has(value)) return '(as above)';
  seen.add(value);
  const inner = (each: unknown) => toJson(each, seen);
  const named = (key: unknown, each: unknown) =>
    typeof key === 'string' && /password/i.test(key) && typeof each === 'string'
      ? '***'
      : inner(each);
  if (value instanceof Map)
    return Array.from(value, ([key, each]) => [inner(key), named(key, each)]);
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, inner);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, named(key, each)]));
}
