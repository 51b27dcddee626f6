import { isPending } from '../awaitable.js';
import { type ParsableMessage, parseMessage } from '../messages/parse-message.js';
import type { Plan } from '../registry/plan.js';
import type { Runtime } from './runtime.js';

type Method = (message: unknown) => unknown;

/**
 * Calls a message's only handler with no dispatch at all, when nothing could tell the difference:
 * the instance exists already, and the method cannot see a context. Otherwise returns `undefined`.
 */
export function tryShortcut(
  runtime: Runtime,
  { soleHandler, pre }: Plan,
  message: object,
): Promise<unknown> | undefined {
  const instance = soleHandler?.owner.provider.shared as Record<PropertyKey, unknown> | undefined;
  // A dispatch from within a shortcut goes the long way, where a cycle is noticed.
  if (!soleHandler || !instance || runtime.isInShortcut || runtime.observers.length > 0)
    return undefined;
  const method = instance[soleHandler.method];
  if (typeof method !== 'function' || soleHandler.needsContext(method)) return undefined;

  const parsed = pre.length > 0 ? (message as ParsableMessage)[parseMessage]() : undefined;
  return isPending(parsed)
    ? callWhenParsed(runtime, method as Method, instance, parsed)
    : call(runtime, method as Method, instance, parsed ?? message);
}

async function callWhenParsed(
  runtime: Runtime,
  method: Method,
  instance: object,
  parsing: PromiseLike<unknown>,
): Promise<unknown> {
  return call(runtime, method, instance, await parsing);
}

function call(
  runtime: Runtime,
  method: Method,
  instance: object,
  message: unknown,
): Promise<unknown> {
  runtime.isInShortcut = true;
  try {
    return Promise.resolve(method.call(instance, message));
  } finally {
    runtime.isInShortcut = false;
  }
}
